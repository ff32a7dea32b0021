// A set of coins, and the vectors that say how many of each a payment or a relation has.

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
  const generators = sortedSet([...values].map((value) => toInteger(value, 'A generator')));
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

/** One entry for each generator, smallest generator first. A payment has no negative entry. */
export type Vector = readonly bigint[];

export const zeros = (length: number): bigint[] => new Array<bigint>(length).fill(0n);
export const unit = (length: number, index: number): bigint[] => zeros(length).with(index, 1n);
export const negate = (x: Vector): bigint[] => x.map((entry) => -entry);
export const multiplied = (x: Vector, times: bigint): bigint[] => x.map((entry) => entry * times);
export const subtract = (x: Vector, y: Vector): bigint[] => x.map((entry, i) => entry - y[i]);
export const positivePart = (x: Vector): bigint[] => x.map((entry) => (entry > 0n ? entry : 0n));
export const negativePart = (x: Vector): bigint[] => x.map((entry) => (entry < 0n ? -entry : 0n));

/** Lengthens a vector over the smallest generators to one over all of them. */
export const padded = (x: Vector, length: number): bigint[] => [...x, ...zeros(length - x.length)];

/** x + times·y */
export function addMultiple(x: Vector, times: bigint, y: Vector): bigint[] {
  return x.map((entry, i) => (y[i] ? entry + times * y[i] : entry));
}

export function dot(x: Vector, y: Vector): bigint {
  let total = 0n;
  for (let i = 0; i < x.length; i++) total += x[i] * y[i];
  return total;
}

/** The number of coins in a payment. */
export function cost(x: Vector): bigint {
  return x.reduce((total, entry) => total + entry, 0n);
}

/** Whether x ≤ y in every entry. */
export function isBelow(x: Vector, y: Vector): boolean {
  for (let i = 0; i < x.length; i++) if (x[i] > y[i]) return false;
  return true;
}

/** Orders payments of one amount: fewer coins first, then the one that is larger from the top entry down. */
export function cheapestFirst(x: Vector, y: Vector): number {
  const extra = cost(x) - cost(y);
  if (extra !== 0n) return extra < 0n ? -1 : 1;
  const top = x.findLastIndex((entry, i) => entry !== y[i]);
  return top < 0 ? 0 : x[top] > y[top] ? -1 : 1;
}
