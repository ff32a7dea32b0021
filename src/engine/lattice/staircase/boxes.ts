import { ascending, max } from '../../arithmetic.ts';
import type { Budget } from '../../budget.ts';
import { type Generators, largest } from '../../generators.ts';
import { multiplied, type Vector, zeros } from '../../vectors.ts';
import { busiestAxis, type Corner, cornersBelow, groupOf, lowerCeiling, middleOf, toCorner, touches } from './cuts.ts';

/** The payments x with low ≤ x < high. */
export interface Box {
  readonly low: Vector;
  readonly high: Vector;
}

/** Holds every greedy payment without the largest coin. */
export function wholeBox(generators: Generators): Box {
  return { low: zeros(generators.length), high: generators.map(() => largest(generators)).with(-1, 1n) };
}

/** Some payments: how many, twice the sum of their amounts, and the largest amount, or −1. */
export interface Measure {
  readonly count: bigint;
  readonly twiceSum: bigint;
  readonly top: bigint;
}

export const NOTHING: Measure = { count: 0n, twiceSum: 0n, top: -1n };

export const union = (a: Measure, b: Measure): Measure => ({
  count: a.count + b.count,
  twiceSum: a.twiceSum + b.twiceSum,
  top: max(a.top, b.top),
});

/** The sums of one payment from each, where the two use different coins. */
const product = (a: Measure, b: Measure): Measure => ({
  count: a.count * b.count,
  twiceSum: a.twiceSum * b.count + b.twiceSum * a.count,
  top: a.top + b.top,
});

/** With more free entries than this, it pays to look for groups that no corner joins. */
const MANY_AXES = 10;

/** Cuts a box into smaller ones that lie above no corner. An entry is known by its rank among those of its axis. */
class Cutter {
  readonly #corners: Corner[];
  readonly #levels: bigint[][];
  readonly #amounts: bigint[][];
  readonly #generators: Generators;
  readonly #budget: Budget;
  readonly #onBox: ((top: bigint) => void) | undefined;

  constructor(
    { low, high }: Box,
    corners: readonly Vector[],
    generators: Generators,
    budget: Budget,
    onBox?: (top: bigint) => void,
  ) {
    const inside = corners.filter((corner) => corner.every((entry, i) => entry < high[i]));
    this.#levels = low.map((least, i) => {
      const levels = new Set([least, high[i]]);
      for (const corner of inside) if (corner[i] > least) levels.add(corner[i]);
      return [...levels].sort(ascending);
    });
    this.#amounts = this.#levels.map((levels, i) => multiplied(levels, generators[i]));
    const ranks = this.#levels.map((levels) => new Map(levels.map((level, rank) => [level, rank])));
    this.#corners = inside.map((corner) =>
      toCorner(corner.map((entry, i) => (entry > low[i] ? (ranks[i].get(entry) as number) : 0))),
    );
    this.#generators = generators;
    this.#budget = budget;
    this.#onBox = onBox;
  }

  measureAll(): Measure {
    const levels = this.#levels;
    return this.#measure(
      this.#corners,
      [...levels.keys()],
      levels.map(() => 0),
      levels.map(({ length }) => length - 1),
    );
  }

  /** Over `axes` alone, which hold every entry in which a corner passes `low`. It uses up `low` and `high`. */
  #measure(corners: readonly Corner[], axes: readonly number[], low: number[], high: number[]): Measure {
    // The upper part of each cut is taken by this loop, which keeps the recursion shallow.
    for (let total = NOTHING; ; ) {
      this.#budget.spend(0.5 + corners.length / 20);
      if (!lowerCeiling(corners, low, high)) return total;
      corners = cornersBelow(corners, high);
      if (corners.length === 0) return union(total, this.#wholeOf(axes, low, high));
      const apart = axes.length > MANY_AXES && !this.#onBox && this.#measureApart(corners, axes, low, high);
      if (apart) return union(total, apart);
      const axis = busiestAxis(corners, low);
      const at = middleOf(corners, axis, low[axis]);
      const ceiling = high.slice();
      ceiling[axis] = at;
      total = union(total, this.#measure(cornersBelow(corners, ceiling), axes, low.slice(), ceiling));
      low[axis] = at;
    }
  }

  /** If no corner joins some axes to the others, the measure is a product. Otherwise this is null. */
  #measureApart(corners: readonly Corner[], axes: readonly number[], low: number[], high: number[]): Measure | null {
    const marks = groupOf(corners, low);
    const otherAxes = axes.filter((axis) => marks[axis] === 0);
    if (otherAxes.length === 0) return null;
    const groupAxes = axes.filter((axis) => marks[axis] === 1);
    const inside = corners.filter((corner) => touches(corner, marks, low));
    const outside = corners.filter((corner) => !touches(corner, marks, low));
    return product(this.#measure(inside, groupAxes, low, high), this.#measure(outside, otherAxes, low, high));
  }

  #wholeOf(axes: readonly number[], low: readonly number[], high: readonly number[]): Measure {
    let count = 1n;
    let bottom = 0n;
    let top = 0n;
    for (const axis of axes) {
      count *= this.#levels[axis][high[axis]] - this.#levels[axis][low[axis]];
      bottom += this.#amounts[axis][low[axis]];
      top += this.#amounts[axis][high[axis]] - this.#generators[axis];
    }
    this.#onBox?.(top);
    return { count, twiceSum: count * (bottom + top), top };
  }
}

/** Measures the part of a box that lies above no corner. `onBox` hears amounts that include those of its maximal points. */
export function measureBox(
  box: Box,
  corners: readonly Vector[],
  generators: Generators,
  budget: Budget,
  onBox?: (top: bigint) => void,
): Measure {
  return new Cutter(box, corners, generators, budget, onBox).measureAll();
}

/** Selmer's formulas, for the Apéry set of the largest coin, which has one point for each of its residues. */
export function frobeniusAndGenus({ count, twiceSum, top }: Measure): { frobenius: bigint; genus: bigint } {
  return { frobenius: top - count, genus: (twiceSum / count - count + 1n) / 2n };
}
