import { randomInt } from 'node:crypto';
import { dailyId, dailyOrder, lastCall } from './daily.ts';
import type { PuzzleOrder } from './make.ts';
import type { Difficulty, Kind, Puzzle } from './puzzle.ts';
import { NOTICE_MS, pointsFor, RECENT_ROUNDS } from './rules.ts';
import { findPlay, type NamedPlay, namedPlays, playsOf, savePlay } from './tables/plays.ts';
import {
  findRound,
  insertRound,
  lockRound,
  openRounds,
  type Round,
  recentSetKeys,
  updateRound,
} from './tables/rounds.ts';
import { ANNOUNCED, type Announced, type Sql, type Store } from './tables/schema.ts';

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
  readonly plays: readonly NamedPlay[];
}

/** The stored deadline decides, not a timer, so it holds across a restart. */
export const isOpen = (round: Round): boolean => round.state === 'open' && Date.now() < round.deadline;

function blankRound(id: string, puzzle: Puzzle, deadline: number, duration_ms = 0): Round {
  const nobody = { guild_id: null, channel_id: null, starter_id: null, post_token: null, post_token_at: 0 };
  return {
    id,
    ...nobody,
    state: 'open',
    puzzle,
    set_key: puzzle.coins.join(' '),
    started_at: Date.now(),
    deadline,
    duration_ms,
    places_given: 0,
    announced: ANNOUNCED.no,
  };
}

/** Votes get their points only now: a score that rose earlier would give the answer away. */
async function scoreVotes(sql: Sql, { id, puzzle }: Round): Promise<void> {
  let places = 0;
  for (const play of await playsOf(sql, id)) {
    const place = play.grade === 'best' ? ++places : null;
    await savePlay(sql, { ...play, place, points: play.ranked ? pointsFor(puzzle, play.grade) : 0 });
  }
}

/** False for a round that has ended already. With `ANNOUNCED.yes`, the caller sees to the message that shows the solution. */
export function endRound(database: Store, id: string, announced: Announced = ANNOUNCED.no): Promise<boolean> {
  return database.write(async (sql) => {
    const round = await lockRound(sql, id);
    if (round?.state !== 'open') return false;
    if (round.puzzle.kind === 'vote') await scoreVotes(sql, round);
    await updateRound(sql, id, { state: 'ended', announced, deadline: Math.min(round.deadline, Date.now()) });
    return true;
  });
}

/** Whether a member stands to gain by ending a round now. Any vote counts, or the notice would tell if it was right. */
export async function hasScored(database: Store, { id, puzzle }: Round, user: string): Promise<boolean> {
  const { attempts, grade } = await database.read((sql) => findPlay(sql, id, user));
  return puzzle.kind === 'vote' ? attempts > 0 : grade !== 'none';
}

/** Brings an open round's deadline forward to the end of the notice, and resolves to that deadline. */
export function giveNotice(database: Store, id: string): Promise<number | null> {
  return database.write(async (sql) => {
    const round = await lockRound(sql, id);
    if (!round || !isOpen(round)) return null;
    const deadline = Math.min(round.deadline, Date.now() + NOTICE_MS);
    await updateRound(sql, id, { deadline });
    return deadline;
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
  return round && { round, plays: await database.read((sql) => namedPlays(sql, id, round.guild_id)) };
}

export async function openRoundIn(database: Store, channel: string): Promise<Round | undefined> {
  const [round] = await database.read((sql) => openRounds(sql, channel));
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
  const duration = Math.round(minutes * 60_000);
  const blank = blankRound(id, puzzle, Date.now() + duration, duration);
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

/** A day's round, which the first to ask creates. It stays open while any server may be on that day. */
export async function dailyRound(database: Store, make: Maker, day: number): Promise<Round> {
  const [id, deadline] = [dailyId(day), lastCall(day)];
  const stored = await database.read((sql) => findRound(sql, id));
  if (stored?.deadline === deadline) return stored;
  // Format 1 ended a daily puzzle at midnight in UTC.
  if (stored) await database.write((sql) => updateRound(sql, id, { state: 'open', deadline }));
  else {
    const round = blankRound(id, await make(dailyOrder(day)), deadline);
    await database.write((sql) => insertRound(sql, round));
  }
  return dailyRound(database, make, day);
}
