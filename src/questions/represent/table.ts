// The dynamic program: the fewest coins for each amount up to the target, and the way back from it.

import { type Known, whyStopped } from '../../compute/known.ts';
import { overLimit } from '../../engine/errors.ts';
import { divideByGcd } from '../../engine/generators.ts';
import { costTable, GAP } from '../../engine/tables/costs.ts';
import { formatAmount } from '../../input/money/amounts.ts';
import type { CoinSetWithTarget } from '../../input/readers/amount.ts';
import { t } from '../../language/translate.ts';
import { toCsv } from '../../replies/csv.ts';
import { type Format, grouped } from '../../replies/format.ts';
import { type Field, present, table } from '../../replies/view.ts';

export interface TableRow {
  readonly amount: bigint;
  /** These three are null for a gap. No coin is taken for 0 either. */
  readonly fewest: number | null;
  readonly greedy: number | null;
  readonly coin: bigint | null;
  readonly isOnWayBack: boolean;
}

/** Row k is for k steps of the coins' gcd. Of the coins that lead to the fewest, a row takes the largest. */
export class FewestTable {
  readonly length: number;
  /** The rows from the target's down to row 0. There are none if the target cannot be paid. */
  readonly wayBack: ReadonlySet<number>;
  /** The coins that are no larger than the target, in rows. */
  readonly strides: readonly number[];
  readonly #step: bigint;
  readonly #fewest: Int32Array;
  readonly #greedy: Int32Array;

  constructor({ generators, target }: CoinSetWithTarget, mostRows: number) {
    const { divisor, coprime } = divideByGcd(generators);
    const last = target / divisor;
    if (last >= mostRows) throw overLimit`table-too-long: A table may have up to ${grouped(mostRows)} rows here.`;
    this.length = Number(last) + 1;
    this.strides = coprime.filter((coin) => coin <= last).map(Number);
    this.#step = divisor;
    this.#fewest = costTable(this.strides, Number(last), 'fewest');
    this.#greedy = costTable(this.strides, Number(last), 'greedy');
    const wayBack = new Set<number>();
    if (target % divisor === 0n && this.#fewest[Number(last)] !== GAP) wayBack.add(Number(last));
    for (const index of wayBack) wayBack.add(index - this.#strideAt(index));
    this.wayBack = wayBack;
  }

  row(index: number): TableRow {
    const isGap = this.#fewest[index] === GAP;
    return {
      amount: BigInt(index) * this.#step,
      fewest: isGap ? null : this.#fewest[index],
      greedy: isGap ? null : this.#greedy[index],
      coin: BigInt(this.#strideAt(index)) * this.#step || null,
      isOnWayBack: this.wayBack.has(index),
    };
  }

  rows(first = 0, end: number = this.length): TableRow[] {
    return Array.from({ length: end - first }, (_, i) => this.row(first + i));
  }

  /** It is 0 where no coin is taken. */
  #strideAt(index: number): number {
    const fewest = this.#fewest[index];
    return (fewest > 0 && this.strides.findLast((stride) => this.#fewest[index - stride] === fewest - 1)) || 0;
  }
}

export function tableCsv({ unit }: CoinSetWithTarget, found: FewestTable): string {
  const rows = found
    .rows()
    .map(({ amount, fewest, coin, greedy, isOnWayBack }) => [
      formatAmount(amount, unit),
      fewest,
      coin && formatAmount(coin, unit),
      greedy,
      isOnWayBack,
    ]);
  return toCsv([['amount', 'fewest', 'coin', 'greedy', 'way_back'], ...rows]);
}

/** A first reply has room for this many rows, and for the mark between its two ends. */
export const ROWS_ON_A_SCREEN = 11;
/** As many as Discord lets one field hold. */
const ROWS_IN_A_FIELD = 21;
/** Even a whole answer leaves the middle of a longer table to the CSV. */
const MOST_ROWS = 1001;

function cellsOf(format: Format, { amount, fewest, greedy, coin, isOnWayBack }: TableRow): string[] {
  const cells = [format.amount(amount), String(fewest ?? '–'), coin ? format.amount(coin) : '', String(greedy ?? '')];
  return [isOnWayBack ? '→' : '', ...cells.map((cell) => format.narrow(cell)), greedy === fewest ? '' : '✗'];
}

/** The last rows are the ones that lead to the target, so they get more of the room. */
function shownRows(format: Format, found: FewestTable): string[][] {
  const { isBrief, isFull, items } = format.detail;
  const most = Math.min(items, isBrief ? ROWS_ON_A_SCREEN : isFull ? MOST_ROWS : ROWS_IN_A_FIELD);
  const cells = (first?: number, end?: number): string[][] => found.rows(first, end).map((row) => cellsOf(format, row));
  if (found.length <= most) return cells();
  if (found.length <= ROWS_ON_A_SCREEN) format.detail.shortened = true;
  const first = Math.floor(most / 3);
  return [...cells(0, first), ['', '⋮'], ...cells(found.length - (most - first - 1))];
}

export function tableField(format: Format, known: Known<FewestTable>): Field {
  const name = t`The fewest coins for each amount`;
  if (!known.known) return { name, value: t`There is no table. ${whyStopped(known)}` };
  const found = known.value;
  const rows = shownRows(format, found);
  const wayBack = format.some(
    [...found.wayBack],
    (index) => format.amount(found.row(index).amount),
    Math.min(format.detail.items, MOST_ROWS),
  );
  const notes = present([
    wayBack.length > 1 && t`The way back is ${wayBack.join(' → ')}.`,
    rows.some((row) => row[2] === '–') && t`A dash marks an amount that cannot be paid.`,
    rows.some((row) => row[5] === '✗') && t`At ✗, greedy uses more.`,
    format.detail.isFull && found.length > MOST_ROWS && t`The option \`--csv\` prints every row.`,
  ]);
  const rule = t`Try each coin, look up the rest in an earlier row, and add 1 to the best.`;
  const columns = ['', t`Amount`, t`Fewest`, t`Coin`, t`Greedy`, ''];
  return { name, value: `${[rule, ...notes].join(' ')}\n${table([columns, ...rows])}` };
}
