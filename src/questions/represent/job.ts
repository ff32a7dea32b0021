import { type Clock, type Known, known, OUT_OF_TIME, required, valueIfKnown } from '../../compute/schedule.ts';
import { waysToPay } from '../../engine/counting/ways.ts';
import { classicalGreedy, divisionTable, subtractionTable } from '../../engine/greedy-steps.ts';
import {
  type GreedyAndMinimal,
  greedyAndMinimal,
  greedyPayment,
  minimalPayment,
} from '../../engine/payments/choose.ts';
import { type Exchange, exchangeOf } from '../../engine/payments/exchange.ts';
import { type Neighbours, neighboursOfGap } from '../../engine/payments/neighbours.ts';
import { UNLIMITED } from '../../engine/stock.ts';
import { cost, type Vector } from '../../engine/vectors.ts';
import { type CoinSetWithTarget, parseWithTarget } from '../../input/readers/amount.ts';
import { namedOnly, readStock, type Stocked, stockPairs } from '../purse.ts';
import type { Shown } from '../shown.ts';

export const STEP_STYLES = ['subtraction', 'division'] as const;
export type StepStyle = (typeof STEP_STYLES)[number];

export interface RepresentInput extends Stocked {
  readonly set: CoinSetWithTarget;
  readonly steps?: StepStyle;
  readonly change?: boolean;
  /** The time for counting the ways to pay. */
  readonly countMs: number;
}

export interface RepresentReport extends RepresentInput {
  readonly classical: { readonly payment: Vector; readonly left: bigint };
  readonly greedy: Known<Vector | null>;
  readonly minimal: Known<Vector | null>;
  readonly ways: Known<bigint>;
  /** It is set only if change is allowed. */
  readonly exchange?: Known<Exchange | null>;
  /** The payments from the named coins alone, or null if they cannot pay. It is set only if an unnamed coin was used. */
  readonly fromNamed?: Known<GreedyAndMinimal | null>;
  /** Only for an amount that cannot be paid. */
  readonly neighbours: Known<Neighbours> | null;
  /** For an amount that a stock cannot pay, its greedy payment with no limits. */
  readonly withoutStock: Known<Vector | null> | null;
}

const NEIGHBOURS_MS = 2000;
/** Chat shows the payments meanwhile. A terminal prints once, so it only takes a glance. */
const COUNT_MS = { chat: 2000, terminal: 250 };

export function readRepresent(
  values: { generators: string; target: string; steps?: StepStyle; stock?: string; change?: boolean; ways?: boolean },
  place: keyof typeof COUNT_MS,
): RepresentInput {
  return {
    ...readStock(parseWithTarget(values.generators, values.target), values),
    steps: values.steps,
    change: values.change === true,
    countMs: values.ways ? Number.POSITIVE_INFINITY : COUNT_MS[place],
  };
}

function explainGap(report: RepresentReport, clock: Clock<RepresentReport>): RepresentReport {
  const {
    set: { generators, target },
    stock,
  } = report;
  clock.settled = report.exchange !== OUT_OF_TIME;
  const gap = { ...report, minimal: known(null), ways: known(0n) };
  // A reply about change does not explain the gap.
  if (report.exchange) return gap;
  clock.publish({ ...gap, withoutStock: stock ? OUT_OF_TIME : null, neighbours: OUT_OF_TIME });
  return {
    ...gap,
    withoutStock: stock ? clock.extra(() => greedyPayment(generators, target), NEIGHBOURS_MS) : null,
    neighbours: clock.extra(() => neighboursOfGap(generators, target, stock ?? UNLIMITED), NEIGHBOURS_MS),
  };
}

/** The coins that the stock does not name and that a payment uses. */
export function unnamedCoins({ set, named, greedy, minimal }: RepresentReport): bigint[] {
  const isUsed = (i: number): boolean => [greedy, minimal].some((payment) => valueIfKnown(payment)?.[i]);
  return set.generators.filter((_, i) => named && named[i] === undefined && isUsed(i));
}

function payFromNamed(report: RepresentReport, clock: Clock<RepresentReport>): RepresentReport['fromNamed'] {
  const stock = namedOnly(report);
  if (!stock || unnamedCoins(report).length === 0) return undefined;
  const { generators, target } = report.set;
  return clock.attempt(() => greedyAndMinimal(generators, target, stock), NEIGHBOURS_MS);
}

export function representJob(input: RepresentInput, clock: Clock<RepresentReport>): RepresentReport {
  const {
    set: { generators, target },
    stock = UNLIMITED,
  } = input;
  // Some time is kept for the exact payment, which is worth showing even if the best exchange is out of reach.
  const exchange = input.change
    ? clock.attempt(() => exchangeOf(generators, stock, target), 0.8 * clock.remainingMs)
    : undefined;
  const greedy = clock.attempt(() => greedyPayment(generators, target, stock));
  const rest = greedy.known ? OUT_OF_TIME : greedy;
  const classical = classicalGreedy(generators, target, stock);
  const report = {
    ...input,
    exchange,
    classical,
    greedy,
    minimal: rest,
    ways: rest,
    neighbours: null,
    withoutStock: null,
  };
  if (!greedy.known) return report;
  const payment = greedy.value;
  if (!payment) return explainGap(report, clock);
  clock.publish(report);
  const compared = { ...report, minimal: clock.attempt(() => minimalPayment(generators, target, payment, stock)) };
  clock.settled = compared.minimal !== OUT_OF_TIME && exchange !== OUT_OF_TIME;
  const paid = { ...compared, fromNamed: payFromNamed(compared, clock) };
  // A reply about change does not show the count.
  if (exchange && Number.isFinite(input.countMs)) return paid;
  clock.publish(paid);
  return { ...paid, ways: clock.attempt(() => waysToPay(generators, stock, target), input.countMs) };
}

export function representShows(report: RepresentReport): Shown[] {
  const [greedy, minimal, withoutStock] = [report.greedy, report.minimal, report.withoutStock].map(valueIfKnown);
  const fromNamed = valueIfKnown(report.fromNamed ?? null);
  const exchange = valueIfKnown(report.exchange ?? null);
  const counterexample = greedy && minimal && cost(minimal) < cost(greedy) ? minimal : undefined;
  // With a stock, greedy can overpay even though the set is greedy.
  const hasVerdict = counterexample !== undefined && !report.stock;
  const payments = [
    greedy,
    minimal,
    withoutStock,
    fromNamed?.greedy,
    fromNamed?.minimal,
    exchange?.paid,
    exchange?.change,
  ];
  return [{ generators: report.set.generators, hasVerdict, counterexample, payments }];
}

/** In JSON, as in the paper's Table 1, a run longer than this has its middle left out. */
const LONGEST_RUN = 1000n;

export function representResult(report: RepresentReport): object {
  const {
    set: { generators, target },
    steps,
    classical,
  } = report;
  const [greedy, minimal] = [report.greedy, report.minimal].map(required);
  const table = steps === 'division' ? divisionTable : subtractionTable;
  return {
    generators,
    target,
    classical: classical.left === 0n ? classical.payment : null,
    greedy,
    minimal,
    ways: valueIfKnown(report.ways) ?? null,
    stock: stockPairs(report),
    exchange: report.exchange && required(report.exchange),
    unnamed: unnamedCoins(report).length > 0 ? unnamedCoins(report) : undefined,
    fromNamed: report.fromNamed && valueIfKnown(report.fromNamed),
    steps: steps && greedy && table(generators, target, greedy, LONGEST_RUN),
  };
}
