import type { Unknown } from '../../compute/known.ts';
import type { Scheduler } from '../../compute/scheduler.ts';
import { lazy } from '../../engine/budget.ts';
import { badInput } from '../../engine/errors.ts';
import { fitsMemory } from '../../engine/limits.ts';
import { type CoinSet, parseGenerators } from '../../input/readers/set.ts';
import { toCsv } from '../../replies/csv.ts';
import type { Candidate } from '../../scans/candidate.ts';
import { type Census, censusScan, keptCoins, type SetsRange } from '../../scans/census.ts';
import {
  addTally,
  type ByValue,
  countSet,
  searchOf,
  sortedByValue,
  type Tally,
  type ValueCounts,
} from '../../scans/tally.ts';

export interface CensusInput {
  /** Its condition and its property are written as they were read. */
  readonly census: Census;
  /** The coins to keep. */
  readonly set?: CoinSet;
}

function asRead(census: Census): Census {
  const { where, by } = searchOf(census);
  return { ...census, where: where?.text, by: by?.text };
}

type SetsValues = Omit<SetsRange, 'keep'> & { readonly keep?: string; readonly by?: string };

export function readCensusOfSets({ size, min, max, minimal, coprime, keep, where, by }: SetsValues): CensusInput {
  const set = keep === undefined ? undefined : parseGenerators(keep);
  if (set && set.unit.places > 0)
    throw badInput`keep-not-whole: A census has whole coins, so write \`keep\` without decimals, as in \`1, 5, 10\`.`;
  const kept = set && keptCoins({ size, keep: set.generators });
  return { census: asRead({ of: 'sets', size, min, max, minimal, coprime, keep: kept, where, by }), set };
}

export function readCensusByGenus({ max, where, by }: Pick<Census, 'max' | 'where' | 'by'>): CensusInput {
  return { census: asRead({ of: 'genus', max, where, by }) };
}

/** A set that meets the condition. */
export type Found = Pick<Candidate, 'group' | 'generators' | 'failure'>;

export const keptOf = ({ group, generators, failure }: Candidate): Found => ({
  group,
  generators: [...generators],
  failure,
});

/** It is made when it is first asked for, and only once, though fitting a reply renders it many times. */
export const csvOfFound = (found: readonly Found[]): (() => string) =>
  lazy(() =>
    toCsv([
      ['generators', 'greedy', 'counterexample'],
      ...found.map(({ generators, failure }) => [generators.join(' '), !failure, failure || null]),
    ]),
  );

export interface CensusReport {
  readonly census: Census;
  readonly tallies: readonly Tally[];
  readonly byValue: readonly ValueCounts[];
  /** The first of the sets that meet the condition, if there is one. */
  readonly found: readonly Found[];
  foundCsv(): string;
  readonly unfinished: {
    readonly why: Unknown;
    readonly neededMs: number | null;
    /** Every set whose largest generator, or whose genus, is at most this has been counted, and no other. */
    readonly coveredUpTo: number;
  } | null;
}

/** The counts for each value of `by`, or else for each largest coin or genus. */
export function groupedCounts({ census, tallies, byValue }: CensusReport): readonly Omit<ValueCounts, 'notGreedy'>[] {
  return census.by ? byValue : tallies.map(({ group, sets, greedy }) => ({ value: String(group), sets, greedy }));
}

/** How many coins the sets in the CSV may have in all. That keeps it below 4 MB. */
const MOST_LISTED_COINS = 300_000;
/** The bytes of memory to allow for each of them, with the copies of the CSV on its way to Discord. */
const COIN_COST = 200;
/** The reply needs the rest of the time. */
const COUNTING_SHARE = 0.96;
const SETS_BETWEEN_CHECKS = 64;

export function censusJob({ census }: CensusInput, scheduler: Scheduler): () => CensusReport {
  const scan = censusScan(census);
  const search = searchOf(census);
  // A plain census that runs out of time is still the census of a smaller range, so it gets all the time.
  const isSearch = Boolean(search.where || search.by);
  const chunkCount = lazy(() => scan.chunkCount());
  const counted: Tally[] = [];
  const found: Found[] = [];
  let chunksBegun = 0;
  let sets = 0;
  let listedCoins = 0;

  function visit(set: Candidate): void {
    if (isSearch && ++sets % SETS_BETWEEN_CHECKS === 0) {
      scheduler.keepPace(() => chunksBegun / chunkCount());
      scheduler.showProgress();
    }
    if (!countSet(counted, search, set) || !search.where) return;
    listedCoins += set.generators.length;
    if (listedCoins <= MOST_LISTED_COINS && fitsMemory(COIN_COST * listedCoins)) found.push(keptOf(set));
  }
  function countAll(): void {
    for (const chunk of scan.chunks()) {
      chunksBegun++;
      scan.run(chunk, visit);
      scheduler.showProgress();
    }
  }
  const counting = scheduler.essential(countAll, { share: COUNTING_SHARE });

  return () => {
    const { now } = counting;
    // The latest group may be only partly counted.
    const coveredUpTo = now.known ? Number.POSITIVE_INFINITY : (counted.at(-1)?.group ?? 0) - 1;
    const isCovered = ({ group }: Tally | Found): boolean => group <= coveredUpTo;
    const tallies: Tally[] = [];
    const byValue: ByValue = new Map();
    for (const tally of counted.filter(isCovered)) addTally(tallies, byValue, tally);
    const unfinished = now.known ? null : { why: now, neededMs: scheduler.neededMs, coveredUpTo };
    const covered = found.filter(isCovered);
    return {
      census,
      tallies,
      byValue: sortedByValue(byValue),
      found: covered,
      foundCsv: csvOfFound(covered),
      unfinished,
    };
  };
}
