import { msg } from '../../language/translate.ts';
import { abs, ascending, ceilDiv, floorDiv, gcdOf, max, min, roundDiv } from '../arithmetic.ts';
import { type LimitError, overLimit } from '../errors.ts';
import { type Generators, largest } from '../generators.ts';
import { listBytes, requireMemory } from '../limits.ts';
import { costTable, GAP } from '../tables/costs.ts';
import { cost, negate, subtract, type Vector } from '../vectors.ts';
import type { Trade } from './betti.ts';

// L coins pay L·s₁ + d·x exactly when x is a sum of at most L parts (sᵢ − s₁)/d. So every set of lengths can be read
// from the fewest parts of each x. docs/methods.md has the proof, and the letters here are its letters.

/** This many visits to the table take a few seconds. Together, these two limits keep every number below 2⁵³. */
const MOST_VISITS = 2 ** 28;
const LARGEST_PART = 2n ** 24n;

const tooFarApart = (): LimitError =>
  overLimit`too-far-apart: These generators are too far apart for a table of their lengths.`;

/**
 * The table must hold a sum of the smaller parts for each residue modulo w. The volume of a simplex bounds how many such sums
 * lie below a size, so no shorter table can do. No answer depends on this estimate.
 */
function leastTableSize(parts: readonly number[], w: number): number {
  const others = parts.slice(0, -1);
  const logVolume = others.reduce((sum, part, i) => sum + Math.log(part * (i + 1)), Math.log(w));
  const side = Math.exp(logVolume / others.length) - others.reduce((sum, part) => sum + part);
  return Math.ceil(Math.max(side, 0)) + 2 * w;
}

/** The fewest parts that sum to each x. The table ends where adding w to x always adds exactly one part. */
function fewestParts(parts: readonly number[], w: number): Int32Array {
  for (let last = leastTableSize(parts, w); last * parts.length <= MOST_VISITS; last *= 2) {
    const fewest = costTable(parts, last, 'fewest');
    const earlier = fewest.subarray(-2 * w, -w);
    if (earlier.every((count, i) => count !== GAP && fewest[last + 1 - w + i] === count + 1)) return fewest;
  }
  throw tooFarApart();
}

/** Each j for which two heights, j apart in one class modulo s₁, are lower than all that lie between them. */
function stepsBetweenLengths(s1: number, d: number, parts: readonly number[]): number[] {
  const w = parts[parts.length - 1];
  const fewest = fewestParts(parts, w);
  const last = fewest.length - 1;
  function height(start: number, k: number): number {
    const x = start + k * s1;
    const rounds = x > last ? Math.ceil((x - last) / w) : 0;
    const count = fewest[x - rounds * w];
    return count === GAP ? Number.POSITIVE_INFINITY : count + rounds + k * d;
  }

  // This is the constant E of the proof, rounded up.
  const excess = fewest.subarray(-w).reduce((a, b) => Math.max(a, b)) - Math.floor(last / w) + 1;
  const starts = Math.min(s1, last + 1);
  const length = Math.floor(last / s1) + 2 + Math.floor(excess / (Math.floor(s1 / w) + d));
  if (starts * length > MOST_VISITS) throw tooFarApart();

  // The stack holds each k whose height is lower than all the later heights so far.
  const stack = new Int32Array(length);
  const isStep = new Uint8Array(length);
  for (let start = 0; start < starts; start++) {
    for (let k = 0, size = 0; k < length; k++) {
      const here = height(start, k);
      if (here === Number.POSITIVE_INFINITY) continue;
      while (size > 0) {
        const before = height(start, stack[size - 1]);
        isStep[k - stack[size - 1]] = 1;
        if (before >= here) size--;
        if (before <= here) break;
      }
      stack[size++] = k;
    }
  }
  const count = isStep.reduce((sum, one) => sum + one);
  requireMemory(listBytes(count, LARGEST_PART), msg('The delta set'));
  const steps: number[] = [];
  for (let j = isStep.indexOf(1); j >= 0; j = isStep.indexOf(1, j + 1)) steps.push(j);
  return steps;
}

/**
 * The delta set holds the differences between neighbouring lengths of any one element. docs/methods.md proves that this
 * table finds them all.
 */
export function deltaSetByTable([s1, ...others]: Generators): bigint[] {
  if (others.length === 0) return [];
  const d = gcdOf(others.map((coin) => coin - s1));
  const parts = others.map((coin) => (coin - s1) / d);
  const w = largest(parts);
  // With so large an s₁, the heights rise at every step.
  if (s1 >= w * w) return [d];
  if (w > LARGEST_PART) throw tooFarApart();
  // With d ≥ w, any later height is the higher one, so a larger d changes no comparison.
  return stepsBetweenLengths(Number(s1), Number(min(d, w)), parts.map(Number)).map((j) => BigInt(j) * d);
}

// For three generators, take the amounts by which two trades change the length, and run Euclid's algorithm on them by
// subtraction. The numbers that it meets are the delta set (García-Sánchez, Llena and Moscariello, arXiv:1504.02116 and
// arXiv:1701.00988).

/**
 * A symmetric semigroup has one trade between two of its coins, and one of the third coin for those two. The second can be
 * combined with the first in several ways, and the way that changes the length least is the one that counts.
 */
function changesWhenSymmetric(relations: readonly Vector[]): bigint[] {
  const [within, across] = relations[0].includes(0n) ? relations : relations.toReversed();
  const third = within.indexOf(0n);
  const [smaller, larger] = [0, 1, 2].filter((i) => i !== third);
  const step = cost(within) > 0n ? within : negate(within);
  const start = across[third] > 0n ? across : negate(across);
  const fewest = ceilDiv(start[larger], -step[larger]);
  const most = floorDiv(-start[smaller], step[smaller]);
  const times = max(fewest, min(most, roundDiv(-cost(start), cost(step))));
  return [cost(step), abs(cost(start) + times * cost(step))];
}

export function deltaSetOfTriple(presentation: readonly Trade[]): bigint[] {
  const relations = presentation.map(([x, y]) => subtract(x, y));
  const changes = relations.length === 2 ? changesWhenSymmetric(relations) : relations.map((one) => abs(cost(one)));
  let [small, large] = changes.sort(ascending).slice(-2);
  const descending: bigint[] = [];
  for (; small > 0n; [small, large] = [large % small, small]) {
    requireMemory(listBytes(BigInt(descending.length) + large / small, large), msg('The delta set'));
    for (let step = large; step > small; step -= small) descending.push(step);
  }
  return [large, ...descending.reverse()];
}
