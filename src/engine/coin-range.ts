import { badInput } from './errors.ts';
import { type Integer, toAmount } from './generators.ts';
import type { StockOptions } from './stock.ts';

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
    throw badInput('coin-range-type')`The number of coins must be an object with \`min\`, \`max\` or both.`;
  const min = toAmount(coins.min ?? 0n, 'The number of coins');
  const max = coins.max === undefined || coins.max === null ? null : toAmount(coins.max, 'The number of coins');
  if (max !== null && min > max)
    throw badInput('empty-coin-range')`No number of coins is at least ${min} and at most ${max}.`;
  return { min, max };
}

export const isAnyNumber = ({ min, max }: CoinRange): boolean => min === 0n && max === null;
