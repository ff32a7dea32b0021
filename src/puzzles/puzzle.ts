import { largestUsed } from '../engine/generators.ts';
import type { Counterexample } from '../engine/verdicts/check.ts';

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

export function toCounterexample(coins: readonly number[], { amount, greedy, minimal }: Overpayment): Counterexample {
  const witnessGenerator = BigInt(largestUsed(coins, minimal));
  return { amount: BigInt(amount), greedy: greedy.map(BigInt), minimal: minimal.map(BigInt), witnessGenerator };
}
