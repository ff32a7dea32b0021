import type { Generators } from '../engine/generators.ts';
import { cost, type Vector } from '../engine/vectors.ts';
import { formatAmount, type Unit } from '../input/money/units.ts';
import { Detail, Format } from './format.ts';
import type { Coin } from './pictures/picture.ts';
import type { Illustration } from './view.ts';

const MOST_COINS = 30n;
const LONGEST_LABEL = 6;

export interface PaymentRow {
  readonly title: string;
  readonly payment: Vector;
  /** What is left unpaid. */
  readonly left?: bigint;
  /** Alt text, for a row that is not to be read as a sum. */
  readonly spoken?: string;
}

/** Payments as rows of coins, if they are few and short enough to read. */
export function coinIllustration(
  name: string,
  rows: readonly PaymentRow[],
  generators: Generators,
  unit: Unit,
): Illustration | null {
  if (rows.some(({ payment }) => cost(payment) > MOST_COINS)) return null;
  const drawn = rows.map(({ title, payment, left }) => {
    const coins = generators.flatMap((coin, colour) =>
      Array.from({ length: Number(payment[colour]) }, (): Coin => ({ label: formatAmount(coin, unit), colour })),
    );
    return {
      title,
      coins: [...coins.reverse(), ...(left ? [{ label: `${formatAmount(left, unit)}?`, colour: null }] : [])],
    };
  });
  const coins = drawn.flatMap((row) => row.coins);
  if (coins.length === 0 || coins.some(({ label }) => label.length > LONGEST_LABEL)) return null;
  const format = new Format(new Detail(20, 12), unit);
  const alt = `Rows of coins. ${rows.map(({ title, payment, spoken }) => `${title}: ${spoken ?? format.payment(payment, generators)}.`).join(' ')}`;
  return { name, alt, picture: { kind: 'coins', rows: drawn } };
}
