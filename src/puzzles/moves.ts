import type { Generators } from '../engine/generators.ts';
import { isDaily } from './daily.ts';
import type { Grade } from './judge.ts';
import { setKey } from './puzzle.ts';
import { isOpen } from './rounds.ts';
import { ATTEMPTS, pointsFor } from './rules.ts';
import { findPlay, type Play, recordDelivery, savePlay } from './tables/plays.ts';
import { lockRound, openRounds, type Round, updateRound } from './tables/rounds.ts';
import type { Sql, Store } from './tables/schema.ts';

export interface Mover {
  readonly round: string;
  readonly user: string;
  readonly guild: string | null;
}

/** Why a member cannot move. */
export type Bar = 'over' | 'peeked' | 'voted' | 'solved' | 'no attempts' | 'repeated';

export type Move = { readonly bar: Bar } | { readonly bar: null; readonly play: Play };

export function barTo(round: Round, play: Play): Bar | null {
  if (!isOpen(round)) return 'over';
  if (round.puzzle.kind === 'vote' && play.attempts > 0) return 'voted';
  if (play.grade === 'best') return 'solved';
  if (play.peeked) return 'peeked';
  return play.attempts >= ATTEMPTS[round.puzzle.kind] ? 'no attempts' : null;
}

function move(
  database: Store,
  mover: Mover,
  change: (sql: Sql, round: Round, play: Play) => Promise<Play | Bar>,
): Promise<Move> {
  return database.write(async (sql) => {
    const round = await lockRound(sql, mover.round);
    if (!round) return { bar: 'over' };
    const before = await findPlay(sql, round.id, mover.user);
    const play = barTo(round, before) ?? (await change(sql, round, before));
    if (typeof play === 'string') return { bar: play };
    await savePlay(sql, play);
    return { bar: null, play };
  });
}

const RANK: Record<Grade, number> = { none: 0, good: 1, best: 2 };

/** Stores an answer or a vote. A member may improve on an answer, and keeps the place of the first that scored. */
export function recordAnswer(database: Store, mover: Mover, interaction: string, grade: Grade): Promise<Move> {
  return move(database, mover, async (sql, round, before) => {
    if (!(await recordDelivery(sql, round.id, interaction))) return 'repeated';
    const attempts = before.attempts + 1;
    if (before.points > 0 && RANK[grade] <= RANK[before.grade]) return { ...before, attempts };
    const play = { ...before, attempts, grade, guild_id: mover.guild, answered_at: Date.now() };
    if (grade === 'none' || round.puzzle.kind === 'vote') return play;
    const place = before.place ?? round.places_given + 1;
    if (before.place === null) await updateRound(sql, round.id, { places_given: place });
    // Being first on a daily puzzle is a matter of time zone.
    const first = place === 1 && !isDaily(round.id);
    return { ...play, place, points: pointsFor(round.puzzle, grade, { hinted: play.hinted === 1, first }) };
  });
}

export function recordHint(database: Store, mover: Mover): Promise<Move> {
  return move(database, mover, async (_sql, _round, play) => ({ ...play, hinted: 1 }));
}

export async function roundsAbout(database: Store, generators: Generators): Promise<Round[]> {
  const key = setKey(generators);
  return key ? (await database.read((sql) => openRounds(sql, 'set_key', key))).filter(isOpen) : [];
}

/** Notes that a member asked about a round's set. What they had earned before stays. */
export function recordPeek(database: Store, mover: Mover): Promise<Move> {
  return move(database, mover, async (_sql, _round, play) => ({ ...play, peeked: 1 }));
}
