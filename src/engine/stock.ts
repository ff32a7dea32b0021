// The limits on a payment: how many there are of each coin, and how many coins it may have.

import { t } from '../language/translate.ts';
import { ceilDiv, min } from './arithmetic.ts';
import { badInput } from './errors.ts';
import { type Generators, type Integer, toAmount, toInteger } from './generators.ts';
import type { Vector } from './vectors.ts';

/** How many there are of each generator. Where it has no number, there is no limit. */
export type Stock = readonly (bigint | null)[];
export const UNLIMITED: Stock = [];

export interface StockOptions {
  /** Pairs of a coin and its count, or a `Map`. Coins that it does not name are unlimited. */
  readonly stock?: Iterable<readonly [Integer, Integer]>;
}

/** A coin that is named twice has the sum of its counts. */
export function toStock(generators: Generators, pairs: StockOptions['stock'] = []): Stock {
  const entries = typeof pairs === 'object' && pairs !== null && Symbol.iterator in pairs ? [...pairs] : [null];
  const stock: (bigint | null)[] = generators.map(() => null);
  for (const pair of entries) {
    if (!Array.isArray(pair) || pair.length !== 2)
      throw badInput`stock-type: The stock must be [coin, count] pairs, or a Map.`;
    const at = generators.indexOf(toInteger(pair[0], t`A coin in the stock`));
    if (at < 0) throw badInput`stock-coin-unknown: The stock names ${pair[0]}, which is not one of the coins.`;
    stock[at] = (stock[at] ?? 0n) + toAmount(pair[1], t`A count in the stock`);
  }
  return stock;
}

/** The most of one coin that a payment of an amount can have. */
export function mostOf(coin: bigint, limit: Stock[number] | undefined, amount: bigint): bigint {
  return min(amount / coin, limit ?? amount);
}

/** For each i, the most that the coins before i can put towards an amount. */
export function worthBelow(generators: Generators, stock: Stock, amount: bigint): Vector {
  const worth = [0n];
  for (const [i, coin] of generators.entries()) worth.push(worth[i] + coin * mostOf(coin, stock[i], amount));
  return worth;
}

/**
 * A lower bound on the coins that pay an amount with the first `size` generators: the largest go first, and the last one
 * taken may overshoot. It is null if they are not worth that much.
 */
export function coinsToReach(generators: Generators, stock: Stock, amount: bigint, size: number): bigint | null {
  let coins = 0n;
  let rest = amount;
  for (let i = size - 1; i >= 0 && rest > 0n; i--) {
    const taken = min(ceilDiv(rest, generators[i]), stock[i] ?? rest);
    coins += taken;
    rest -= taken * generators[i];
  }
  return rest > 0n ? null : coins;
}

/** How many coins a payment may have. A `max` of null is no limit. */
export interface CoinRange {
  readonly min: bigint;
  readonly max: bigint | null;
}

export const ANY_NUMBER: CoinRange = { min: 0n, max: null };

export interface PaymentOptions extends StockOptions {
  /** The fewest and the most coins that a payment may have. */
  readonly coins?: { readonly min?: Integer | null; readonly max?: Integer | null };
}

export function toCoinRange(coins: PaymentOptions['coins'] = {}): CoinRange {
  if (typeof coins !== 'object' || coins === null || Object.keys(coins).some((key) => key !== 'min' && key !== 'max'))
    throw badInput`coin-range-type: The number of coins must be an object with \`min\`, \`max\` or both.`;
  const min = toAmount(coins.min ?? 0n, t`The number of coins`);
  const max = coins.max === undefined || coins.max === null ? null : toAmount(coins.max, t`The number of coins`);
  if (max !== null && min > max)
    throw badInput`empty-coin-range: No number of coins is at least ${min} and at most ${max}.`;
  return { min, max };
}

export const isAnyNumber = ({ min, max }: CoinRange): boolean => min === 0n && max === null;
