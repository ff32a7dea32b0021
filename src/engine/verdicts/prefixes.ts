import { ceilDiv } from '../arithmetic.ts';
import { divideByGcd, type Generators } from '../generators.ts';
import { classicalGreedy } from '../greedy-steps.ts';
import { cost } from '../vectors.ts';
import { type Verdict, verdictOf } from './check.ts';

/** Magazine, Nemhauser and Trotter (1975): one amount tells whether a greedy set with a 1 stays so with one more coin. */
function passesOnePointTest(coins: Generators): boolean {
  const [previous, added] = coins.slice(-2);
  const count = ceilDiv(added, previous);
  return coins[0] === 1n && cost(classicalGreedy(coins, count * previous).payment) <= count;
}

/** The verdict of the shortest prefix that is not greedy, or null if the set is totally greedy. */
export function firstFailingPrefix(whole: Verdict): Verdict | null {
  const { generators } = whole;
  const { coprime } = divideByGcd(generators);
  // One or two coins are always greedy.
  for (let length = 3; length < generators.length; length++) {
    if (passesOnePointTest(coprime.slice(0, length))) continue;
    const verdict = verdictOf(generators.slice(0, length));
    if (!verdict.greedy) return verdict;
  }
  return whole.greedy ? null : whole;
}
