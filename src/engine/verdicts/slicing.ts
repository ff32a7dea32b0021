import TinyQueue from 'tinyqueue';
import { ascending, bitLength, max } from '../arithmetic.ts';
import { type Budget, retrying, type Work } from '../budget.ts';
import type { Generators } from '../generators.ts';
import { relationLattice, relationValue } from '../lattice/basis/relations.ts';
import { entryAtLeast, type Inequality, maximise } from '../lattice/integer-program/lenstra.ts';
import { greedyBySlicing } from '../lattice/integer-program/payments.ts';
import { dot, isBelow, negativePart, padded, positivePart, type Vector, zeros } from '../vectors.ts';
import { type Failure, failureAt, failureBound } from './failure.ts';

/** The relations x with low ≤ x ≤ high. No entry changes sign inside, so the value is linear there. */
interface Cell {
  readonly low: Vector;
  readonly high: Vector;
}

/** Cuts the pointed relations with x ≤ ceiling into cells. A cell ends at the top entry, which is negative. */
function* cellsBelow(ceiling: Vector, bound: bigint, low: Vector = [], high: Vector = []): Generator<Cell> {
  const next = low.length;
  if (next === ceiling.length) return;
  if (high.some((entry) => entry > 0n)) yield { low: [...low, -bound], high: [...high, -1n] };
  yield* cellsBelow(ceiling, bound, [...low, -bound], [...high, 0n]);
  if (ceiling[next] > 0n) yield* cellsBelow(ceiling, bound, [...low, 1n], [...high, ceiling[next]]);
}

const FIRST_ALLOWANCE = 5000;

/** Finds relations of least value, one integer program each. */
class RelationSearch {
  readonly bound: bigint;
  readonly #generators: Generators;
  #programs = 0;
  readonly #bases: (readonly Vector[])[];

  constructor(generators: Generators, budget: Budget) {
    this.bound = failureBound(generators);
    this.#generators = generators;
    this.#bases = generators.map((_, top) => relationLattice(generators.slice(0, top + 1), budget).basis.vectors);
  }

  *least({ low, high }: Cell, mostValue: bigint, addsCoins: boolean): Work<Vector | null> {
    const size = low.length;
    const conditions: Inequality[] = low.flatMap((least, i) => [
      ...(least > -this.bound ? [entryAtLeast(size, i, least)] : []),
      ...(high[i] < this.bound ? [entryAtLeast(size, i, -high[i], -1n)] : []),
    ]);
    if (addsCoins) conditions.push({ coefficients: low.map(() => -1n), least: 1n });
    const goal = { coefficients: low.map((least, i) => (least > 0n ? -this.#generators[i] : 0n)), least: -mostValue };
    const coset = { origin: zeros(size), basis: this.#bases[size - 1] };
    const relation = yield* retrying((budget) => maximise(coset, conditions, goal, budget), this.#allowance());
    return relation && padded(relation, this.#generators.length);
  }

  /** Grows with the work done, so that a long search seldom has to start a program again. */
  #allowance(): number {
    return FIRST_ALLOWANCE * ++this.#programs;
  }

  /** The corner of least value at or below a payment, or null if the payment is greedy. */
  *cornerBelow(payment: Vector): Work<Vector | null> {
    let corner: Vector | null = null;
    for (const cell of cellsBelow(payment.with(-1, 0n), this.bound)) {
      const mostValue: bigint = corner ? dot(corner, this.#generators) - 1n : dot(payment, this.#generators);
      const relation: Vector | null = yield* this.least(cell, mostValue, false);
      if (relation) corner = positivePart(relation);
    }
    return corner;
  }

  /** A corner well below the payment. One just below it would rule out little more than the payment itself. */
  *deepCornerBelow(payment: Vector): Work<Vector | null> {
    const nearest = yield* this.cornerBelow(payment);
    if (!nearest) return null;
    const bits = bitLength(payment.reduce(max));
    for (let shift = 1; shift < bits; shift *= 2) {
      const shrunk = payment.map((entry) => entry - (entry >> BigInt(shift)));
      const corner = isBelow(nearest, shrunk) ? nearest : yield* this.cornerBelow(shrunk);
      if (corner) return corner;
    }
    return nearest;
  }
}

/** What is left of a cell without the relations whose negative side lies above `corner`. */
function withoutCorner({ low, high }: Cell, corner: Vector): Cell[] {
  const parts: Cell[] = [];
  for (const [i, entry] of corner.entries()) {
    if (entry === 0n) continue;
    if (-entry < high[i]) parts.push({ low: low.with(i, max(low[i], 1n - entry)), high });
    if (-entry < high[i]) high = high.with(i, -entry);
  }
  return parts;
}

/**
 * Asks for the relation of least value that leads to more coins. If it ends in a greedy payment, that is the
 * smallest counterexample; if not, the corner that shows it is ruled out. So only the corners that matter are
 * ever found, and the staircase may have far too many to list. See `slicing` in docs/methods.md.
 */
export function* bySlicing(generators: Generators): Work<Failure | null> {
  const search = yield* retrying((budget) => new RelationSearch(generators, budget), FIRST_ALLOWANCE);
  const queue = new TinyQueue<{ cell: Cell; amount: bigint; ending: Vector }>([], (a, b) =>
    ascending(a.amount, b.amount),
  );
  function* explore(cell: Cell): Work<void> {
    const relation = yield* search.least(cell, search.bound, true);
    if (relation) queue.push({ cell, amount: relationValue(relation, generators), ending: negativePart(relation) });
  }
  const everything = generators.map(() => search.bound);
  for (const cell of cellsBelow(everything, search.bound)) yield* explore(cell);

  const corners: Vector[] = [];
  for (let next = queue.pop(); next; next = queue.pop()) {
    const { cell, amount, ending } = next;
    const corner = corners.find((known) => isBelow(known, ending)) ?? (yield* search.deepCornerBelow(ending));
    if (!corner)
      return yield* retrying(
        (budget) => failureAt(amount, generators, (k) => greedyBySlicing(generators, k, budget)),
        100 * FIRST_ALLOWANCE,
      );
    if (!corners.includes(corner)) corners.push(corner);
    for (const part of withoutCorner(cell, corner)) yield* explore(part);
  }
  return null;
}
