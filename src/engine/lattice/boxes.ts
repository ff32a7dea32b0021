import { max } from '../arithmetic.ts';
import type { Budget } from '../budget.ts';
import { type Generators, largest } from '../generators.ts';
import { dot, type Vector, zeros } from '../vectors.ts';

/** The payments x with low ≤ x < high. */
export interface Box {
  readonly low: Vector;
  readonly high: Vector;
}

/** Cuts the part of a box that lies above no corner into smaller boxes. */
function forEachBox(box: Box, corners: readonly Vector[], visit: (box: Box) => void): void {
  const { low, high } = box;
  const inside = corners.filter((corner) => corner.every((entry, i) => entry < high[i]));
  let pivot: { corner: Vector; axis: number; axes: number } | undefined;
  for (const corner of inside) {
    let [axes, axis] = [0, 0];
    for (let i = 0; i < corner.length; i++) if (corner[i] > low[i]) [axes, axis] = [axes + 1, i];
    if (axes === 0) return;
    if (!pivot || axes < pivot.axes) pivot = { corner, axis, axes };
  }
  if (!pivot) {
    visit(box);
    return;
  }
  const { corner, axis, axes } = pivot;
  forEachBox({ low, high: high.with(axis, corner[axis]) }, inside, visit);
  if (axes > 1) forEachBox({ low: low.with(axis, corner[axis]), high }, inside, visit);
}

/** Holds every greedy payment without the largest coin. */
export function wholeBox(generators: Generators): Box {
  return { low: zeros(generators.length), high: generators.map(() => largest(generators)).with(-1, 1n) };
}

/** Some payments: how many, twice the sum of their amounts, and amounts that include the largest. */
export interface Measure {
  readonly count: bigint;
  readonly twiceSum: bigint;
  readonly tops: readonly bigint[];
}

/** Measures the part of a box that lies above no corner. */
export function measureBox(box: Box, corners: readonly Vector[], generators: Generators, budget: Budget): Measure {
  const tops: bigint[] = [];
  let [count, twiceSum] = [0n, 0n];
  forEachBox(box, corners, ({ low, high }) => {
    budget.spend(generators.length);
    const volume = high.reduce((product, end, i) => product * (end - low[i]), 1n);
    const highest = high.reduce((sum, end, i) => sum + (end - 1n) * generators[i], 0n);
    count += volume;
    twiceSum += volume * (dot(low, generators) + highest);
    tops.push(highest);
  });
  return { count, twiceSum, tops };
}

/** Selmer's formulas, for the Apéry set of the largest coin, which has one point for each of its residues. */
export function frobeniusAndGenus({ count, twiceSum, tops }: Measure): { frobenius: bigint; genus: bigint } {
  return { frobenius: tops.reduce(max) - count, genus: (twiceSum / count - count + 1n) / 2n };
}
