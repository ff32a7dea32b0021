import { msg } from '../../language/translate.ts';
import { requireTable } from '../limits.ts';

export const GAP = -1;

/** Which payment of an amount to count: the greedy one, or one with the fewest or the most coins. */
export type CostRule = 'greedy' | 'fewest' | 'most';

/**
 * The loop of the paper's Algorithm 4. It fills in the costs of `first` to `last`, each from an earlier one. It stops
 * after a witness, which is an amount where a smaller first coin costs less than greedy's, and returns that or else 0.
 */
export function fillToWitness(
  costs: Int32Array,
  coins: readonly number[],
  rule: CostRule,
  first: number,
  last: number,
): number {
  for (let amount = first, usable = 0; amount <= last; amount++) {
    while (usable < coins.length && coins[usable] <= amount) usable++;
    let greedy = GAP;
    let fewest = GAP;
    let most = GAP;
    for (let i = usable - 1; i >= 0; i--) {
      const rest = costs[amount - coins[i]];
      if (rest === GAP) continue;
      if (greedy === GAP) greedy = fewest = most = rest + 1;
      else if (rest + 1 < fewest) fewest = rest + 1;
      else if (rest + 1 > most) most = rest + 1;
    }
    costs[amount] = rule === 'greedy' ? greedy : rule === 'fewest' ? fewest : most;
    if (fewest < greedy) return amount;
  }
  return 0;
}

/** The number of coins for every amount from 0 to `last`, or GAP. */
export function costTable(coins: readonly number[], last: number, rule: CostRule): Int32Array {
  // Callers hold two of these at once.
  requireTable(8 * last, msg('A table of all amounts'));
  const costs = new Int32Array(last + 1);
  let witness = 0;
  do witness = fillToWitness(costs, coins, rule, witness + 1, last);
  while (witness > 0);
  return costs;
}
