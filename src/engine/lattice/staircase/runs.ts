import type { Budget } from '../../budget.ts';
import { type LimitError, overLimit } from '../../errors.ts';
import { type Generators, largest, sortedSet } from '../../generators.ts';
import { negate, subtract, type Vector } from '../../vectors.ts';
import { pointed, type RelationLattice } from '../basis/relations.ts';
import { frobeniusAndGenus, type Measure, measureBox, NOTHING, union, wholeBox } from './boxes.ts';
import { cornerAt, type Sheet, type Track, tracksOn, turningPoints } from './tracks.ts';

const MOST_SHEETS = 1000n;
const MOST_ROUNDS = 8;
const MOST_USEFUL = 100;
const noRuns = (): LimitError =>
  overLimit('irregular-cases')`This set has too many cases to go through, and they follow no simple pattern.`;

/** Every payment on which `step` does not fit lies on exactly one of these. */
function sheetsOf(step: Vector): Sheet[] {
  const positive = [...step.keys()].filter((i) => step[i] > 0n);
  const [a, b] = positive;
  if (positive.length !== 2 || step[step.length - 1] === 0n || 2n * step[a] * step[b] > MOST_SHEETS) throw noRuns();
  const sheets: Sheet[] = [];
  for (let x = 0n; x < step[a]; x++) {
    for (let y = 0n; y < step[b]; y++) {
      sheets.push({ step, fixed: a, level: x, swept: b, offset: y, first: 0n });
      sheets.push({ step, fixed: b, level: y, swept: a, offset: x, first: 1n });
    }
  }
  return sheets;
}

/** The relations with their negatives, sums and differences. All are combinations of vectors other than the step. */
function widened(relations: readonly Vector[]): Vector[] {
  const signed = relations.flatMap((relation) => [relation, negate(relation)]);
  const all = [...signed, ...signed.flatMap((a) => signed.map((b) => subtract(a, b)))];
  const nonZero = all.filter((relation) => relation.some((entry) => entry !== 0n));
  return [...new Map(nonZero.map((relation) => [String(relation), relation])).values()];
}

/** f(0) + … + f(terms − 1) by Newton's differences, for a polynomial whose first values determine it. */
function sumOfPolynomial(firstValues: readonly bigint[], terms: bigint): bigint {
  let [total, binomial, differences] = [0n, 1n, firstValues];
  for (let k = 0n; differences.length > 0; k++) {
    binomial = (binomial * (terms - k)) / (k + 1n);
    total += binomial * differences[0];
    differences = differences.slice(1).map((value, i) => value - differences[i]);
  }
  return total;
}

/** Between turning points, a section's count and sum are polynomials in m, and its largest amount is convex. */
function measureSheet(sheet: Sheet, tracks: readonly Track[], generators: Generators, budget: Budget): Measure[] {
  const { step, fixed, level, swept, offset, first } = sheet;
  const { low, high } = wholeBox(generators);
  function section(m: bigint): Measure {
    budget.spend(tracks.length);
    const at = offset + m * step[swept];
    const box = {
      low: low.with(fixed, level).with(swept, at),
      high: high.with(fixed, level + 1n).with(swept, at + 1n),
    };
    const corners = tracks.filter(({ start }) => start <= m).map((track) => cornerAt(track, step, m));
    return measureBox(box, corners, generators, budget);
  }
  const end = largest(generators);
  const cuts = sortedSet([first, end, ...turningPoints(tracks, step).filter((m) => m < end)]);
  return cuts.slice(1).map((next, i) => {
    const length = next - cuts[i];
    const samples = Array.from({ length: Math.min(Number(length), generators.length - 1) }, (_, k) =>
      section(cuts[i] + BigInt(k)),
    );
    const total = (part: 'count' | 'twiceSum'): bigint =>
      sumOfPolynomial(
        samples.map((sample) => sample[part]),
        length,
      );
    return {
      count: total('count'),
      twiceSum: total('twiceSum'),
      top: union(samples[0], section(next - 1n)).top,
    };
  });
}

/**
 * Measures a staircase whose corners come in long runs along one short relation, as for four consecutive squares.
 * The rules are guessed, but each is a true relation, so a count of one point for each residue proves that none is missing.
 */
export function measureRuns(
  { generators, basis }: RelationLattice,
  budget: Budget,
): { frobenius: bigint; genus: bigint } {
  const [shortest, ...others] = basis.vectors;
  const sheets = sheetsOf(pointed(shortest));
  let useful = others;
  for (let round = 0; round < MOST_ROUNDS && useful.length <= MOST_USEFUL; round++) {
    budget.spend(3 * sheets.length * useful.length ** 2);
    const relations = widened(useful);
    const tracks = sheets.map((sheet) => tracksOn(sheet, relations));
    useful = [...new Set([...others, ...tracks.flat().map(({ relation }) => relation)])];
    const parts = sheets.flatMap((sheet, i) => measureSheet(sheet, tracks[i], generators, budget));
    const whole = parts.reduce(union, NOTHING);
    if (whole.count === largest(generators)) return frobeniusAndGenus(whole);
  }
  throw noRuns();
}
