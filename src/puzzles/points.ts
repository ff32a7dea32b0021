import { isVote, kindOf } from './kinds.ts';
import type { Difficulty, Grade, Puzzle } from './puzzle.ts';

/** One level's worth, so a hinted puzzle never outscores a plain one of the level below. */
export const HINT_COST = 5;
export const FIRST_PLACE_BONUS = 2;
/** How many rounds of a UTC day earn a member points, beside the daily puzzle. */
export const RANKED_ROUNDS = 5;

const BY_DIFFICULTY: Record<Difficulty, number> = { easy: 10, medium: 15, hard: 20 };

interface Circumstances {
  readonly hinted?: boolean;
  readonly first?: boolean;
  /** The attempts that came before this one. */
  readonly misses?: number;
}

/** A wrong vote loses what a right one earns, so guessing earns nothing on average. */
export function pointsFor(puzzle: Puzzle, grade: Grade, how: Circumstances = {}): number {
  const { hinted = false, first = false, misses = 0 } = how;
  const whole = BY_DIFFICULTY[puzzle.difficulty];
  const half = Math.ceil(whole / 2);
  if (isVote(puzzle)) return grade === 'best' ? half : -half;
  if (grade === 'none') return 0;
  const earned = (grade === 'good' ? half : whole) + (first ? FIRST_PLACE_BONUS : 0);
  const points = kindOf(puzzle).halvesOnMiss ? Math.ceil(earned / 2 ** misses) : earned;
  return hinted ? Math.max(1, points - HINT_COST) : points;
}

/** For a vote, this must not be shown until its round has ended. */
export const hasSolved = ({ grade }: { readonly grade: Grade }): boolean => grade !== 'none';
