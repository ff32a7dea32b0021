import { abs, ascending, roundDiv } from '../../arithmetic.ts';
import type { Generators } from '../../generators.ts';
import { addMultiple, cost, type Vector } from '../../vectors.ts';
import { type RelationLattice, relationValue } from '../basis/relations.ts';

const MOST_PIVOTS = 200;
/** A relation is long beside those whose value is this many times less. */
const LONG = 16n;

/** Some vectors of a basis that are far shorter than the rest. */
export interface ShortRelations {
  readonly generators: Generators;
  readonly vectors: readonly Vector[];
  /** A relation that is only just long beside them. */
  readonly long: Vector;
  /** What one call of `shortened` costs. */
  readonly steps: number;
}

/** One group for each wide gap in the values of the basis, the smallest first. */
export function shortRelationsOf({ basis, generators }: RelationLattice): ShortRelations[] {
  const sorted = basis.vectors
    .map((vector) => ({ vector, value: relationValue(vector, generators) }))
    .sort((a, b) => ascending(a.value, b.value));
  return sorted.slice(0, -1).flatMap(({ vector, value }, k) => {
    if (sorted[k + 1].value <= LONG * value) return [];
    const vectors = sorted.slice(0, k + 1).map((one) => one.vector);
    const steps = (vectors.length * (vectors.length + 10) * (vectors.length + generators.length)) / 5;
    return [{ generators, vectors, long: vector.map((entry) => LONG * entry), steps }];
  });
}

/** Whether no y + q·d has a lower value than y. A walk that took level edges too could go round in circles. */
function isLeastAlong(y: Vector, d: Vector, generators: Generators): boolean {
  let slope = 0n;
  let kink = 0n;
  for (const [i, coin] of generators.entries()) {
    if (y[i] === 0n) kink += abs(d[i]) * coin;
    else slope += (y[i] > 0n ? d[i] : -d[i]) * coin;
  }
  return abs(slope) <= kink;
}

/** The entry that is zero where y + q·d has the least value: a weighted median. */
function medianEntry(y: Vector, d: Vector, generators: Generators): number {
  const moving = [...generators.keys()]
    .filter((i) => d[i] !== 0n)
    .map((i) => ({ i, top: d[i] < 0n ? -y[i] : y[i], bottom: abs(d[i]), weight: abs(d[i]) * generators[i] }))
    .sort((a, b) => ascending(a.top * b.bottom, b.top * a.bottom));
  let left = cost(moving.map(({ weight }) => weight));
  for (const { i, weight } of moving) {
    left -= 2n * weight;
    if (left <= 0n) return i;
  }
  return -1;
}

/**
 * The multiples of the directions that make the value least, rounded, by walking along edges (Barrodale and Roberts,
 * 1973). The rows share one denominator. Doubles would not do: a slope may be 10⁻³⁰ and still lead a long way down.
 */
function bestMultiples(start: Vector, directions: readonly Vector[], generators: Generators): bigint[] {
  const rank = directions.length;
  // Each row also records the multiples that it is made of.
  const rows = directions.map((d, k) => [...d, ...directions.map((_, j) => BigInt(j === k))]);
  const point = [...start, ...directions.map(() => 0n)];
  let denominator = 1n;
  for (let turn = 0, idle = 0; idle < rank && turn < MOST_PIVOTS; turn++) {
    const d = rows[turn % rank];
    const isStill = turn >= rank && isLeastAlong(point, d, generators);
    idle = isStill ? idle + 1 : 0;
    if (isStill) continue;
    const entry = medianEntry(point, d, generators);
    for (const row of [point, ...rows]) {
      const times = row[entry];
      if (row === d || (times === 0n && d[entry] === denominator)) continue;
      for (let i = 0; i < row.length; i++) row[i] = (row[i] * d[entry] - times * d[i]) / denominator;
    }
    denominator = d[entry];
  }
  const sign = denominator < 0n ? -1n : 1n;
  return point.slice(start.length).map((top) => roundDiv(sign * top, sign * denominator));
}

/**
 * A relation of nearly the least value among those that differ from a long one by short ones. A completion would crawl
 * there one short rule at a time.
 */
export function shortened(relation: Vector, { vectors, generators }: ShortRelations): Vector {
  return bestMultiples(relation, vectors, generators).reduce<Vector>(
    (sum, times, k) => addMultiple(sum, times, vectors[k]),
    relation,
  );
}
