import { type Clock, type Known, known, OUT_OF_TIME, valueIfKnown } from '../../compute/schedule.ts';
import { max, min } from '../../engine/arithmetic.ts';
import { type CoinRange, isAnyNumber } from '../../engine/coin-range.ts';
import type { Run } from '../../engine/reach/amount-sets.ts';
import { gapsOf } from '../../engine/reach/gaps.ts';
import { type Purse, payableRuns } from '../../engine/reach/payable.ts';
import { largestPayable, purseOf, type Reach, reachOf } from '../../engine/reach/reach.ts';
import { UNLIMITED } from '../../engine/stock.ts';
import { parseGenerators } from '../../input/readers/set.ts';
import { partsAsJson, roomForEntries } from '../parts.ts';
import { namedOnly, readCoinRange, readStock, type Stocked, stockPairs } from '../purse.ts';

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

/** In chat, a longer list would make the attached answer too large. */
const LONGEST_LIST = { chat: 5000, terminal: 1_000_000 };
const SAMPLE_RUNS = 100;

export function readReach(
  values: { generators: string; coins?: string; stock?: string },
  place: keyof typeof LONGEST_LIST,
): ReachInput {
  const stocked = readStock(parseGenerators(values.generators), values);
  return { ...stocked, range: readCoinRange(values.coins), longestList: LONGEST_LIST[place] };
}

/** Collects the runs up to `last`, as far as there is room. */
function collector(longestList: number, last: bigint): { add(run: Run): void; listed(): Listed } {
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

function withGaps(report: ReachReport, purse: Purse, clock: Clock<ReachReport>): ReachReport {
  const started = { ...report, reach: known(reachOf(purse)), largestGap: OUT_OF_TIME, gapCount: OUT_OF_TIME };
  clock.publish(started);
  const gaps = clock.attempt(() => gapsOf(purse));
  if (!gaps.known) return { ...started, largestGap: gaps, gapCount: gaps };
  const largestGap = gaps.value?.largest ?? null;
  const gapCount = clock.attempt(() => gaps.value?.count() ?? null);
  const listed = report.listed.known ? known(trimmed(report.listed.value, largestGap)) : report.listed;
  return { ...started, largestGap: known(largestGap), gapCount, listed };
}

function withEnd(report: ReachReport, purse: Purse, largest: bigint, clock: Clock<ReachReport>): ReachReport {
  clock.publish(report);
  const { add, listed } = collector(report.longestList, largest);
  const reach = clock.attempt(() => reachOf(purse, add));
  if (reach.known) return { ...report, reach, listed: known(listed()) };
  return { ...report, reach, listed: report.listed.known ? report.listed : reach };
}

export function reachJob(input: ReachInput, clock: Clock<ReachReport>): ReachReport {
  const { purse, divisor } = purseOf(input.set.generators, input.stock ?? UNLIMITED, input.range);
  const largest = largestPayable(purse);
  const endOfStart = max(BigInt(input.longestList), 2n * purse.coins[0]);
  // If the start would be the whole list, the count finds it anyway.
  const listed =
    largest !== null && largest <= endOfStart
      ? OUT_OF_TIME
      : clock.attempt(() => firstRuns(purse, input.longestList, endOfStart), clock.remainingMs / 3);
  const started = { ...input, divisor, largest, listed, reach: OUT_OF_TIME };
  const report = largest === null ? withGaps(started, purse, clock) : withEnd(started, purse, largest, clock);
  clock.settled = clock.complete;
  const stock = namedOnly(input);
  if (stock) clock.publish(report);
  return { ...report, fromNamed: stock && valueIfKnown(clock.extra(() => reachOf({ ...purse, stock }))) };
}

export function reachResult(report: ReachReport): object {
  const { set, range, divisor, largest, reach, listed, largestGap, gapCount } = report;
  const scaled = (amount: bigint | null): bigint | null => amount && amount * divisor;
  const from = <T>(part: Known<T>, pick: (value: T) => unknown): Known<unknown> =>
    part.known ? known(pick(part.value)) : part;
  return {
    generators: set.generators,
    coins: isAnyNumber(range) ? undefined : range,
    stock: stockPairs(report),
    divisor,
    ...partsAsJson({
      count: from(reach, ({ count }) => count),
      largest: known(scaled(largest)),
      firstMissing: from(reach, ({ firstMissing }) => scaled(firstMissing)),
      largestGap: largestGap && from(largestGap, scaled),
      gapCount,
      listedUpTo: from(listed, ({ upTo }) => scaled(upTo)),
      runs: from(listed, ({ runs }) => runs.map((run) => run.map(scaled))),
    }),
  };
}
