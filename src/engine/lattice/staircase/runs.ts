import { floorDiv, max, min } from '../../arithmetic.ts';
import type { Budget } from '../../budget.ts';
import { type LimitError, overLimit } from '../../errors.ts';
import { type Generators, largest, sortedSet } from '../../generators.ts';
import { addMultiple, negate, subtract, type Vector } from '../../vectors.ts';
import { pointed, type RelationLattice } from '../basis/relations.ts';
import { frobeniusAndGenus, type Measure, measureBox, NOTHING, union, wholeBox } from './boxes.ts';

/**
 * A sheet of payments, on which a short relation `step` with two positive entries never fits. Entry `fixed` is `level`.
 * The sheet's m-th section, from `first` on, has `offset + m·step[swept]` in entry `swept`. The other entries are free.
 */
export interface Sheet {
  readonly step: Vector;
  readonly fixed: number;
  readonly level: bigint;
  readonly swept: number;
  readonly offset: bigint;
  readonly first: bigint;
}

/** A corner that appears in section `start`, moves by one step a section until `stop`, and then stays. */
export interface Track {
  readonly relation: Vector;
  readonly start: bigint;
  readonly stop: bigint;
  readonly corner: Vector;
}

function cornerAt({ start, stop, corner }: Track, step: Vector, section: bigint): Vector {
  return addMultiple(corner, min(section, stop) - start, step);
}

/** In each section, the rule relation + j·step with the largest j that fits, since that one rules out the most. */
function trackOf(relation: Vector, { step, fixed, level, swept, offset, first }: Sheet): Track[] {
  const balanced = floorDiv(relation[step.length - 1], -step[step.length - 1]);
  const edge = addMultiple(relation, balanced, step);
  const leastPointed = pointed(edge) === edge ? balanced : balanced + 1n;
  const mostFitting = floorDiv(level - relation[fixed], step[fixed]);
  if (mostFitting < leastPointed) return [];
  const atZero = floorDiv(offset - relation[swept], step[swept]);
  const start = max(first, leastPointed - atZero);
  const corner = addMultiple(relation, min(mostFitting, atZero + start), step);
  return [{ relation, start, stop: max(start, mostFitting - atZero), corner }];
}

const freeEntries = (step: Vector): number[] => [...step.keys()].slice(0, -1).filter((i) => step[i] <= 0n);

/** The tracks of some relations, without those that another makes needless. */
function tracksOn(sheet: Sheet, relations: readonly Vector[]): Track[] {
  const free = freeEntries(sheet.step);
  const covers = (a: Track, b: Track): boolean =>
    a.start <= b.start &&
    [b.start, max(a.stop, b.start), b.stop].every((section) => {
      const [low, high] = [a, b].map((track) => cornerAt(track, sheet.step, section));
      return free.every((i) => low[i] <= max(high[i], 0n));
    });
  let kept: Track[] = [];
  for (const track of relations.flatMap((relation) => trackOf(relation, sheet))) {
    if (!kept.some((other) => covers(other, track))) kept = [...kept.filter((other) => !covers(track, other)), track];
  }
  return kept;
}

/** The sections where a corner appears, stops, or passes zero or a stopped corner. Moving ones never pass each other. */
function turningPoints(tracks: readonly Track[], step: Vector): bigint[] {
  const stopped = tracks.map((track) => cornerAt(track, step, track.stop));
  const moving = freeEntries(step).filter((i) => step[i] < 0n);
  return tracks.flatMap(({ start, stop, corner }) => {
    const meetings = moving.flatMap((i) =>
      [0n, ...stopped.map((other) => other[i])].map((level) => start + floorDiv(corner[i] - level, -step[i])),
    );
    // A box that closes at a meeting is missing from that one section, so the section stands alone.
    const around = meetings.flatMap((section) => [section, section + 1n]);
    return [start, stop, ...around.filter((section) => start < section && section < stop)];
  });
}

const MOST_SHEETS = 1000n;
const MOST_ROUNDS = 8;
const MOST_USEFUL = 100;
const noRuns = (): LimitError =>
  overLimit`irregular-cases: This set has too many cases to go through, and they follow no simple pattern.`;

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
  let total = 0n;
  let binomial = 1n;
  let differences = firstValues;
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
