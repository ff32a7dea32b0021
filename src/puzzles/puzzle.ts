import { msg } from '../language/translate.ts';

export const DIFFICULTIES = [msg('easy'), msg('medium'), msg('hard')] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** Ascending, and all below a thousand. */
export type Coins = readonly number[];

/** Stored as JSON, so this and each kind's solution are part of the database's format. */
export interface Puzzle<Solution = unknown> {
  /** One of `KIND_NAMES`. */
  readonly kind: string;
  readonly difficulty: Difficulty;
  readonly coins: Coins;
  readonly solution: Solution;
}

/** A `good` answer is right, but can be improved on. */
export type Grade = 'none' | 'good' | 'best';

export const keyOfSet = (coins: Coins): string => coins.join(' ');

export const MINUTE_MS = 60_000;
export const DEFAULT_MINUTES: Record<Difficulty, number> = { easy: 2, medium: 3, hard: 5 };
/** The time that the others get when a starter who has scored ends a round. */
export const NOTICE_MS = 30_000;
export const LONGEST_MINUTES = 1440;
export const LONGEST_MATCH = 20;
/** The time to read a solution and the standings, before the next round of a match. */
export const PAUSE_MS = 10_000;
/** A channel does not see a set again within this many rounds. */
export const RECENT_ROUNDS = 100;
