import { floorDiv, max, min } from '../../arithmetic.ts';
import { addMultiple, type Vector } from '../../vectors.ts';
import { pointed } from '../basis/relations.ts';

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

export function cornerAt({ start, stop, corner }: Track, step: Vector, section: bigint): Vector {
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
export function tracksOn(sheet: Sheet, relations: readonly Vector[]): Track[] {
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
export function turningPoints(tracks: readonly Track[], step: Vector): bigint[] {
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
