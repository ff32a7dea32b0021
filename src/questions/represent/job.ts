import { type Known, required, valueIfKnown } from '../../compute/known.ts';
import type { Scheduler } from '../../compute/scheduler.ts';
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
import type { Limits, Shown } from '../question.ts';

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

const EXTRA_MS = 2000;

export function readRepresent(
  values: { generators: string; target: string; steps?: StepStyle; stock?: string; change?: boolean; ways?: boolean },
  { patienceMs }: Limits,
): RepresentInput {
  return {
    ...readStock(parseWithTarget(values.generators, values.target), values),
    steps: values.steps,
    change: values.change === true,
    countMs: values.ways ? Number.POSITIVE_INFINITY : Math.min(patienceMs, EXTRA_MS),
  };
}

type Paid = RepresentInput & Pick<RepresentReport, 'greedy' | 'minimal'>;

/** The coins that the stock does not name and that a payment uses. */
export function unnamedCoins({ set, named, greedy, minimal }: Paid): bigint[] {
  const isUsed = (i: number): boolean => [greedy, minimal].some((payment) => valueIfKnown(payment)?.[i]);
  return set.generators.filter((_, i) => named && named[i] === undefined && isUsed(i));
}

export function representJob(input: RepresentInput, scheduler: Scheduler): () => RepresentReport {
  const { set, stock = UNLIMITED, change, countMs } = input;
  const { generators, target } = set;
  const classical = classicalGreedy(generators, target, stock);
  // Some time is kept for the exact payment, which is worth showing even if the best exchange is out of reach.
  const exchange = scheduler.essential(() => exchangeOf(generators, stock, target), { share: 0.8, when: () => change });
  const greedy = scheduler.essential(() => greedyPayment(generators, target, stock));
  const minimal = scheduler.essential(() => greedy.value && minimalPayment(generators, target, greedy.value, stock));
  const paid = (): Paid => ({ ...input, greedy: greedy.now, minimal: minimal.now });

  // A reply about change neither explains a gap nor shows the count.
  const explainsGap = (): boolean => !change && valueIfKnown(greedy.now) === null;
  const ifGap = { mostMs: EXTRA_MS, when: explainsGap };
  const ifStockFails = { ...ifGap, when: () => input.stock && explainsGap() };
  const withoutStock = scheduler.extra(() => greedyPayment(generators, target), ifStockFails);
  const neighbours = scheduler.extra(() => neighboursOfGap(generators, target, stock), ifGap);
  const fromNamed = scheduler.extra(() => greedyAndMinimal(generators, target, namedOnly(input)), {
    mostMs: EXTRA_MS,
    isInResult: true,
    when: () => namedOnly(input) && unnamedCoins(paid()).length > 0,
  });
  const count = (): bigint => (greedy.value ? waysToPay(generators, stock, target) : 0n);
  const ways = Number.isFinite(countMs)
    ? scheduler.extra(count, { mostMs: countMs, isInResult: true, when: () => !change || !valueIfKnown(greedy.now) })
    : scheduler.essential(count);
  return () => ({
    ...paid(),
    classical,
    exchange: exchange.ifWanted ?? undefined,
    withoutStock: withoutStock.ifWanted,
    neighbours: neighbours.ifWanted,
    fromNamed: fromNamed.ifWanted ?? undefined,
    ways: ways.now,
  });
}

export function representShows(report: RepresentReport): Shown[] {
  const [greedy, minimal, withoutStock] = [report.greedy, report.minimal, report.withoutStock].map(valueIfKnown);
  const fromNamed = valueIfKnown(report.fromNamed);
  const exchange = valueIfKnown(report.exchange);
  const counterexample = greedy && minimal && cost(minimal) < cost(greedy) ? minimal : undefined;
  // With a stock, greedy can overpay even though the set is greedy.
  const hasVerdict = counterexample !== undefined && !report.stock;
  const others = [withoutStock, fromNamed?.greedy, fromNamed?.minimal, exchange?.paid, exchange?.change];
  const payments = [greedy, minimal, ...others];
  return [{ generators: report.set.generators, hasVerdict, counterexample, payments }];
}

/** In JSON, as in the paper's Table 1, a run longer than this has its middle left out. */
const LONGEST_RUN = 1000n;

export function representResult(report: RepresentReport): object {
  const { set, steps, classical } = report;
  const { generators, target } = set;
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
