import { requireMemory } from '../limits.ts';

export const GAP = -1;

/** How a rule scores an amount from what it knew and one more way to pay it. Ways come smallest coin first. */
const RULES = {
  greedy: (_known: number, way: number): number => way,
  fewest: Math.min,
  most: Math.max,
};

/** The number of coins for every amount from 0 to `last`, or GAP. */
export function costTable(coins: readonly number[], last: number, rule: keyof typeof RULES): Int32Array {
  // Callers hold two of these at once.
  requireMemory(8 * last, 'A table of all amounts');
  const choose = RULES[rule];
  const costs = new Int32Array(last + 1).fill(GAP, 1);
  for (let amount = 1; amount <= last; amount++) {
    for (let i = 0; i < coins.length && coins[i] <= amount; i++) {
      const rest = costs[amount - coins[i]];
      if (rest !== GAP) costs[amount] = costs[amount] === GAP ? rest + 1 : choose(costs[amount], rest + 1);
    }
  }
  return costs;
}
