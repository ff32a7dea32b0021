import { min } from './arithmetic.ts';
import { verdictOf } from './check.ts';
import { type Generators, type Integer, sortedSet, toAmount, toGenerators } from './generators.ts';
import { greedyPayment } from './payments/choose.ts';

/** One coin whose addition or removal makes the set greedy. */
export interface Change {
  readonly coin: bigint;
  /** Whether the change alters which amounts can be paid. */
  readonly changesPayable: boolean;
}

export interface Repairs {
  readonly generators: Generators;
  readonly greedy: boolean;
  readonly additions: readonly Change[];
  readonly removals: readonly Change[];
  /** Every coin from 1 to this was tried as an addition. */
  readonly searchedUpTo: bigint;
  /** Whether that reaches the smallest counterexample, which no larger coin can mend. */
  readonly exhaustive: boolean;
  readonly longestGreedyPrefix: Generators;
}

export const DEFAULT_REPAIR_RANGE = 10_000n;

export function addition(generators: Generators, coin: bigint): Change | null {
  if (generators.includes(coin) || !verdictOf(sortedSet([...generators, coin])).greedy) return null;
  return { coin, changesPayable: greedyPayment(generators, coin) === null };
}

export function removals(generators: Generators): Change[] {
  return generators.flatMap((coin, i) => {
    const others = generators.toSpliced(i, 1);
    return verdictOf(others).greedy ? [{ coin, changesPayable: greedyPayment(others, coin) === null }] : [];
  });
}

/** A prefix that fails may be mended by the next coin, so this looks from the longest down. */
export function longestGreedyPrefix(generators: Generators): Generators {
  let prefix = generators;
  while (!verdictOf(prefix).greedy) prefix = prefix.slice(0, -1);
  return prefix;
}

/** The single coins, up to `upTo`, whose addition makes a set greedy, and those whose removal does. */
export function repair(coins: readonly Integer[], { upTo = DEFAULT_REPAIR_RANGE }: { upTo?: Integer } = {}): Repairs {
  const generators = toGenerators(coins);
  const { greedy, counterexample } = verdictOf(generators);
  const failsAt = counterexample?.amount ?? 0n;
  const searchedUpTo = min(toAmount(upTo, 'The end of the range'), failsAt);
  const additions: Change[] = [];
  for (let coin = 1n; coin <= searchedUpTo; coin++) {
    const change = addition(generators, coin);
    if (change) additions.push(change);
  }
  return {
    generators,
    greedy,
    additions,
    removals: greedy ? [] : removals(generators),
    searchedUpTo,
    exhaustive: searchedUpTo === failsAt,
    longestGreedyPrefix: longestGreedyPrefix(generators),
  };
}
