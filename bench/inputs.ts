import { uniformBigInt } from 'pure-rand/distribution/uniformBigInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { gcdOf } from '../src/engine/arithmetic.ts';
import { sortedSet } from '../src/engine/generators.ts';

export type Draw = (least: bigint, most: bigint) => bigint;

export function seeded(seed: number): Draw {
  const random = mersenne(seed);
  return (least, most) => uniformBigInt(random, least, most);
}

/** Distinct numbers with gcd 1. */
export function drawSet(size: number, member: (index: number) => bigint): bigint[] {
  for (;;) {
    const set = sortedSet(Array.from({ length: size }, (_, i) => member(i)));
    if (set.length === size && gcdOf(set) === 1n) return set;
  }
}

export const withDigits = (draw: Draw, digits: number): bigint =>
  draw(10n ** BigInt(digits - 1), 10n ** BigInt(digits) - 1n);

export const SETS_PER_ROW = 5;

export function randomSets(size: number, digits: number): bigint[][] {
  const draw = seeded(1000 * size + digits);
  return Array.from({ length: SETS_PER_ROW }, () => drawSet(size, () => withDigits(draw, digits)));
}
