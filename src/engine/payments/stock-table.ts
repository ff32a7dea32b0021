import { bitLength } from '../arithmetic.ts';
import type { Budget } from '../budget.ts';
import type { Generators } from '../generators.ts';
import { requireTable } from '../limits.ts';
import { mostOf, type Stock } from '../stock.ts';
import type { Vector } from '../vectors.ts';
import type { Till } from './till.ts';

/** Above every cost that fits the memory, and still an int32 when such a cost is added. */
export const UNPAYABLE: number = 2 ** 30;

/** For each i, the fewest of the first i coins that pay each amount up to `last`. */
export function costLayers(coins: Generators, stock: Stock, last: bigint, budget: Budget): Int32Array[] {
  const size = Number(last) + 1;
  requireTable(4 * size * (coins.length + 1), 'A table of all amounts');
  const most = coins.map((coin, i) => mostOf(coin, stock[i], last));
  budget.spend((size * most.reduce((passes, count) => passes + 1 + bitLength(count), 0)) / 500);
  const layers = [new Int32Array(size).fill(UNPAYABLE, 1)];
  for (const [i, coin] of coins.entries()) {
    const costs = layers[i].slice();
    // Bundles of 1, 2, 4, … coins, each taken or not, make every count up to the limit.
    for (let [left, power] = [Number(most[i]), 1]; left > 0; left -= power, power *= 2) {
      const count = Math.min(power, left);
      const value = count * Number(coin);
      for (let k = size - 1; k >= value; k--) costs[k] = Math.min(costs[k], costs[k - value] + count);
    }
    layers.push(costs);
  }
  return layers;
}

/** From the largest coin down, as many as leave a rest that can be paid, or that is on a cheapest way. */
export function payByTable({ coins, stock, amount }: Till, goal: 'greedy' | 'minimal', budget: Budget): Vector | null {
  const layers = costLayers(coins, stock, amount, budget);
  let rest = Number(amount);
  if (layers[coins.length][rest] === UNPAYABLE) return null;
  const payment = coins.map(() => 0n);
  for (let i = coins.length - 1; i >= 0; i--) {
    const [coin, fewest] = [Number(coins[i]), layers[i + 1][rest]];
    const serves = (count: number): boolean => {
      const others = layers[i][rest - count * coin];
      return goal === 'greedy' ? others !== UNPAYABLE : others + count === fewest;
    };
    let count = Number(mostOf(coins[i], stock[i], BigInt(rest)));
    while (!serves(count)) count--;
    payment[i] = BigInt(count);
    rest -= count * coin;
  }
  return payment;
}
