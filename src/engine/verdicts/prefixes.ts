import { ceilDiv } from '../arithmetic.ts';
import { divideByGcd, type Generators, type Integer, toGenerators } from '../generators.ts';
import { classicalGreedy } from '../greedy-steps.ts';
import { cost } from '../vectors.ts';
import { type Verdict, verdictOf } from './check.ts';

/** Magazine, Nemhauser and Trotter (1975): one amount tells whether a greedy set with a 1 stays so with one more coin. */
function passesOnePointTest(coins: Generators): boolean {
  const [previous, added] = coins.slice(-2);
  const count = ceilDiv(added, previous);
  return coins[0] === 1n && cost(classicalGreedy(coins, count * previous).payment) <= count;
}

/**
 * Yields null for each greedy prefix, from the shortest up. For any other it yields the verdict that shows it to fail,
 * which may be that of a shorter prefix. The verdict of the whole set must be given.
 */
export function* prefixFailures(whole: Verdict): Generator<Verdict | null> {
  const { generators } = whole;
  const { coprime } = divideByGcd(generators);
  let failing: Verdict | null = null;
  for (let length = 1; length < generators.length; length++) {
    // One or two coins are always greedy.
    const staysGreedy: boolean = !failing && (length <= 2 || passesOnePointTest(coprime.slice(0, length)));
    // A coin above a counterexample does not change how that is paid.
    const keepsFailing: boolean = !!failing?.counterexample && failing.counterexample.amount < generators[length - 1];
    if (!staysGreedy && !keepsFailing) {
      const verdict = verdictOf(generators.slice(0, length));
      failing = verdict.greedy ? null : verdict;
    }
    yield failing;
  }
  yield whole.greedy ? null : whole;
}

export const patternOf = (failures: Iterable<Verdict | null>): string =>
  Array.from(failures, (failure) => (failure ? '-' : '+')).join('');

/**
 * The verdict of each prefix, from the smallest coin alone to the whole set: `+` for greedy and `-` for not greedy.
 *
 * @example
 * prefixPattern([1, 2, 5, 6, 10]); // '+++-+'
 */
export function prefixPattern(generators: readonly Integer[]): string {
  return patternOf(prefixFailures(verdictOf(toGenerators(generators))));
}
