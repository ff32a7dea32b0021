import { max } from '../arithmetic.ts';
import type { Budget } from '../budget.ts';
import { type Generators, largest } from '../generators.ts';
import { dot, type Vector, zeros } from '../vectors.ts';
import { completeRules } from './completion.ts';
import { relationLattice } from './relations.ts';

/** The payments x with low ≤ x < high. */
interface Box {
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

/** What the greedy payments without the largest coin tell: they are the Apéry set of that coin. */
export interface Staircase {
  readonly frobenius: bigint;
  readonly genus: bigint;
  /** The largest amount of each box. Every maximal element of the Apéry set is among them. */
  readonly tops: readonly bigint[];
  /** The amount of each corner. Every Betti element is among them. */
  readonly corners: readonly bigint[];
}

/** For two or more generators with gcd 1. */
export function staircase(generators: Generators, budget: Budget): Staircase {
  const rules = completeRules(relationLattice(generators, budget), budget);
  const top = largest(generators);
  const tops: bigint[] = [];
  let [count, twiceSum] = [0n, 0n];
  const whole = { low: zeros(generators.length), high: generators.map(() => top).with(-1, 1n) };
  const leads = rules.map((rule) => rule.lead);
  forEachBox(whole, leads, ({ low, high }) => {
    budget.spend(generators.length);
    const volume = high.reduce((product, end, i) => product * (end - low[i]), 1n);
    const highest = high.reduce((sum, end, i) => sum + (end - 1n) * generators[i], 0n);
    count += volume;
    twiceSum += volume * (dot(low, generators) + highest);
    tops.push(highest);
  });
  // One point for each residue proves the rules complete, however they were found.
  if (count !== top) throw new Error(`The staircase has ${count} points instead of ${top}.`);
  // Selmer's formulas.
  const [frobenius, genus] = [tops.reduce(max) - top, (twiceSum / top - top + 1n) / 2n];
  return { frobenius, genus, tops, corners: rules.map((rule) => rule.value) };
}
