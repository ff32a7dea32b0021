import { ceilDiv } from '../arithmetic.ts';
import { badInput } from '../errors.ts';
import { divideByGcd, type Generators, type Integer, largestUsed, toGenerators } from '../generators.ts';
import { classicalGreedy } from '../greedy-steps.ts';
import { cost, type Vector } from '../vectors.ts';
import { decide, METHODS, type Method } from './choose.ts';

export interface Counterexample {
  /** The smallest amount that greedy pays with too many coins. */
  readonly amount: bigint;
  readonly greedy: Vector;
  readonly minimal: Vector;
  /** A generator s with G(amount) > G(amount − s) + 1, where G counts greedy's coins. */
  readonly witnessGenerator: bigint;
}

export type Verdict = { readonly generators: Generators; readonly method: Method } & (
  | { readonly greedy: true; readonly counterexample: null }
  | { readonly greedy: false; readonly counterexample: Counterexample }
);

export interface CheckOptions {
  readonly method?: Method | 'auto';
}

export function verdictOf(generators: Generators, chosen: Method | 'auto' = 'auto'): Verdict {
  const { divisor, coprime } = divideByGcd(generators);
  const { name: method, answer: failure } = decide(coprime, chosen);
  if (!failure) return { generators, greedy: true, method, counterexample: null };
  const { amount, greedy, minimal } = failure;
  const witnessGenerator = largestUsed(generators, minimal);
  return {
    generators,
    greedy: false,
    method,
    counterexample: { amount: amount * divisor, greedy, minimal, witnessGenerator },
  };
}

/**
 * Whether paying greedily always uses the fewest coins, and if not, the smallest amount where it fails.
 *
 * @example
 * checkGreedy([1, 5, 10, 25]).greedy; // true
 * checkGreedy([3, 7, 10]).counterexample?.amount; // 28n
 */
export function checkGreedy(generators: readonly Integer[], options?: CheckOptions | null): Verdict {
  const { method = 'auto' } = options ?? {};
  if (method !== 'auto' && !METHODS.includes(method))
    throw badInput`unknown-method: There is no such method. Choose auto, ${METHODS.join(', ')}.`;
  return verdictOf(toGenerators(generators), method);
}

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
