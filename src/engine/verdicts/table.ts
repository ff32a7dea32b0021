import type { Budget } from '../budget.ts';
import type { Generators } from '../generators.ts';
import { greedyByTable, residueTable, tableSteps } from '../tables/residues.ts';
import { type Failure, failureAt } from './failure.ts';

/** The smallest counterexample is a table entry and one more coin. Time t·s_t, memory s_t. */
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
