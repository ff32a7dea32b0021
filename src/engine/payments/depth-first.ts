import { ceilDiv } from '../arithmetic.ts';
import type { Budget } from '../budget.ts';
import type { Generators } from '../generators.ts';
import { mostOf, type Stock, UNLIMITED, worthBelow } from '../stock.ts';
import { cost, type Vector, zeros } from '../vectors.ts';

/**
 * The first payment with fewer than `limit` coins, trying larger coins first, and then each that is cheaper still.
 * It suits amounts of a few coins, however many and long the generators are.
 */
function* improvingPayments(
  generators: Generators,
  amount: bigint,
  limit: bigint,
  budget: Budget,
  stock: Stock,
): Generator<Vector> {
  const payment = zeros(generators.length);
  const worth = worthBelow(generators, stock, amount);
  function* descend(i: number, rest: bigint, coins: bigint): Generator<Vector> {
    for (let count = mostOf(generators[i], stock[i], rest); count >= 0n; count--) {
      budget.spend(0.3);
      const left = rest - count * generators[i];
      payment[i] = count;
      if (left === 0n && coins + count < limit) {
        limit = coins + count;
        yield payment.map((entry, j) => (j < i ? 0n : entry));
      }
      if (i === 0 || left > worth[i] || coins + count + ceilDiv(left, generators[i - 1]) >= limit) return;
      if (left >= generators[0]) yield* descend(i - 1, left, coins + count);
    }
  }
  yield* descend(generators.length - 1, amount, 0n);
}

export function greedyDepthFirst(
  generators: Generators,
  amount: bigint,
  budget: Budget,
  stock: Stock = UNLIMITED,
): Vector | null {
  const [first] = improvingPayments(generators, amount, amount + 1n, budget, stock);
  return first ?? null;
}

export function minimalDepthFirst(
  generators: Generators,
  amount: bigint,
  greedy: Vector,
  budget: Budget,
  stock: Stock = UNLIMITED,
): Vector {
  let best = greedy;
  for (const payment of improvingPayments(generators, amount, cost(greedy), budget, stock)) best = payment;
  return best;
}
