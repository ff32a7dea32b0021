import { msg, t } from '../../language/translate.ts';
import { badInput } from '../errors.ts';
import { divideByGcd, type Generators, type Integer, toGenerators, toInteger } from '../generators.ts';
import { type Verdict, verdictOf } from '../verdicts/check.ts';
import { duplicationGenerators, type Ideal, minimalGeneratorsOf, quotientGenerators, shifted } from './operations.ts';

export const OPERATIONS = [msg('shift'), msg('quotient'), msg('duplicate')] as const;
export type Operation = (typeof OPERATIONS)[number];

export interface Transformation {
  readonly operation: Operation;
  readonly by: bigint;
  readonly before: Verdict;
  readonly after: Verdict;
}

/** A shift moves the set as given. A quotient or a duplication is a semigroup, and gives its minimal generators. */
export function transformed(
  generators: Generators,
  operation: Operation,
  by: bigint,
  ideal: Ideal = 'whole',
): Generators {
  if (!OPERATIONS.includes(operation))
    throw badInput`unknown-operation: The operation must be one of ${OPERATIONS.join(', ')}.`;
  if (operation === 'shift') return shifted(generators, by);
  const { divisor } = divideByGcd(generators);
  if (divisor > 1n)
    throw badInput`common-factor: These generators share a factor, so they form no numerical semigroup. Divide them by their gcd.`;
  if (operation === 'quotient') return quotientGenerators(generators, by);
  return minimalGeneratorsOf(duplicationGenerators(minimalGeneratorsOf(generators), by, ideal));
}

/**
 * The verdict before and after a shift, a quotient or a duplication.
 *
 * @example
 * transform([6, 7, 9], 'quotient', 2).after.generators; // [3n, 7n, 8n]
 */
export function transform(
  coins: readonly Integer[],
  operation: Operation,
  by: Integer,
  ideal: Ideal = 'whole',
): Transformation {
  const generators = toGenerators(coins);
  const amount = toInteger(by, t`The number to transform by`);
  const after = verdictOf(transformed(generators, operation, amount, ideal));
  return { operation, by: amount, before: verdictOf(generators), after };
}
