import type { Generators } from '../generators.ts';
import { classicalGreedy } from '../greedy-steps.ts';
import { cost, type Vector } from '../vectors.ts';
import { type Failure, failureAt } from './failure.ts';

/** Pearson (2005): with a coin of 1, the smallest counterexample is one of t² candidates, at any size. */
export function byPearson(generators: Generators): Failure | null {
  const pay = (amount: bigint): Vector => classicalGreedy(generators, amount).payment;
  let smallest: bigint | undefined;
  for (let i = 1; i < generators.length && (smallest === undefined || generators[i] < smallest); i++) {
    // A candidate keeps the entries of this payment from j up, and adds one coin j.
    const justBelow = pay(generators[i] - 1n);
    let kept = 0n;
    let coins = 1n;
    for (let j = i - 1; j >= 0; j--) {
      kept += justBelow[j] * generators[j];
      coins += justBelow[j];
      const amount = kept + generators[j];
      if ((smallest === undefined || amount < smallest) && cost(pay(amount)) > coins) smallest = amount;
    }
  }
  return smallest === undefined ? null : failureAt(smallest, generators, pay);
}
