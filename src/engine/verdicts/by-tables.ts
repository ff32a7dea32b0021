// The methods that decide a set from a table: ours over the residues, and the paper's own two.

import { msg } from '../../language/translate.ts';
import type { Budget } from '../budget.ts';
import { type Generators, largest } from '../generators.ts';
import { requireTable } from '../limits.ts';
import { fillToWitness, GAP } from '../tables/costs.ts';
import { greedyByTable, residueTable, tableSteps } from '../tables/residues.ts';
import { cost } from '../vectors.ts';
import { type Failure, failureAt, failureBound } from './failure.ts';

/**
 * The smallest counterexample is an entry of the residue table and one more coin, by the corner lemma of
 * docs/methods.md. It takes time t·s_t and memory s_t.
 */
export function byTable(generators: Generators, budget: Budget): Failure | null {
  budget.spend(tableSteps(generators));
  const table = residueTable(generators);
  const { least, coins } = table;
  const modulus = least.length;
  let smallest = Number.POSITIVE_INFINITY;
  for (const coin of generators.slice(0, -1).map(Number)) {
    for (let from = 0, to = coin | 0; from < modulus; from++, to++) {
      if (to === modulus) to = 0;
      const amount = least[from] + coin;
      // Greedy pays the amount with coins[to] + (amount − least[to]) / modulus coins.
      if (amount < smallest && amount - least[to] > (coins[from] + 1 - coins[to]) * modulus) smallest = amount;
    }
  }
  if (smallest === Number.POSITIVE_INFINITY) return null;
  return failureAt(BigInt(smallest), generators, (amount) => greedyByTable(generators, table, amount));
}

/** Theorem 1: where the smallest counterexample lies, if there is one. For three or more generators with gcd 1. */
export function criticalRange(generators: Generators, frobenius: bigint): [bigint, bigint] {
  // With a coin of 1 this is Kozen and Zaks's range, which starts one lower.
  const low = generators[2] + (generators[0] === 1n ? 2n : generators[0] + 2n);
  const high = frobenius + largest(generators) + generators[generators.length - 2];
  return [low, high];
}

/** The smallest counterexample, or 0 if there is none. `costs` must be longer than the critical range. */
export function firstWitness(coins: readonly number[], costs: Int32Array): number {
  const reach = coins[coins.length - 1] + coins[coins.length - 2];
  costs.fill(GAP, 1, coins[0]);
  // The critical range ends this far past the last gap, which is known once so many amounts have followed it.
  for (let first = coins[0], last = first - 1 + reach; first <= last; ) {
    const witness = fillToWitness(costs, coins, 'greedy', first, last);
    if (witness > 0) return witness;
    first = last + 1;
    last = costs.lastIndexOf(GAP, last) + reach;
  }
  return 0;
}

/**
 * The paper's Algorithm 4 compares greedy's coins for each amount in the critical range with those for one coin less.
 * It takes time t·F.
 */
export function byPaper(generators: Generators): Failure | null {
  const table = residueTable(generators);
  const frobenius = BigInt(table.least.reduce((a, b) => Math.max(a, b))) - largest(generators);
  const last = Number(criticalRange(generators, frobenius)[1]);
  requireTable(4 * last, msg("Algorithm 4's table of costs"));
  const amount = firstWitness(generators.map(Number), new Int32Array(last + 2));
  return amount === 0 ? null : failureAt(BigInt(amount), generators, (k) => greedyByTable(generators, table, k));
}

/** The test that follows the paper's Lemma 4: try each multiple of the middle generator. */
export function byMultiples(generators: Generators): Failure | null {
  const table = residueTable(generators);
  const bound = failureBound(generators);
  for (let y = 1n; y * generators[1] <= bound; y++) {
    const amount = y * generators[1];
    const greedy = greedyByTable(generators, table, amount);
    if (greedy && cost(greedy) > y) return { amount, greedy, minimal: [0n, y, 0n] };
  }
  return null;
}
