import { randomInt } from 'node:crypto';
import { dailyId, dailyOrder, dateOf, lastCall, PRACTICE_PREFIX } from './daily.ts';
import { kindInTurn } from './kinds.ts';
import type { PuzzleOrder } from './make.ts';
import { type Difficulty, keyOfSet, MINUTE_MS, type Puzzle, RECENT_ROUNDS } from './puzzle.ts';
import { roundIn } from './rounds.ts';
import { findRound, insertRound, type Round, recentSetKeys, roundHolding, updateRound } from './tables/rounds.ts';
import { ANNOUNCED, ORIGINAL, type Store } from './tables/schema.ts';

/** Makes a puzzle, perhaps in another thread. */
export type Maker = (order: PuzzleOrder) => Promise<Puzzle>;

/** What a member chooses. More than one round makes a match. */
export interface Setup {
  /** The name of a kind, or `mixed`. */
  readonly kind: string;
  readonly difficulty: Difficulty;
  readonly minutes: number;
  readonly rounds?: number;
}

export interface NewRound extends Setup {
  readonly id: string;
  readonly guild: string;
  readonly channel: string;
  readonly starter: string;
  readonly postToken: string;
  /** The puzzles, if the starter chose their coins. */
  readonly own?: readonly Puzzle[];
}

/** A waiting round gets its time to open when the round before it closes. */
const NOT_YET_KNOWN = Number.MAX_SAFE_INTEGER;

function blankRound(id: string, puzzle: Puzzle, deadline: number): Round {
  const nobody = { guild_id: null, channel_id: null, starter_id: null, post_token: null, post_token_at: 0 };
  const alone = { match_id: null, match_round: 1, match_length: 1, match_mixed: 0 } as const;
  return {
    id,
    ...nobody,
    ...alone,
    state: 'open',
    puzzle,
    set_key: keyOfSet(puzzle.coins),
    started_at: Date.now(),
    deadline,
    duration_ms: 0,
    places_given: 0,
    announced: ANNOUNCED.no,
    post_id: ORIGINAL,
    own_coins: 0,
    no_winner: null,
  };
}

async function makePuzzles(database: Store, make: Maker, wanted: NewRound): Promise<Puzzle[]> {
  const { channel, kind, difficulty, rounds = 1 } = wanted;
  const recent = await database.read((sql) => recentSetKeys(sql, channel, RECENT_ROUNDS));
  const puzzles: Puzzle[] = [];
  while (puzzles.length < rounds) {
    const avoid = [...recent, ...puzzles.map(({ coins }) => keyOfSet(coins))];
    const next = kind === 'mixed' ? kindInTurn(puzzles.length) : kind;
    puzzles.push(await make({ kind: next, difficulty, seed: randomInt(2 ** 32), avoid }));
  }
  return puzzles;
}

/**
 * Resolves to the round that is now open, or to null if the channel is taken. A match stores all its rounds at once, so
 * that nothing but a change of state lies between two of them.
 */
export async function startRound(database: Store, make: Maker, wanted: NewRound): Promise<Round | null> {
  const { id, guild, channel, starter, kind, minutes, postToken, own } = wanted;
  if (await roundIn(database, channel)) return null;
  const puzzles = own ?? (await makePuzzles(database, make, wanted));
  const duration_ms = Math.round(minutes * MINUTE_MS);
  const [first, ...later] = puzzles.map((puzzle, i): Round => {
    const turn: Partial<Round> =
      i === 0
        ? { post_token: postToken, post_token_at: Date.now() }
        : { id: `${id}-${i + 1}`, state: 'waiting', deadline: NOT_YET_KNOWN, post_id: null };
    return {
      ...blankRound(id, puzzle, Date.now() + duration_ms),
      guild_id: guild,
      channel_id: channel,
      starter_id: starter,
      duration_ms,
      match_id: puzzles.length > 1 ? id : null,
      match_round: i + 1,
      match_length: puzzles.length,
      match_mixed: kind === 'mixed' ? 1 : 0,
      own_coins: own ? 1 : 0,
      ...turn,
    };
  });
  return database.write(async (sql) => {
    if ((await roundHolding(sql, channel)) || !(await insertRound(sql, first))) return null;
    for (const round of later) await insertRound(sql, round);
    return first;
  });
}

/** A day's round, which the first to ask creates. It stays open while any server may be on that day. */
export async function dailyRound(database: Store, make: Maker, day: number): Promise<Round> {
  const id = dailyId(day);
  const deadline = lastCall(day);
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

/** A day's puzzle in a round that is not stored. One that was played is kept, whichever release made it. */
export async function practiceRound(database: Store, make: Maker, day: number): Promise<Round> {
  const stored = await database.read((sql) => findRound(sql, dailyId(day)));
  return blankRound(PRACTICE_PREFIX + dateOf(day), stored?.puzzle ?? (await make(dailyOrder(day))), NOT_YET_KNOWN);
}
