import { type Generators, type Integer, toAmount, toGenerators } from './generators.ts';
import { greedyPayment, minimalPayment } from './payments/choose.ts';
import { classicalGreedy } from './payments/steps.ts';
import type { Vector } from './vectors.ts';

export interface Representations {
  readonly generators: Generators;
  readonly target: bigint;
  /** Algorithm 1: always the largest coin that fits. Null where it gets stuck. */
  readonly classical: Vector | null;
  /** Algorithms 2 and 3: the largest coin that leaves a payable rest. Null for a gap. */
  readonly greedy: Vector | null;
  /** Of the payments with the fewest coins, the largest when read from the largest coin down. Null for a gap. */
  readonly minimal: Vector | null;
}

/** Three ways to pay one amount, which may be of any size. */
export function represent(coins: readonly Integer[], amount: Integer): Representations {
  const generators = toGenerators(coins);
  const target = toAmount(amount, 'The target');
  const { payment, left } = classicalGreedy(generators, target);
  const greedy = greedyPayment(generators, target);
  const minimal = greedy && minimalPayment(generators, target, greedy);
  return { generators, target, classical: left === 0n ? payment : null, greedy, minimal };
}
