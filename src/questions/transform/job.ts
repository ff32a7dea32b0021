import { type Clock, type Known, OUT_OF_TIME } from '../../compute/schedule.ts';
import type { Generators } from '../../engine/generators.ts';
import type { Ideal } from '../../engine/semigroup/operations.ts';
import { type Operation, transformed } from '../../engine/semigroup/transform.ts';
import { type Verdict, verdictOf } from '../../engine/verdicts/check.ts';
import { parseInteger, parseWithTarget } from '../../input/readers/amount.ts';
import { type CoinSet, parseGenerators } from '../../input/readers/set.ts';

export const IDEALS = ['whole', 'maximal'] as const;

export interface TransformInput {
  readonly set: CoinSet;
  readonly operation: Operation;
  readonly by: bigint;
  readonly ideal: Ideal;
}

export interface TransformReport extends TransformInput {
  readonly result: Known<Generators>;
  readonly before: Known<Verdict>;
  readonly after: Known<Verdict>;
}

/** A divisor is a plain number. What is added is an amount, in the unit of the coins. */
export function readTransform(
  generators: string,
  operation: Operation,
  by: string,
  ideal: Ideal = 'whole',
): TransformInput {
  const plain = parseGenerators(generators);
  if (operation === 'quotient' || (plain.unit.places === 0 && !plain.unit.main)) {
    return { set: plain, operation, by: parseInteger(by, '`by`'), ideal };
  }
  const size = by.replace(/^\s*[-−]/, '');
  const { target, ...set } = parseWithTarget(generators, size, '`by`');
  return { set, operation, by: size === by ? target : -target, ideal };
}

export function transformJob(input: TransformInput, clock: Clock<TransformReport>): TransformReport {
  const { set, operation, by, ideal } = input;
  const result = clock.attempt(() => transformed(set.generators, operation, by, ideal), clock.remainingMs / 2);
  const before = clock.attempt(() => verdictOf(set.generators), clock.remainingMs / 2);
  clock.publish({ ...input, result, before, after: OUT_OF_TIME });
  return { ...input, result, before, after: result.known ? clock.attempt(() => verdictOf(result.value)) : result };
}
