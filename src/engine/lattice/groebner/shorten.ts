import { abs, ascending, roundDiv } from '../../arithmetic.ts';
import type { Generators } from '../../generators.ts';
import { addMultiple, cost, type Vector } from '../../vectors.ts';

const MOST_PIVOTS = 200;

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
  for (let [turn, idle] = [0, 0]; idle < rank && turn < MOST_PIVOTS; turn++) {
    const d = rows[turn % rank];
    const entry = medianEntry(point, d, generators);
    const isStill = turn >= rank && point[entry] === 0n;
    idle = isStill ? idle + 1 : 0;
    if (isStill) continue;
    for (const row of [point, ...rows]) {
      if (row === d) continue;
      const times = row[entry];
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
export function shortened(relation: Vector, short: readonly Vector[], generators: Generators): Vector {
  return bestMultiples(relation, short, generators).reduce<Vector>(
    (sum, times, k) => addMultiple(sum, times, short[k]),
    relation,
  );
}
