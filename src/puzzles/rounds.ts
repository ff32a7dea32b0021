import { randomInt } from 'node:crypto';
import { DAY_MS, dailyId, dailyOrder, dayOf } from './daily.ts';
import type { PuzzleOrder } from './make.ts';
import type { Difficulty, Kind, Puzzle } from './puzzle.ts';
import { pointsFor, RECENT_ROUNDS } from './rules.ts';
import { type Play, playsOf, savePlay } from './tables/plays.ts';
import {
  findRound,
  insertRound,
  lockRound,
  openRounds,
  type Round,
  recentSetKeys,
  updateRound,
} from './tables/rounds.ts';
import type { Sql, Store } from './tables/schema.ts';

/** Makes a puzzle, perhaps in another thread. */
export type Maker = (order: PuzzleOrder) => Promise<Puzzle>;

export interface NewRound {
  readonly id: string;
  readonly guild: string;
  readonly channel: string;
  readonly starter: string;
  readonly kind: Kind;
  readonly difficulty: Difficulty;
  readonly minutes: number;
  readonly postToken: string;
}

/** A round with those who have answered in it. */
export interface Board {
  readonly round: Round;
  readonly plays: readonly Play[];
}

/** The stored deadline decides, not a timer, so it holds across a restart. */
export const isOpen = (round: Round): boolean => round.state === 'open' && Date.now() < round.deadline;

function blankRound(id: string, puzzle: Puzzle, deadline: number): Round {
  const nobody = { guild_id: null, channel_id: null, starter_id: null, post_token: null, post_token_at: 0 };
  return {
    id,
    ...nobody,
    state: 'open',
    puzzle,
    set_key: puzzle.coins.join(' '),
    started_at: Date.now(),
    deadline,
    places_given: 0,
  };
}

/** Votes get their points only now: a score that rose earlier would give the answer away. */
async function scoreVotes(sql: Sql, { id, puzzle }: Round): Promise<void> {
  const right = (await playsOf(sql, id)).filter(({ grade }) => grade === 'best');
  for (const [i, play] of right.entries()) {
    await savePlay(sql, { ...play, place: i + 1, points: pointsFor(puzzle, 'best', { first: i === 0 }) });
  }
}

/** Does nothing to a round that has ended already. */
export function endRound(database: Store, id: string): Promise<void> {
  return database.write(async (sql) => {
    const round = await lockRound(sql, id);
    if (round?.state !== 'open') return;
    if (round.puzzle.kind === 'vote') await scoreVotes(sql, round);
    await updateRound(sql, id, { state: 'ended', deadline: Math.min(round.deadline, Date.now()) });
  });
}

/** A round as it stands, ended first if its time is up. */
export async function currentRound(database: Store, id: string): Promise<Round | undefined> {
  const round = await database.read((sql) => findRound(sql, id));
  if (round?.state !== 'open' || isOpen(round)) return round;
  await endRound(database, id);
  return currentRound(database, id);
}

export async function boardOf(database: Store, id: string): Promise<Board | undefined> {
  const round = await currentRound(database, id);
  return round && { round, plays: await database.read((sql) => playsOf(sql, id)) };
}

export async function openRoundIn(database: Store, channel: string): Promise<Round | undefined> {
  const [round] = await database.read((sql) => openRounds(sql, 'channel_id', channel));
  if (!round || isOpen(round)) return round;
  await endRound(database, round.id);
  return undefined;
}

/** Null if the channel has an open round. */
export async function startRound(database: Store, make: Maker, wanted: NewRound): Promise<Round | null> {
  const { id, guild, channel, starter, kind, difficulty, minutes, postToken } = wanted;
  if (await openRoundIn(database, channel)) return null;
  const avoid = await database.read((sql) => recentSetKeys(sql, channel, RECENT_ROUNDS));
  const puzzle = await make({ kind, difficulty, seed: randomInt(2 ** 32), avoid });
  const blank = blankRound(id, puzzle, Date.now() + Math.round(minutes * 60_000));
  const round = {
    ...blank,
    guild_id: guild,
    channel_id: channel,
    starter_id: starter,
    post_token: postToken,
    post_token_at: Date.now(),
  };
  return (await database.write((sql) => insertRound(sql, round))) ? round : null;
}

/** Today's round, which the first to ask creates. */
export async function dailyRound(database: Store, make: Maker): Promise<Round> {
  const day = dayOf(Date.now());
  const stored = await database.read((sql) => findRound(sql, dailyId(day)));
  if (stored) return stored;
  const round = blankRound(dailyId(day), await make(dailyOrder(day)), (day + 1) * DAY_MS);
  await database.write((sql) => insertRound(sql, round));
  return dailyRound(database, make);
}
