import { divideByGcd, type Generators, type Integer, toAmount, toGenerators } from '../generators.ts';
import { coinsToReach, type Stock, type StockOptions, toStock, UNLIMITED } from '../stock.ts';
import type { Vector } from '../vectors.ts';
import { greedyPayment, minimalPayment } from './choose.ts';
import { bestOverpayment } from './overpayment.ts';

export interface Exchange {
  /** The coins that are handed over. */
  readonly paid: Vector;
  /** The coins that come back. */
  readonly change: Vector;
}

export function exchangeOf(generators: Generators, stock: Stock, amount: bigint): Exchange | null {
  const { divisor, coprime: coins } = divideByGcd(generators);
  if (amount % divisor !== 0n || coinsToReach(generators, stock, amount, generators.length) === null) return null;
  const overpaid = coins.length === 1 ? 0n : bestOverpayment({ coins, stock, amount: amount / divisor });
  if (overpaid === null) return null;
  const minimal = (sum: bigint, from: Stock): Vector =>
    minimalPayment(coins, sum, greedyPayment(coins, sum, from) as Vector, from);
  return { paid: minimal(amount / divisor + overpaid, stock), change: minimal(overpaid, UNLIMITED) };
}

/**
 * Overpays and takes change, so that the fewest coins change hands. Of the ways to do that, it gives the one that
 * overpays the least, and then the greediest. The stock limits only what is paid. It is null if there is no way.
 *
 * @example
 * exchange([1, 10, 100], 99); // { paid: [0n, 0n, 1n], change: [1n, 0n, 0n] }
 */
export function exchange(
  generators: readonly Integer[],
  target: Integer,
  options?: StockOptions | null,
): Exchange | null {
  const coins = toGenerators(generators);
  return exchangeOf(coins, toStock(coins, options?.stock), toAmount(target, 'The target'));
}
