import { dayOf, isDaily } from './daily.ts';
import { isVote, kindOf } from './kinds.ts';
import { pointsFor, RANKED_ROUNDS } from './points.ts';
import type { Grade } from './puzzle.ts';
import { isOpen } from './rounds.ts';
import { isSealed } from './tables/erasure.ts';
import { countRound, findPlay, type Play, recordDelivery, saveName, savePlay } from './tables/plays.ts';
import { lockRound, type Round, updateRound } from './tables/rounds.ts';
import type { Sql, Store } from './tables/schema.ts';

export interface Mover {
  readonly round: string;
  readonly user: string;
  readonly name: string;
  readonly guild: string | null;
}

/** Why a member cannot move. */
export type Obstacle = 'over' | 'peeked' | 'voted' | 'solved' | 'no attempts' | 'repeated' | 'erased';

export type Move = { readonly bar: Obstacle } | { readonly bar: null; readonly play: Play };

function barTo(round: Round, play: Play): Obstacle | null {
  if (!isOpen(round)) return 'over';
  if (isVote(round.puzzle) && play.attempts > 0) return 'voted';
  if (play.grade === 'best') return 'solved';
  if (play.peeked) return 'peeked';
  return play.attempts >= kindOf(round.puzzle).attempts ? 'no attempts' : null;
}

/** A member's play so far, or why it cannot go on. */
export async function standingIn(sql: Sql, round: Round, user: string): Promise<Move> {
  const play = await findPlay(sql, round.id, user);
  const bar = barTo(round, play) ?? ((await isSealed(sql, round.id, user)) ? 'erased' : null);
  return bar ? { bar } : { bar, play };
}

function move(
  database: Store,
  mover: Mover,
  change: (sql: Sql, round: Round, play: Play) => Promise<Play | Obstacle>,
): Promise<Move> {
  return database.write(async (sql) => {
    const round = await lockRound(sql, mover.round);
    if (!round) return { bar: 'over' };
    const before = await standingIn(sql, round, mover.user);
    const play = before.bar ?? (await change(sql, round, before.play));
    if (typeof play === 'string') return { bar: play };
    await savePlay(sql, play);
    return { bar: null, play };
  });
}

const RANK: Record<Grade, number> = { none: 0, good: 1, best: 2 };

async function isRanked(sql: Sql, round: Round, play: Play): Promise<boolean> {
  if (play.attempts > 0 || isDaily(round.id) || round.match_id !== null) return play.ranked === 1;
  return (await countRound(sql, play.user_id, dayOf(Date.now()))) <= RANKED_ROUNDS;
}

/** Stores an answer or a vote. A member may improve on an answer, and only a best one takes a place. */
export function recordAnswer(database: Store, mover: Mover, interaction: string, grade: Grade): Promise<Move> {
  const { user, name, guild } = mover;
  return move(database, mover, async (sql, round, before) => {
    if (!(await recordDelivery(sql, round.id, interaction))) return 'repeated';
    const attempts = before.attempts + 1;
    if (before.grade !== 'none' && RANK[grade] <= RANK[before.grade]) return { ...before, attempts };

    const ranked = await isRanked(sql, round, before);
    if (guild !== null) await saveName(sql, { guild_id: guild, user_id: user, name });
    const play: Play = { ...before, attempts, grade, ranked: ranked ? 1 : 0, guild_id: guild, answered_at: Date.now() };
    if (grade === 'none' || isVote(round.puzzle)) return play;

    const place = before.place ?? (grade === 'best' ? round.places_given + 1 : null);
    if (place !== before.place) await updateRound(sql, round.id, { places_given: Number(place) });
    // Being first on a daily puzzle is a matter of time zone.
    const first = place === 1 && !isDaily(round.id);
    const how = { hinted: play.hinted === 1, first, misses: before.attempts };
    const points = ranked ? pointsFor(round.puzzle, grade, how) : 0;
    return { ...play, place, points: Math.max(points, before.points) };
  });
}

export function recordHint(database: Store, mover: Mover): Promise<Move> {
  return move(database, mover, async (_sql, _round, play) => ({ ...play, hinted: 1 }));
}

/** Notes that a member chose to see the answer and sit the round out. What they had earned before stays. */
export function recordPeek(database: Store, mover: Mover): Promise<Move> {
  return move(database, mover, async (_sql, _round, play) => ({ ...play, peeked: 1 }));
}
