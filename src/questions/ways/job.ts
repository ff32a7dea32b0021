import { type Clock, type Known, known, OUT_OF_TIME, valueIfKnown } from '../../compute/schedule.ts';
import { ANY_NUMBER, type CoinRange, isAnyNumber } from '../../engine/coin-range.ts';
import { paymentsOf } from '../../engine/counting/payments.ts';
import { type Spread, spreadOf } from '../../engine/counting/spread.ts';
import { waysToPay } from '../../engine/counting/ways.ts';
import { greedyPayment } from '../../engine/payments/choose.ts';
import { tillFor } from '../../engine/payments/till.ts';
import { UNLIMITED } from '../../engine/stock.ts';
import { cost, type Vector } from '../../engine/vectors.ts';
import { type CoinSetWithTarget, parseWithTarget } from '../../input/readers/amount.ts';
import { DETAIL_ITEMS } from '../../replies/fit.ts';
import { partsAsJson } from '../parts.ts';
import { readCoinRange, readStock, type Stocked, stockPairs } from '../purse.ts';
import type { Shown } from '../shown.ts';
import { wholeCsv } from './csv.ts';

export interface WaysInput extends Stocked {
  readonly set: CoinSetWithTarget;
  readonly range: CoinRange;
  /** The place in the list of the first payment to show, counted from 1. */
  readonly from: number;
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

const PATIENCE_MS = 2000;
const MOST_BARS = 100n;

export function readWays(
  values: { generators: string; target: string; coins?: string; stock?: string; from?: number; limit?: number },
  place: 'chat' | 'terminal',
): WaysInput {
  return {
    ...readStock(parseWithTarget(values.generators, values.target), values),
    range: readCoinRange(values.coins),
    from: values.from ?? 1,
    isListed: place === 'chat',
    patienceMs: values.limit === undefined ? PATIENCE_MS : Number.POSITIVE_INFINITY,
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

/** Goes on with a list whose first payment is known. What was found before time ran out is kept. */
function excerptOf(input: WaysInput, first: Vector, rest: Iterable<Vector>, clock: Clock<WaysReport>): Excerpt {
  const payments = input.from === 1 ? [first] : [];
  const isLast = clock.attempt(() => {
    let place = 1;
    for (const payment of rest) {
      if (payments.length === DETAIL_ITEMS) return false;
      if (++place >= input.from) payments.push(payment);
    }
    return true;
  }, clock.remainingMs / 2);
  return { payments, isLast };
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
  const [shortest, longest] = [ofAll(report.fewest), ofAll(report.most, 'most')];
  const till = set.target > 0n && tillFor(set.generators, stock, set.target);
  if (!till || !shortest || !longest || cost(shortest) === cost(longest)) return undefined;
  return { shortest, spread: spreadOf(till, cost(shortest), cost(longest), MOST_BARS) };
}

/** Only the start of the list has the chart and the file. */
function withExtras(report: WaysReport, clock: Clock<WaysReport>): WaysReport {
  if (report.from > 1) return report;
  clock.publish(report);
  const count = valueIfKnown(report.count);
  const overview = valueIfKnown(clock.extra(() => overviewOf(report)));
  const csv =
    report.isListed && count ? clock.extra(() => wholeCsv(report.set, count, listOf(report)), PATIENCE_MS) : null;
  return { ...report, overview, csv: valueIfKnown(csv) };
}

export function waysJob(input: WaysInput, clock: Clock<WaysReport>): WaysReport {
  const { set, stock = UNLIMITED, range, patienceMs } = input;
  const greedy = clock.attempt(() => greedyPayment(set.generators, set.target, stock), patienceMs);
  const none = { ...input, greedy, fewest: known(null), most: known(null), count: known(0n) };
  if (greedy.known && !greedy.value) return { ...none, nearest: known([]) };
  const withNearest = (): WaysReport =>
    withExtras({ ...none, nearest: clock.attempt(() => nearestOf(input), patienceMs) }, clock);

  const list = listOf(input);
  const fewest = clock.attempt(() => list.next().value || null, 0.7 * clock.remainingMs);
  const first = valueIfKnown(fewest);
  if (first === null) return withNearest();
  const started = { ...input, greedy, fewest, most: OUT_OF_TIME, count: OUT_OF_TIME };
  clock.publish(started);
  const listed = { ...started, excerpt: first && input.isListed ? excerptOf(input, first, list, clock) : undefined };
  clock.publish(listed);
  const count = clock.attempt(() => waysToPay(set.generators, stock, set.target, range), patienceMs);
  if (count.known && count.value === 0n) return withNearest();
  const most = first ? clock.attempt(() => firstOf(listOf(input, range, 'most')), patienceMs) : fewest;
  clock.settled = clock.complete;
  return withExtras({ ...listed, count, most }, clock);
}

export function waysShows(report: WaysReport): Shown[] {
  const [greedy, fewest, most] = [report.greedy, report.fewest, report.most].map(valueIfKnown);
  const nearest = valueIfKnown(report.nearest ?? null) ?? [];
  const payments = [greedy, fewest, most, ...nearest, ...(report.excerpt?.payments ?? [])];
  // The chart shows that greedy can be beaten, even where no such payment is listed.
  const shortest = report.overview?.shortest ?? fewest ?? nearest[0];
  const counterexample = greedy && shortest && cost(shortest) < cost(greedy) ? shortest : undefined;
  return [{ generators: report.set.generators, hasVerdict: counterexample && !report.stock, counterexample, payments }];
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
