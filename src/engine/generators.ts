import { t } from '../language/translate.ts';
import { ascending, gcdOf } from './arithmetic.ts';
import { badInput, overLimit } from './errors.ts';
import { LIMITS, TOO_LARGE } from './limits.ts';

/** What the library takes for a number: a `bigint` or a safe integer. */
export type Integer = bigint | number;

/** Distinct positive integers in ascending order. */
export type Generators = readonly bigint[];

export const largest = (generators: Generators): bigint => generators[generators.length - 1];

export function toInteger(value: Integer, what: string): bigint {
  if (typeof value === 'bigint') return value;
  if (typeof value !== 'number')
    throw badInput`number-type: ${what} must be a bigint or a number, not of type ${typeof value}.`;
  if (Number.isSafeInteger(value)) return BigInt(value);
  if (Number.isInteger(value))
    throw badInput`inexact-number: ${what} is past 2^53, where a number is not exact. Use a bigint.`;
  throw badInput`not-whole: ${what} must be a whole number, not ${value}.`;
}

export function toAmount(value: Integer, what: string): bigint {
  const amount = toInteger(value, what);
  if (amount < 0n) throw badInput`negative-amount: ${what} cannot be negative.`;
  return amount;
}

export function sortedSet(values: Iterable<bigint>): bigint[] {
  return [...values].sort(ascending).filter((value, i, all) => value !== all[i - 1]);
}

/** The library's door: everything behind it may rely on the type `Generators`. */
export function toGenerators(values: readonly Integer[]): bigint[] {
  if (!Array.isArray(values)) throw badInput`generators-type: The generators must be an array of integers.`;
  const generators = sortedSet([...values].map((value) => toInteger(value, t`A generator`)));
  if (generators.length === 0) throw badInput`no-generators: There are no generators. Give at least one.`;
  if (generators[0] < 0n) throw badInput`negative-generator: A generator cannot be negative.`;
  if (generators[0] === 0n) throw badInput`zero-generator: A generator cannot be zero.`;
  if (generators.length > LIMITS.generators)
    throw overLimit`too-many-generators: Too many generators: the limit is ${LIMITS.generators}.`;
  if (largest(generators) >= TOO_LARGE)
    throw overLimit`too-many-digits: A generator has too many digits: the limit is ${LIMITS.digits}.`;
  return generators;
}

/** Dividing by the gcd changes no payment, and every method assumes that it has been done. */
export function divideByGcd(generators: Generators): { divisor: bigint; coprime: Generators } {
  const divisor = gcdOf(generators);
  return { divisor, coprime: divisor === 1n ? generators : generators.map((s) => s / divisor) };
}

/** The largest coin that a payment uses. It must use one. */
export function largestUsed<Coin>(coins: readonly Coin[], payment: readonly Integer[]): Coin {
  return coins[payment.findLastIndex((count) => count > 0)];
}
