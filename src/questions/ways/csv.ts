import { cost, type Vector } from '../../engine/vectors.ts';
import { formatAmount } from '../../input/money/units.ts';
import type { CoinSet } from '../../input/readers/set.ts';
import { toCsv } from '../../replies/csv.ts';

/** A larger file would hold up the reply. */
const MOST_BYTES = 2 * 2 ** 20;

export const csvHeader = ({ generators, unit }: CoinSet): string =>
  toCsv([['coins', ...generators.map((coin) => formatAmount(coin, unit))]]);

/** Counts are only digits, so they need no quoting. */
export const csvRow = (payment: Vector): string => `${cost(payment)},${payment.join()}\n`;

/** All the payments, or undefined if they do not fit. */
export function wholeCsv(set: CoinSet, count: bigint, payments: Iterable<Vector>): string | undefined {
  if (2n * count * BigInt(set.generators.length + 1) > MOST_BYTES) return undefined;
  const rows = [csvHeader(set)];
  let bytes = 0;
  for (const payment of payments) {
    const row = csvRow(payment);
    bytes += row.length;
    if (bytes > MOST_BYTES) return undefined;
    rows.push(row);
  }
  return rows.join('');
}
