import { t } from '../../language/translate.ts';
import { min } from '../arithmetic.ts';
import { type Generators, type Integer, sortedSet, toAmount, toGenerators } from '../generators.ts';
import { greedyPayment } from '../payments/choose.ts';
import { type Verdict, verdictOf } from '../verdicts/check.ts';

/** One coin whose addition or removal makes the set greedy. */
export interface Change {
  readonly coin: bigint;
  /** Whether the change alters which amounts can be paid. */
  readonly changesPayable: boolean;
}

export interface Additions {
  readonly additions: readonly Change[];
  /** Every coin from 1 to this was tried as an addition. */
  readonly searchedUpTo: bigint;
  /** Whether that reaches the smallest counterexample, which no larger coin can mend. */
  readonly exhaustive: boolean;
}

export interface Repairs extends Additions {
  readonly generators: Generators;
  readonly greedy: boolean;
  readonly removals: readonly Change[];
  readonly longestGreedyPrefix: Generators;
}

export const DEFAULT_REPAIR_RANGE = 10_000n;

function addition(generators: Generators, coin: bigint): Change | null {
  if (generators.includes(coin) || !verdictOf(sortedSet([...generators, coin])).greedy) return null;
  return { coin, changesPayable: greedyPayment(generators, coin) === null };
}

/** A search for additions, which holds what it has found wherever it is interrupted. */
export function additionSearch(
  { generators, counterexample }: Verdict,
  upTo: bigint,
): { run(): void; soFar(): Additions } {
  const failsAt = counterexample?.amount ?? 0n;
  const found: Change[] = [];
  let searchedUpTo = 0n;
  return {
    run(): void {
      for (const last = min(upTo, failsAt); searchedUpTo < last; searchedUpTo++) {
        const change = addition(generators, searchedUpTo + 1n);
        if (change) found.push(change);
      }
    },
    soFar: () => ({
      additions: found.filter(({ coin }) => coin <= searchedUpTo),
      searchedUpTo,
      exhaustive: searchedUpTo === failsAt,
    }),
  };
}

export function removals({ generators, greedy }: Verdict): Change[] {
  if (greedy) return [];
  return generators.flatMap((coin, i) => {
    const others = generators.toSpliced(i, 1);
    return verdictOf(others).greedy ? [{ coin, changesPayable: greedyPayment(others, coin) === null }] : [];
  });
}

/** A prefix that fails may be mended by the next coin, so this looks from the longest down. */
export function longestGreedyPrefix(verdict: Verdict): Generators {
  while (!verdict.greedy) verdict = verdictOf(verdict.generators.slice(0, -1));
  return verdict.generators;
}

/**
 * The single coins, up to `upTo`, whose addition makes a set greedy, and those whose removal does.
 *
 * @example
 * repair([1, 10, 25]).additions.map(({ coin }) => coin); // [4n, 5n]
 * repair([1, 10, 25]).longestGreedyPrefix; // [1n, 10n]
 */
export function repair(coins: readonly Integer[], options?: { upTo?: Integer } | null): Repairs {
  const { upTo = DEFAULT_REPAIR_RANGE } = options ?? {};
  const generators = toGenerators(coins);
  const last = toAmount(upTo, t`The end of the range`);
  const verdict = verdictOf(generators);
  const search = additionSearch(verdict, last);
  search.run();
  return {
    generators,
    greedy: verdict.greedy,
    ...search.soFar(),
    removals: removals(verdict),
    longestGreedyPrefix: longestGreedyPrefix(verdict),
  };
}
