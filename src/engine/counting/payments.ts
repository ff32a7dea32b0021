import { type CoinRange, type PaymentOptions, toCoinRange } from '../coin-range.ts';
import { type Generators, type Integer, toAmount, toGenerators } from '../generators.ts';
import { amongAll, tillFor } from '../payments/till.ts';
import { type Stock, toStock } from '../stock.ts';
import { type Vector, zeros } from '../vectors.ts';
import { Listing } from './listing.ts';

/** The payments by their number of coins, and among those with the same number from the greediest down. */
export function* paymentsOf(
  generators: Generators,
  stock: Stock,
  amount: bigint,
  range: CoinRange,
  first: 'fewest' | 'most' = 'fewest',
): Generator<Vector, void, void> {
  if (amount === 0n && range.min === 0n) yield zeros(generators.length);
  const till = amount > 0n && tillFor(generators, stock, amount);
  if (till) for (const counts of new Listing(till).byLength(range, first)) yield amongAll(generators, till, counts);
}

/**
 * Every way to pay an amount: the fewest coins first, and then the greediest. Each is found only when it is asked for,
 * so the first payments of a huge amount come at once.
 *
 * @example
 * [...payments([1, 3, 4], 6, { coins: { max: 3 } })]; // [[0n, 2n, 0n], [2n, 0n, 1n]]
 */
export function payments(
  generators: readonly Integer[],
  target: Integer,
  options?: PaymentOptions | null,
): Iterable<Vector> {
  const coins = toGenerators(generators);
  return paymentsOf(coins, toStock(coins, options?.stock), toAmount(target, 'The target'), toCoinRange(options?.coins));
}
