import type { Known } from '../../compute/known.ts';
import type { Scheduler } from '../../compute/scheduler.ts';
import type { Generators } from '../../engine/generators.ts';
import type { Ideal } from '../../engine/semigroup/operations.ts';
import { type Operation, transformed } from '../../engine/semigroup/transform.ts';
import { type Verdict, verdictOf } from '../../engine/verdicts/check.ts';
import { parseInteger, parseWithTarget } from '../../input/readers/amount.ts';
import { type CoinSet, parseGenerators } from '../../input/readers/set.ts';
import { msg } from '../../language/translate.ts';

export const IDEALS = [msg('whole'), msg('maximal')] as const;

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

export function transformJob(input: TransformInput, scheduler: Scheduler): () => TransformReport {
  const { set, operation, by, ideal } = input;
  const result = scheduler.essential(() => transformed(set.generators, operation, by, ideal), { share: 1 / 2 });
  const before = scheduler.essential(() => verdictOf(set.generators), { share: 1 / 2 });
  const after = scheduler.essential(() => verdictOf(result.value));
  return () => ({ ...input, result: result.now, before: before.now, after: after.now });
}
