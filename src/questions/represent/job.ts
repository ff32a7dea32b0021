import { type Known, required, valueIfKnown } from '../../compute/known.ts';
import type { Scheduler } from '../../compute/scheduler.ts';
import { gcdOf } from '../../engine/arithmetic.ts';
import { waysToPay } from '../../engine/counting/ways.ts';
import { overLimit } from '../../engine/errors.ts';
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
import { msg } from '../../language/translate.ts';
import { present } from '../../replies/view.ts';
import { namedOnly, readStock, type Stocked, stockPairs } from '../purse.ts';
import { type Limits, longestListOf, roomForEntries, type Shown } from '../question.ts';
import { FewestTable, ROWS_ON_A_SCREEN, tableCsv } from './table.ts';

export const STEP_STYLES = [msg('subtraction'), msg('division'), msg('table')] as const;
export type StepStyle = (typeof STEP_STYLES)[number];

export interface RepresentInput extends Stocked {
  readonly set: CoinSetWithTarget;
  readonly steps?: StepStyle;
  readonly change?: boolean;
  /** The time for counting the ways to pay. */
  readonly countMs: number;
  readonly mostRows: number;
  readonly wantsCsv: boolean;
  readonly attachesFiles: boolean;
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
  /** A minimal payment of each of those that is not 0. */
  readonly nearestPayments: readonly Vector[];
  /** It is set only if `steps` asks for it. */
  readonly table: Known<FewestTable> | null;
  /** That table, if it was asked for as CSV or is too long to show. */
  readonly csv: Known<string> | null;
  /** For an amount that a stock cannot pay, its greedy payment with no limits. */
  readonly withoutStock: Known<Vector | null> | null;
}

const EXTRA_MS = 2000;
/** A row of the table takes little room, as it goes only into a CSV. */
const ROW_ROOM = 1 / 5;

export function readRepresent(
  values: {
    generators: string;
    target: string;
    steps?: StepStyle;
    stock?: string;
    change?: boolean;
    ways?: boolean;
    csv?: boolean;
  },
  limits: Limits,
): RepresentInput {
  return {
    ...readStock(parseWithTarget(values.generators, values.target), values),
    steps: values.csv ? 'table' : values.steps,
    change: values.change === true,
    countMs: values.ways ? Number.POSITIVE_INFINITY : Math.min(limits.patienceMs, EXTRA_MS),
    mostRows: longestListOf(limits, ROW_ROOM),
    wantsCsv: values.csv === true,
    attachesFiles: limits.attachesFiles,
  };
}

type Paid = RepresentInput & Pick<RepresentReport, 'greedy' | 'minimal'>;

/** The coins that the stock does not name and that a payment uses. */
export function unnamedCoins({ set, named, greedy, minimal }: Paid): bigint[] {
  const isUsed = (i: number): boolean => [greedy, minimal].some((payment) => valueIfKnown(payment)?.[i]);
  return set.generators.filter((_, i) => named && named[i] === undefined && isUsed(i));
}

function tableOf({ set, stock, mostRows }: RepresentInput): FewestTable {
  if (stock)
    throw overLimit`table-with-stock: A table needs unlimited coins. With a stock, the best payment of the rest may have used up the coin.`;
  // Long amounts take more room.
  return new FewestTable(set, Math.floor(roomForEntries(mostRows, gcdOf(set.generators))));
}

export function representJob(input: RepresentInput, scheduler: Scheduler): () => RepresentReport {
  const { set, stock = UNLIMITED, change, countMs } = input;
  const { generators, target } = set;
  const classical = classicalGreedy(generators, target, stock);
  // Some time is kept for the exact payment, which is worth showing even if the best exchange is out of reach.
  const exchange = scheduler.essential(() => exchangeOf(generators, stock, target), { share: 0.8, when: () => change });
  const greedy = scheduler.essential(() => greedyPayment(generators, target, stock));
  const minimal = scheduler.essential(() => greedy.value && minimalPayment(generators, target, greedy.value, stock));
  const table = scheduler.essential(() => tableOf(input), { when: () => input.steps === 'table' });
  const isLong = (): boolean => table.now.known && table.value.length > ROWS_ON_A_SCREEN;
  const csv = scheduler.essential(() => tableCsv(set, table.value), {
    when: () => input.wantsCsv || (input.attachesFiles && isLong()),
  });
  const paid = (): Paid => ({ ...input, greedy: greedy.now, minimal: minimal.now });

  // A reply about change neither explains a gap nor shows the count.
  const explainsGap = (): boolean => !change && valueIfKnown(greedy.now) === null;
  const ifGap = { mostMs: EXTRA_MS, when: explainsGap };
  const ifStockFails = { ...ifGap, when: () => input.stock && explainsGap() };
  const withoutStock = scheduler.extra(() => greedyPayment(generators, target), ifStockFails);
  const neighbours = scheduler.extra(() => neighboursOfGap(generators, target, stock), ifGap);
  const payNeighbours = (): Vector[] =>
    present(Object.values(neighbours.value)).map(
      (amount) => (greedyAndMinimal(generators, amount, stock) as GreedyAndMinimal).minimal,
    );
  const nearestPayments = scheduler.extra(payNeighbours, ifGap);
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
    nearestPayments: valueIfKnown(nearestPayments.now) ?? [],
    table: table.ifWanted,
    csv: csv.ifWanted,
    fromNamed: fromNamed.ifWanted ?? undefined,
    ways: ways.now,
  });
}

export function representShows(report: RepresentReport): Shown[] {
  const [greedy, minimal, withoutStock] = [report.greedy, report.minimal, report.withoutStock].map(valueIfKnown);
  const fromNamed = valueIfKnown(report.fromNamed);
  const exchange = valueIfKnown(report.exchange);
  const counterexample = greedy && minimal && cost(minimal) < cost(greedy) ? minimal : undefined;
  const others = [withoutStock, fromNamed?.greedy, fromNamed?.minimal, exchange?.paid, exchange?.change];
  const payments = [greedy, minimal, ...others, ...report.nearestPayments];
  return [{ generators: report.set.generators, counterexample, payments }];
}

/** In JSON, as in the paper's Table 1, a run longer than this has its middle left out. */
const LONGEST_RUN = 1000n;

export function representResult(report: RepresentReport): object {
  const { set, steps, classical } = report;
  const { generators, target } = set;
  const [greedy, minimal] = [report.greedy, report.minimal].map(required);
  const stepsOf = steps === 'division' ? divisionTable : subtractionTable;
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
    steps: report.table
      ? required(report.table).rows()
      : steps && greedy && stepsOf(generators, target, greedy, LONGEST_RUN),
  };
}
