import type { Grade } from './read-payment.ts';

export const KINDS = ['beat', 'find', 'vote'] as const;
export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
export type Kind = (typeof KINDS)[number];
export type Difficulty = (typeof DIFFICULTIES)[number];

/** An amount that greedy pays with too many coins. */
export interface Overpayment {
  readonly amount: number;
  readonly greedy: readonly number[];
  readonly minimal: readonly number[];
}

/** Stored as JSON, so this is part of the database's format. Its numbers are all below a thousand. */
export type Puzzle = { readonly difficulty: Difficulty; readonly coins: readonly number[] } & (
  | { readonly kind: 'beat'; readonly solution: Overpayment }
  /** The smallest counterexample. */
  | { readonly kind: 'find'; readonly solution: Overpayment }
  /** The smallest counterexample, or null for a greedy set. */
  | { readonly kind: 'vote'; readonly solution: Overpayment | null }
);

export type OpenPuzzle = Exclude<Puzzle, { kind: 'vote' }>;

export const coinCount = (payment: readonly number[]): number => payment.reduce((a, b) => a + b, 0);

export const MINUTE_MS = 60_000;
export const ATTEMPTS: Record<Kind, number> = { beat: 3, find: 5, vote: 1 };
export const DEFAULT_MINUTES: Record<Difficulty, number> = { easy: 2, medium: 3, hard: 5 };
/** The time that the others get when a starter who has scored ends a round. */
export const NOTICE_MS = 30_000;
export const LONGEST_MINUTES = 1440;
export const LONGEST_MATCH = 20;
/** The time to read a solution and the standings, before the next round of a match. */
export const PAUSE_MS = 10_000;
/** One level's worth, so a hinted puzzle never outscores a plain one of the level below. */
export const HINT_COST = 5;
export const FIRST_PLACE_BONUS = 2;
/** How many rounds of a UTC day earn a member points, beside the daily puzzle. */
export const RANKED_ROUNDS = 5;
/** A channel does not see a set again within this many rounds. */
export const RECENT_ROUNDS = 100;

const BY_DIFFICULTY: Record<Difficulty, number> = { easy: 10, medium: 15, hard: 20 };

interface Circumstances {
  readonly hinted?: boolean;
  readonly first?: boolean;
  /** The attempts that came before this one. */
  readonly misses?: number;
}

/**
 * A wrong vote loses what a right one earns, so guessing earns nothing on average. In `find`, a miss can halve the range
 * that is left, so it halves the points too.
 */
export function pointsFor({ kind, difficulty }: Puzzle, grade: Grade, how: Circumstances = {}): number {
  const { hinted = false, first = false, misses = 0 } = how;
  const whole = BY_DIFFICULTY[difficulty];
  const half = Math.ceil(BY_DIFFICULTY[difficulty] / 2);
  if (kind === 'vote') return grade === 'best' ? half : -half;
  if (grade === 'none') return 0;
  const earned = grade === 'good' ? half : whole;
  const points = hinted ? Math.max(1, earned - HINT_COST) : earned + (first ? FIRST_PLACE_BONUS : 0);
  return kind === 'find' ? Math.ceil(points / 2 ** misses) : points;
}

/** A vote has neither a place nor points until its round ends. */
export const hasSolved = ({ place, points }: { place: number | null; points: number }): boolean =>
  place !== null || points > 0;
