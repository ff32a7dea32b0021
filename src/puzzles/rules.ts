import type { Grade } from './judge.ts';
import type { Difficulty, Kind, Puzzle } from './puzzle.ts';

export const ATTEMPTS: Record<Kind, number> = { beat: 3, find: 5, vote: 1 };
export const HINT_COST = 4;
const FIRST_PLACE_BONUS = 2;
/** A channel does not see a set again within this many rounds. */
export const RECENT_ROUNDS = 100;

const BY_DIFFICULTY: Record<Difficulty, number> = { easy: 10, medium: 15, hard: 20 };

/** A vote can be guessed, and a payment that is not minimal is half the work, so both earn half. */
export function pointsFor({ kind, difficulty }: Puzzle, grade: Grade, { hinted = false, first = false } = {}): number {
  if (grade === 'none') return 0;
  const earned =
    kind === 'vote' || grade === 'good' ? Math.ceil(BY_DIFFICULTY[difficulty] / 2) : BY_DIFFICULTY[difficulty];
  return earned + (first ? FIRST_PLACE_BONUS : 0) - (hinted ? HINT_COST : 0);
}
