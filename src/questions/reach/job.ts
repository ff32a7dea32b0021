import { type Known, known, mapKnown, valueIfKnown } from '../../compute/known.ts';
import type { Part, Scheduler } from '../../compute/scheduler.ts';
import { max, min } from '../../engine/arithmetic.ts';
import { type Purse, payableRuns, type Run } from '../../engine/reach/payable.ts';
import { gapsOf, largestPayable, purseOf, type Reach, reachOf } from '../../engine/reach/reach.ts';
import { type CoinRange, isAnyNumber, UNLIMITED } from '../../engine/stock.ts';
import { parseGenerators } from '../../input/readers/set.ts';
import { namedOnly, readCoinRange, readStock, type Stocked, stockPairs } from '../purse.ts';
import { type Limits, longestListOf, partsAsJson, roomForEntries } from '../question.ts';

export interface ReachInput extends Stocked {
  readonly range: CoinRange;
  /** The most runs that are listed. */
  readonly longestList: number;
}

/** All the payable amounts up to some amount. */
export interface Listed {
  readonly runs: readonly Run[];
  readonly upTo: bigint;
}

/** Its amounts are in lowest terms: each has been divided by `divisor`. */
export interface ReachReport extends ReachInput {
  readonly divisor: bigint;
  /** Null if the payable amounts have no end. */
  readonly largest: bigint | null;
  readonly reach: Known<Reach>;
  readonly listed: Known<Listed>;
  /** These are set only if the payable amounts have no end, and are null if the gaps have none either. */
  readonly largestGap?: Known<bigint | null>;
  readonly gapCount?: Known<bigint | null>;
  /** The reach with no coins but those that the stock names. */
  readonly fromNamed?: Reach;
}

/** A run has two ends, and so has the gap that is listed with it. */
const NUMBERS_PER_RUN = 4;
const SAMPLE_RUNS = 100;

export function readReach(values: { generators: string; coins?: string; stock?: string }, limits: Limits): ReachInput {
  const stocked = readStock(parseGenerators(values.generators), values);
  return { ...stocked, range: readCoinRange(values.coins), longestList: longestListOf(limits, NUMBERS_PER_RUN) };
}

interface Collector {
  add(run: Run): void;
  listed(): Listed;
}

/** Collects the runs up to `last`, as far as there is room. */
function collector(longestList: number, last: bigint): Collector {
  const room = roomForEntries(longestList, last);
  const runs: Run[] = [];
  let upTo = last;
  return {
    add(run): void {
      if (runs.length < room) runs.push(run);
      else upTo = min(upTo, run[0] - 1n);
    },
    listed: () => ({ runs, upTo }),
  };
}

/** The start of the list, which is within reach even if the whole is not. */
function firstRuns(purse: Purse, longestList: number, last: bigint): Listed {
  const { add, listed } = collector(longestList, last);
  for (const run of payableRuns(purse, last)) add(run);
  return listed();
}

/** Past the largest gap there is nothing to tell. If the gaps have no end, a sample of them will do. */
function trimmed({ runs, upTo }: Listed, largestGap: bigint | null): Listed {
  const end = min(upTo, largestGap ?? (runs.length > SAMPLE_RUNS ? runs[SAMPLE_RUNS][0] - 1n : upTo));
  return { runs: runs.filter(([first]) => first <= end), upTo: end };
}

type Findings = Pick<ReachReport, 'reach' | 'listed' | 'largestGap' | 'gapCount'>;

function withoutEnd(purse: Purse, start: Part<Listed>, scheduler: Scheduler): () => Findings {
  const reach = known(reachOf(purse));
  const gaps = scheduler.essential(() => gapsOf(purse));
  const gapCount = scheduler.essential(() => gaps.value?.count() ?? null);
  return () => {
    const largestGap = mapKnown(gaps.now, (found) => found?.largest ?? null);
    const listed = mapKnown(start.now, (runs) => (largestGap.known ? trimmed(runs, largestGap.value) : runs));
    return { reach, largestGap, gapCount: gapCount.now, listed };
  };
}

function withEnd(purse: Purse, start: Part<Listed>, all: Collector, scheduler: Scheduler): () => Findings {
  const reach = scheduler.essential(() => reachOf(purse, all.add));
  return () => ({
    reach: reach.now,
    listed: start.now.known && !reach.now.known ? start.now : mapKnown(reach.now, all.listed),
  });
}

export function reachJob(input: ReachInput, scheduler: Scheduler): () => ReachReport {
  const { set, stock = UNLIMITED, range, longestList } = input;
  const { purse, divisor } = purseOf(set.generators, stock, range);
  const largest = largestPayable(purse);
  const endOfStart = max(BigInt(longestList), 2n * purse.coins[0]);
  const start = scheduler.essential(() => firstRuns(purse, longestList, endOfStart), {
    share: 1 / 3,
    // If the start would be the whole list, the count finds it anyway.
    when: () => largest === null || largest > endOfStart,
  });
  const findings =
    largest === null
      ? withoutEnd(purse, start, scheduler)
      : withEnd(purse, start, collector(longestList, largest), scheduler);
  const named = namedOnly(input);
  const fromNamed = named && scheduler.extra(() => reachOf({ ...purse, stock: named }));
  return () => ({ ...input, divisor, largest, ...findings(), fromNamed: valueIfKnown(fromNamed?.now) });
}

export function reachResult(report: ReachReport): object {
  const { set, range, divisor, largest, reach, listed, largestGap, gapCount } = report;
  const scaled = (amount: bigint | null): bigint | null => amount && amount * divisor;
  return {
    generators: set.generators,
    coins: isAnyNumber(range) ? undefined : range,
    stock: stockPairs(report),
    divisor,
    ...partsAsJson({
      count: mapKnown(reach, ({ count }) => count),
      largest: known(scaled(largest)),
      firstMissing: mapKnown(reach, ({ firstMissing }) => scaled(firstMissing)),
      largestGap: largestGap && mapKnown(largestGap, scaled),
      gapCount,
      listedUpTo: mapKnown(listed, ({ upTo }) => scaled(upTo)),
      runs: mapKnown(listed, ({ runs }) => runs.map((run) => run.map(scaled))),
    }),
  };
}
