import { bitLength, ceilDiv, floorDiv, max, min } from '../../arithmetic.ts';
import type { Budget } from '../../budget.ts';
import { addMultiple, dot, unit, type Vector, zeros } from '../../vectors.ts';
import { ReducedBasis } from '../basis/lll.ts';
import { type Row, Simplex } from './simplex.ts';

/** The condition coefficients·x ≥ least. */
export interface Inequality {
  readonly coefficients: Vector;
  readonly least: bigint;
}

/** The points origin + ℤ·basis. */
export interface Coset {
  readonly origin: Vector;
  readonly basis: readonly Vector[];
}

/**
 * A coset whose vectors hold x, from index `size` on the slack of each inequality, and last of all the gain.
 * Only points with no negative slack count, and the gain is measured from the least that is still of interest.
 */
interface Region extends Coset {
  readonly size: number;
  readonly budget: Budget;
}

/** A region with a basis whose last vector crosses it in few slices: those numbered `first` to `last`. */
interface Sliced extends Region {
  readonly first: bigint;
  readonly last: bigint;
  readonly mostPromising: bigint;
  readonly lowestGain: bigint;
  readonly highestGain: bigint;
}

/** With more slices than this, it pays to look near the optimum first. */
const FEW_SLICES = 3n;

const gainOf = (point: Vector): bigint => point[point.length - 1];
const addGain = (point: Vector, gain: bigint): Vector => point.with(-1, gainOf(point) + gain);
const isWide = (sliced: Sliced): boolean => sliced.last - sliced.first >= FEW_SLICES;
const gainingAtLeast = (region: Region, gain: bigint): Region => ({ ...region, origin: addGain(region.origin, -gain) });

function slackRows({ origin, basis, size }: Region): Row[] {
  return origin.slice(size).map((constant, i) => [constant, ...basis.map((vector) => vector[size + i])]);
}

/** Reduces the basis in the norm that makes the region round: each slack against the most that it can be. */
function slice(region: Region): Sliced | null {
  const rows = slackRows(region);
  const count = rows.length;
  const rank = region.basis.length;
  region.budget.spend(count * rank * rank * 3);
  const simplex = Simplex.over(rows, count);
  if (!simplex) return null;
  const ranges = rows.map((_, row) => simplex.highest(row) + 1n);
  const scale = 4n * ranges.reduce(max);
  const reduced = new ReducedBasis([...zeros(region.size), ...ranges.map((range) => scale / range)]);
  for (const vector of region.basis) reduced.add(vector);

  const rounded = { ...region, origin: reduced.remainder(region.origin), basis: reduced.vectors };
  const watching = Simplex.over([...slackRows(rounded), unit(rank + 1, rank)], count) as Simplex;
  const first = watching.lowest(count);
  const last = watching.highest(count);
  const lowestGain = watching.lowest(count - 1);
  const highestGain = watching.highest(count - 1);
  if (first > last || lowestGain > highestGain) return null;
  const mostPromising = lowestGain === highestGain ? floorDiv(first + last, 2n) : watching.floor(count);
  return { ...rounded, first, last, mostPromising, lowestGain, highestGain };
}

function bestOnLine({ origin, basis: [direction], size }: Region): Vector | null {
  let [first, last]: (bigint | undefined)[] = [];
  for (let i = size; i < origin.length; i++) {
    if (direction[i] > 0n) first = max(first ?? ceilDiv(-origin[i], direction[i]), ceilDiv(-origin[i], direction[i]));
    else if (direction[i] < 0n)
      last = min(last ?? floorDiv(origin[i], -direction[i]), floorDiv(origin[i], -direction[i]));
    else if (origin[i] < 0n) return null;
  }
  if (first === undefined || last === undefined) throw new Error('The integer program is unbounded.');
  return first > last ? null : addMultiple(origin, gainOf(direction) > 0n ? last : first, direction);
}

/** Searches the slices outward from the most promising. Each point found narrows the search for the next. */
function bestInSlices(sliced: Sliced): Vector | null {
  const { origin, basis, size, budget, mostPromising } = sliced;
  const across = basis[basis.length - 1];
  let best: Vector | null = null;
  let bounds: { first: bigint; last: bigint } = sliced;
  for (
    let distance = 0n;
    mostPromising - distance >= bounds.first || mostPromising + distance < bounds.last;
    distance++
  ) {
    for (const index of [mostPromising - distance, mostPromising + distance + 1n]) {
      if (index < bounds.first || index > bounds.last) continue;
      const wanted: bigint = best ? gainOf(best) + 1n : 0n;
      const part = { origin: addMultiple(origin, index, across), basis: basis.slice(0, -1), size, budget };
      const found = bestIn(gainingAtLeast(part, wanted));
      if (!found) continue;
      best = addGain(found, wanted);
      const rows = slackRows(gainingAtLeast(sliced, gainOf(best) + 1n));
      const better = Simplex.over([...rows, unit(basis.length + 1, basis.length)], rows.length);
      if (!better) return best;
      bounds = { first: better.lowest(rows.length), last: better.highest(rows.length) };
    }
  }
  return best;
}

function bestIn(region: Region): Vector | null {
  if (region.basis.length === 1) return bestOnLine(region);
  const whole = slice(region);
  if (!whole) return null;
  const { lowestGain, highestGain } = whole;
  if (!isWide(whole) || lowestGain === highestGain) return bestInSlices(whole);

  // A cap of depth 2^e around the optimum. The first that is wide is likely to hold a point, and only a few.
  const floorAt = (exponent: number): bigint => max(lowestGain, highestGain + 1n - (1n << BigInt(exponent)));
  let { basis } = whole;
  const capAt = (exponent: number): Sliced | null => {
    const cap = slice(gainingAtLeast({ ...whole, basis }, floorAt(exponent)));
    basis = cap?.basis ?? basis;
    return cap;
  };
  let low = 0;
  let high = bitLength(highestGain - lowestGain);
  while (low < high) {
    const middle = (low + high) >> 1;
    const cap = capAt(middle);
    if (cap && isWide(cap)) high = middle;
    else low = middle + 1;
  }
  for (let exponent = low; ; exponent++) {
    const cap = capAt(exponent);
    const found = cap && bestInSlices(cap);
    if (found) return addGain(found, floorAt(exponent));
    if (floorAt(exponent) === lowestGain) return null;
  }
}

/**
 * The point of a coset that meets every inequality and exceeds `goal` by the most, or null if there is none.
 * The inequalities, with the goal, must bound the region. This is Lenstra's method (1983) in exact arithmetic:
 * its time grows steeply with the rank, but only mildly with the length of the numbers.
 */
export function maximise(
  coset: Coset,
  inequalities: readonly Inequality[],
  goal: Inequality,
  budget: Budget,
): Vector | null {
  const conditions = [...inequalities, goal];
  const size = coset.origin.length;
  const origin = [
    ...coset.origin,
    ...conditions.map(({ coefficients, least }) => dot(coefficients, coset.origin) - least),
  ];
  const basis = coset.basis.map((vector) => [
    ...vector,
    ...conditions.map(({ coefficients }) => dot(coefficients, vector)),
  ]);
  return bestIn({ origin, basis, size, budget })?.slice(0, size) ?? null;
}

/** The inequality sign·xᵢ ≥ least. */
export function entryAtLeast(size: number, index: number, least: bigint, sign = 1n): Inequality {
  return { coefficients: zeros(size).with(index, sign), least };
}
