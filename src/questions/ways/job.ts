import { type Known, known, valueIfKnown } from '../../compute/known.ts';
import type { Scheduler } from '../../compute/scheduler.ts';
import { type Spread, spreadOf } from '../../engine/counting/by-length.ts';
import { paymentsOf } from '../../engine/counting/listing.ts';
import { waysToPay } from '../../engine/counting/ways.ts';
import { greedyPayment } from '../../engine/payments/choose.ts';
import { tillFor } from '../../engine/payments/till.ts';
import { ANY_NUMBER, type CoinRange, isAnyNumber, UNLIMITED } from '../../engine/stock.ts';
import { cost, type Vector } from '../../engine/vectors.ts';
import { formatAmount } from '../../input/money/amounts.ts';
import { type CoinSetWithTarget, parseWithTarget } from '../../input/readers/amount.ts';
import type { CoinSet } from '../../input/readers/set.ts';
import { toCsv } from '../../replies/csv.ts';
import { DETAIL_ITEMS } from '../../replies/fit.ts';
import { readCoinRange, readStock, type Stocked, stockPairs } from '../purse.ts';
import { type Limits, partsAsJson, type Shown } from '../question.ts';

export interface WaysInput extends Stocked {
  readonly set: CoinSetWithTarget;
  readonly range: CoinRange;
  /** The place in the list of the first payment to show, counted from 1. */
  readonly from: number;
  /** Whether this page of the list has the chart and the file. */
  readonly hasFiles: boolean;
  /** A terminal prints the list as it is found, so its report holds none of it. */
  readonly isListed: boolean;
  /** The time for each part that could hold back the list. */
  readonly patienceMs: number;
}

/** A part of the list. */
export interface Excerpt {
  readonly payments: readonly Vector[];
  /** Whether the list ends with these. */
  readonly isLast: Known<boolean>;
}

export interface WaysReport extends WaysInput {
  /** Greedy takes no notice of the range. It is null if the amount cannot be paid with any number of coins. */
  readonly greedy: Known<Vector | null>;
  /** These are null if there is no payment in the range. */
  readonly fewest: Known<Vector | null>;
  readonly most: Known<Vector | null>;
  readonly count: Known<bigint>;
  readonly excerpt?: Excerpt;
  /** If there is no payment in the range, the nearest one below it and the nearest above, where those exist. */
  readonly nearest?: Known<readonly Vector[]>;
  /** For the chart, which has the payments of all lengths. */
  readonly overview?: { readonly shortest: Vector; readonly spread: Spread };
  readonly csv?: string;
}

const CSV_MS = 2000;
const MOST_BARS = 100n;

export function readWays(
  values: { generators: string; target: string; coins?: string; stock?: string; from?: number },
  { patienceMs, repeatsFiles = false }: Limits,
): WaysInput {
  const { from = 1 } = values;
  return {
    ...readStock(parseWithTarget(values.generators, values.target), values),
    range: readCoinRange(values.coins),
    from,
    hasFiles: repeatsFiles || from === 1,
    isListed: true,
    patienceMs,
  };
}

export function listOf(
  input: WaysInput,
  range: CoinRange = input.range,
  first?: 'most',
): Generator<Vector, void, void> {
  return paymentsOf(input.set.generators, input.stock ?? UNLIMITED, input.set.target, range, first);
}

function firstOf(payments: Iterable<Vector>): Vector | null {
  const [first = null] = payments;
  return first;
}

/** Goes on with a list whose first payment is known, and says whether it came to the end. */
function fillPage(page: Vector[], from: number, first: Vector, rest: Iterable<Vector>): boolean {
  if (from === 1) page.push(first);
  let place = 1;
  for (const payment of rest) {
    if (page.length === DETAIL_ITEMS) return false;
    if (++place >= from) page.push(payment);
  }
  return true;
}

/** A larger file would hold up the reply. */
const MOST_CSV_BYTES = 2 * 2 ** 20;

export const csvHeader = ({ generators, unit }: CoinSet): string =>
  toCsv([['coins', ...generators.map((coin) => formatAmount(coin, unit))]]);

/** Counts are only digits, so they need no quoting. */
export const csvRow = (payment: Vector): string => `${cost(payment)},${payment.join()}\n`;

/** All the payments, or undefined if they do not fit. */
function wholeCsv(set: CoinSet, count: bigint, payments: Iterable<Vector>): string | undefined {
  if (2n * count * BigInt(set.generators.length + 1) > MOST_CSV_BYTES) return undefined;
  const rows = [csvHeader(set)];
  let bytes = 0;
  for (const payment of payments) {
    const row = csvRow(payment);
    bytes += row.length;
    if (bytes > MOST_CSV_BYTES) return undefined;
    rows.push(row);
  }
  return rows.join('');
}

function nearestOf(input: WaysInput): Vector[] {
  const { min, max } = input.range;
  const below = min > 0n && firstOf(listOf(input, { min: 0n, max: min - 1n }, 'most'));
  const above = max !== null && firstOf(listOf(input, { min: max + 1n, max: null }));
  return [below, above].flatMap((payment) => (payment ? [payment] : []));
}

function overviewOf(report: WaysReport): WaysReport['overview'] {
  const { set, stock = UNLIMITED, range } = report;
  const ofAll = (part: Known<Vector | null>, first?: 'most'): Vector | null =>
    (isAnyNumber(range) && valueIfKnown(part)) || firstOf(listOf(report, ANY_NUMBER, first));
  const shortest = ofAll(report.fewest);
  const longest = ofAll(report.most, 'most');
  const till = set.target > 0n && tillFor(set.generators, stock, set.target);
  if (!till || !shortest || !longest || cost(shortest) === cost(longest)) return undefined;
  return { shortest, spread: spreadOf(till, cost(shortest), cost(longest), MOST_BARS) };
}

export function waysJob(input: WaysInput, scheduler: Scheduler): () => WaysReport {
  const { set, stock = UNLIMITED, range, from, isListed, patienceMs: mostMs } = input;
  const list = listOf(input);
  // What was found before time ran out is kept.
  const page: Vector[] = [];
  const isEmpty = (): boolean =>
    valueIfKnown(greedy.now) === null || valueIfKnown(fewest.now) === null || valueIfKnown(count.now) === 0n;
  const hasPayments = (): boolean => !isEmpty();
  const ifAny = { mostMs, when: hasPayments };
  const payGreedily = (): Vector | null => greedyPayment(set.generators, set.target, stock);
  const findNearest = (): Vector[] => (valueIfKnown(greedy.now) === null ? [] : nearestOf(input));

  const greedy = scheduler.essential(payGreedily, { mostMs, hasTrial: true });
  const fewest = scheduler.essential(() => list.next().value || null, { share: 0.7, when: hasPayments });
  const isLast = scheduler.essential(() => fillPage(page, from, fewest.value as Vector, list), {
    share: 1 / 2,
    when: () => isListed && valueIfKnown(fewest.now),
  });
  const count = scheduler.essential(() => waysToPay(set.generators, stock, set.target, range), ifAny);
  const most = scheduler.essential(() => fewest.value && firstOf(listOf(input, range, 'most')), ifAny);
  const nearest = scheduler.essential(findNearest, { mostMs, when: isEmpty });

  function essentials(): WaysReport {
    const report = { ...input, greedy: greedy.now };
    if (isEmpty()) return { ...report, fewest: known(null), most: known(null), count: known(0n), nearest: nearest.now };
    const excerpt = isLast.ifWanted ? { payments: page, isLast: isLast.now } : undefined;
    return { ...report, fewest: fewest.now, most: most.now, count: count.now, excerpt };
  }
  const hasFiles = (): boolean => input.hasFiles && valueIfKnown(greedy.now) !== null;
  const overview = scheduler.extra(() => overviewOf(essentials()), { when: hasFiles });
  const csv = scheduler.extra(() => wholeCsv(set, count.value, listOf(input)), {
    mostMs: CSV_MS,
    when: () => hasFiles() && isListed && valueIfKnown(count.now),
  });
  return () => ({ ...essentials(), overview: valueIfKnown(overview.now), csv: valueIfKnown(csv.now) });
}

export function waysShows(report: WaysReport): Shown[] {
  const [greedy, fewest, most] = [report.greedy, report.fewest, report.most].map(valueIfKnown);
  const nearest = valueIfKnown(report.nearest) ?? [];
  const payments = [greedy, fewest, most, ...nearest, ...(report.excerpt?.payments ?? [])];
  // The chart shows that greedy can be beaten, even where no such payment is listed.
  const shortest = report.overview?.shortest ?? fewest ?? nearest[0];
  const counterexample = greedy && shortest && cost(shortest) < cost(greedy) ? shortest : undefined;
  return [{ generators: report.set.generators, counterexample, payments }];
}

export function waysResult(report: WaysReport): object {
  const { set, range, count, greedy, fewest, most, nearest } = report;
  return {
    generators: set.generators,
    target: set.target,
    coins: isAnyNumber(range) ? undefined : range,
    stock: stockPairs(report),
    ...partsAsJson({ count, greedy, fewest, most, nearest }),
  };
}
