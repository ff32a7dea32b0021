import { badInput } from '../errors.ts';
import { divideByGcd, type Generators, type Integer, largestUsed, toGenerators } from '../generators.ts';
import type { Vector } from '../vectors.ts';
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
