// The exchange argument: the swaps that turn any payment into greedy's. See "The swaps" in docs/methods.md.

import { msg } from '../../language/translate.ts';
import { ascending } from '../arithmetic.ts';
import { Budget, resumable } from '../budget.ts';
import { divideByGcd, type Generators, type Integer, toGenerators } from '../generators.ts';
import { classicalGreedy } from '../greedy-steps.ts';
import { staircase } from '../lattice/staircase/completion.ts';
import { requireMemory } from '../limits.ts';
import { addMultiple, cheapestFirst, cost, dot, isBelow, subtract, type Vector } from '../vectors.ts';
import { reducedRules } from './rewriting.ts';

export interface Swap {
  /** What each side is worth. */
  readonly amount: bigint;
  /** A payment that is not greedy, though it is with any one coin less. */
  readonly from: Vector;
  /** Greedy's payment of the amount. It shares no coin with `from`. */
  readonly to: Vector;
}

export const addsCoins = ({ from, to }: Swap): boolean => cost(to) > cost(from);

/** A swap is possible in a payment that has all the coins that it takes. */
export const isPossible = ({ from }: Swap, payment: Vector): boolean => isBelow(from, payment);

export const afterSwap = ({ from, to }: Swap, payment: Vector, times = 1n): Vector =>
  addMultiple(payment, times, subtract(to, from));

/** The richest payment that has only coins below `coin` and allows no swap. The smallest coin must divide the others. */
export const richestBelow = (generators: Generators, coin: bigint): Vector =>
  classicalGreedy(generators, coin - generators[0]).payment;

type Sides = Pick<Swap, 'from' | 'to'>;

/** Two vectors hold a pointer for each coin. */
const BYTES_PER_COIN = 16;

/** With a coin of 1, each swap starts from one of Pearson's t²/2 candidates, so no lattice is needed. */
function amongCandidates(coins: Generators, budget: Budget): Sides[] {
  function pay(amount: bigint): Vector {
    budget.spend(1 + coins.length / 20);
    return classicalGreedy(coins, amount).payment;
  }
  const found: Sides[] = [];
  for (let i = 1; i < coins.length; i++) {
    const justBelow = richestBelow(coins, coins[i]);
    for (let j = 0; j < i; j++) {
      const from = justBelow.map((count, k) => (k < j ? 0n : count)).with(j, justBelow[j] + 1n);
      const amount = dot(from, coins);
      const isGreedyWithout = (k: number): boolean => isBelow(from.with(k, from[k] - 1n), pay(amount - coins[k]));
      if (from.findLastIndex((count, k) => count > 0n && !isGreedyWithout(k)) >= 0) continue;
      found.push({ from, to: pay(amount) });
      requireMemory(found.length * coins.length * BYTES_PER_COIN, msg('The list of swaps'));
    }
  }
  return found;
}

/** The swaps are the reduced Gröbner basis of the relations. */
function fromStaircase(coins: Generators, budget: Budget): Sides[] {
  const rules = reducedRules(resumable(staircase(coins))(budget), budget);
  return rules.map(({ lead, relation }) => ({ from: lead, to: subtract(lead, relation) }));
}

export function swapsOf(generators: Generators, budget: Budget = new Budget()): Swap[] {
  const { coprime } = divideByGcd(generators);
  return (coprime[0] === 1n ? amongCandidates : fromStaircase)(coprime, budget)
    .map(({ from, to }) => ({ amount: dot(from, generators), from, to }))
    .sort((a, b) => ascending(a.amount, b.amount) || cheapestFirst(a.from, b.from));
}

/**
 * The swaps that turn any payment into greedy's, by ascending amount. The set is greedy exactly when none adds a coin.
 *
 * @example
 * swaps([1, 5, 10, 25]).map(({ amount }) => amount); // [5n, 10n, 25n, 30n]
 * swaps([1, 3, 4]).at(-1); // { amount: 6n, from: [0n, 2n, 0n], to: [2n, 0n, 1n] }
 */
export function swaps(generators: readonly Integer[]): Swap[] {
  return swapsOf(toGenerators(generators));
}
