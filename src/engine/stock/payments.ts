import { firstToFinish } from '../budget.ts';
import type { Generators } from '../generators.ts';
import { greedyPayment, minimalPayment } from '../payments/choose.ts';
import { greedyDepthFirst, minimalDepthFirst } from '../payments/depth-first.ts';
import { greedyBySlicing, minimalBySlicing } from '../payments/slicing.ts';
import { classicalGreedy } from '../payments/steps.ts';
import { type Vector, zeros } from '../vectors.ts';
import type { Stock } from './stock.ts';
import { payByTable } from './table.ts';
import { isLimited, type Till, tillFor } from './till.ts';

function payFrom(
  generators: Generators,
  stock: Stock,
  amount: bigint,
  solve: (till: Till) => Vector | null,
): Vector | null {
  const payment = zeros(generators.length);
  if (amount === 0n) return payment;
  const till = tillFor(generators, stock, amount);
  const counts = till && solve(till);
  if (!counts) return null;
  for (const [i, place] of till.places.entries()) payment[place] = counts[i];
  return payment;
}

/** Of the payments within the stock, the largest when read from the largest coin down. Null if there is none. */
export function greedyInStock(generators: Generators, whole: Stock, target: bigint): Vector | null {
  return payFrom(generators, whole, target, (till) => {
    const { coins, stock, amount } = till;
    if (!isLimited(till)) return greedyPayment(coins, amount);
    const { payment, left } = classicalGreedy(coins, amount, stock);
    if (left === 0n) return payment;
    return firstToFinish([
      [1, (budget) => payByTable(till, 'greedy', budget)],
      [1 / 4, (budget) => greedyDepthFirst(coins, amount, budget, stock)],
      [1 / 2, (budget) => greedyBySlicing(coins, amount, budget, stock)],
    ]);
  });
}

/** Of the payments within the stock that have the fewest coins, the greediest. `greedy` is from `greedyInStock`. */
export function minimalInStock(generators: Generators, whole: Stock, target: bigint, greedy: Vector): Vector {
  return payFrom(generators, whole, target, (till) => {
    const { coins, stock, amount, places } = till;
    const known = places.map((place) => greedy[place]);
    if (!isLimited(till)) return minimalPayment(coins, amount, known);
    return firstToFinish([
      [1, (budget) => payByTable(till, 'minimal', budget)],
      [1 / 4, (budget) => minimalDepthFirst(coins, amount, known, budget, stock)],
      [1 / 2, (budget) => minimalBySlicing(coins, amount, budget, stock)],
    ]);
  }) as Vector;
}
