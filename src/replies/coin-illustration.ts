import { cost, type Vector } from '../engine/vectors.ts';
import { formatAmount } from '../input/money/amounts.ts';
import type { CoinSet } from '../input/readers/set.ts';
import { plural, t } from '../language/translate.ts';
import { Detail, elided, Format, headingSet } from './format.ts';
import { COINS_PER_LINE, placesOf } from './pictures/layout.ts';
import type { Coin, Paint } from './pictures/picture.ts';
import type { Illustration } from './view.ts';

const MOST_PLACES = 2 * COINS_PER_LINE;
const LONGEST_LABEL = 6;

type Coins = Pick<CoinSet, 'generators' | 'unit'>;

export interface PaymentRow {
  readonly title: string;
  readonly paint: Paint;
  readonly payment: Vector;
  /** What is left unpaid. */
  readonly left?: bigint;
  /** Alt text, for a row that is not to be read as a sum. */
  readonly spoken?: string;
}

export const paymentRow = (title: string, paint: Paint, payment: Vector): PaymentRow => ({
  title: t`${title} · ${plural(cost(payment), '# coin')}`,
  paint,
  payment,
});

export const stuckRow = (attempt: { payment: Vector; left: bigint }): PaymentRow => ({
  title: t`Textbook greedy · stuck`,
  paint: 'plain',
  ...attempt,
});

/** Largest first. In piles, equal coins are drawn once, with their number. */
export function coinsIn(payment: Vector, { generators, unit }: Coins, inPiles: boolean): Coin[] {
  return [...payment.entries()].reverse().flatMap(([i, count]): Coin[] => {
    if (count === 0n) return [];
    const label = formatAmount(generators[i], unit);
    return inPiles ? [{ label, times: String(count) }] : Array(Number(count)).fill({ label });
  });
}

function coinsOf({ payment, left }: PaymentRow, set: Coins): Coin[] {
  const coins = coinsIn(payment, set, cost(payment) > COINS_PER_LINE);
  return left ? [...coins, { label: `${formatAmount(left, set.unit)}?`, isRest: true }] : coins;
}

export const areReadable = (coins: readonly Coin[]): boolean =>
  placesOf(coins) <= MOST_PLACES &&
  coins.every(({ label, times = '' }) => Math.max(label.length, times.length + 1) <= LONGEST_LABEL);

/** Payments as rows of coins, if they are few and short enough to read. */
export function coinIllustration(
  name: string,
  rows: readonly PaymentRow[],
  set: Coins,
  heading?: string,
): Illustration | null {
  const { generators, unit } = set;
  const drawn = rows.map((row) => ({ title: row.title, paint: row.paint, coins: coinsOf(row, set) }));
  if (drawn.every(({ coins }) => coins.length === 0) || !drawn.every(({ coins }) => areReadable(coins))) return null;
  const format = new Format(new Detail(), { unit });
  const alt = t`Rows of coins. ${rows.map(({ title, payment, spoken }) => `${title}: ${spoken ?? format.payment(payment, generators)}.`).join(' ')}`;
  return { name, alt, picture: { kind: 'coins', heading, rows: drawn } };
}

/** Some payments of one amount, under a heading that names it and the set. */
export function paymentsIllustration(rows: readonly PaymentRow[], set: CoinSet, amount: bigint): Illustration | null {
  const heading = t`Paying ${elided(formatAmount(amount, set.unit))} with ${headingSet(set)}`;
  return coinIllustration('coins.png', rows, set, heading);
}
