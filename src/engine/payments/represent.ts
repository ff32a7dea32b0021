import { type Generators, type Integer, toAmount, toGenerators, type Vector } from '../generators.ts';
import { classicalGreedy } from '../greedy-steps.ts';
import { type StockOptions, toStock } from '../stock.ts';
import { greedyPayment, minimalPayment } from './choose.ts';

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

/**
 * Three ways to pay one amount, which may be of any size. With a stock, all three keep within it.
 *
 * @example
 * represent([1, 3, 4], 6).greedy; // [2n, 0n, 1n]
 * represent([1, 3, 4], 6).minimal; // [0n, 2n, 0n]
 * represent([1, 3, 4], 6, { stock: [[3, 1]] }).minimal; // [2n, 0n, 1n]
 */
export function represent(coins: readonly Integer[], amount: Integer, options?: StockOptions | null): Representations {
  const generators = toGenerators(coins);
  const target = toAmount(amount, 'The target');
  const stock = toStock(generators, options?.stock);
  const { payment, left } = classicalGreedy(generators, target, stock);
  const greedy = greedyPayment(generators, target, stock);
  const minimal = greedy && minimalPayment(generators, target, greedy, stock);
  return { generators, target, classical: left === 0n ? payment : null, greedy, minimal };
}
