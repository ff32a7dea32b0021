import { insist } from './flaw.ts';
import type { Meter } from './meter.ts';
import { compare, type Sequence, ZERO } from './sequences.ts';

/** The points x with low ≤ x < high, of which there is at least one for every n. */
export interface Box {
  readonly low: readonly Sequence[];
  readonly high: readonly Sequence[];
}

type Ranks = readonly number[];

/** Zero and the distinct entries, ascending for every n. */
function levelsOf(entries: readonly Sequence[]): Sequence[] {
  return [...new Map([ZERO, ...entries].map((entry) => [String(entry), entry])).values()].sort(compare);
}

/** Cuts the points that lie above no lead into boxes. The order of the entries is fixed, so only their ranks matter. */
export function boxesUnder(leads: readonly (readonly Sequence[])[], axes: number, meter: Meter): Box[] {
  const levels = Array.from({ length: axes }, (_, i) => levelsOf(leads.map((lead) => lead[i])));
  const ranks = levels.map((list) => new Map(list.map((level, rank) => [String(level), rank])));
  const corners: Ranks[] = leads.map((lead) => ranks.map((rankOf, i) => rankOf.get(String(lead[i])) as number));
  const boxes: Box[] = [];
  const parts = [{ corners, low: levels.map(() => 0), high: levels.map(({ length }) => length) }];
  for (let part = parts.pop(); part; part = parts.pop()) {
    const { low, high } = part;
    meter.spend(10 + (part.corners.length * axes) / 4);
    const inside = part.corners.filter((corner) => corner.every((rank, i) => rank < high[i]));
    if (inside.length === 0) {
      insist(
        high.every((rank, i) => rank < levels[i].length),
        'infinitely many points lie under the leads',
      );
      meter.spend(10 * axes);
      boxes.push({ low: low.map((rank, i) => levels[i][rank]), high: high.map((rank, i) => levels[i][rank]) });
      continue;
    }
    // Any cut is right. One at the corner that is nearest to covering the part makes few boxes.
    const reaches = inside.map((corner) => corner.filter((rank, i) => rank > low[i]).length);
    const corner = inside[reaches.indexOf(Math.min(...reaches))];
    const axis = corner.findIndex((rank, i) => rank > low[i]);
    if (axis < 0) continue;
    parts.push({ corners: inside, low: low.with(axis, corner[axis]), high });
    parts.push({ corners: inside, low, high: high.with(axis, corner[axis]) });
  }
  return boxes;
}
