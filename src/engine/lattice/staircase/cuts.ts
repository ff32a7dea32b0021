// The steps of cutting a box that corners reach into. Entries are below 2³⁰, so a difference's sign is its top bit.

/** An axis and then its entry, for each positive entry of a corner. With many generators, most entries are zero. */
export type Corner = readonly number[];

export function toCorner(entries: readonly number[]): Corner {
  const corner: number[] = [];
  for (let axis = 0; axis < entries.length; axis++) if (entries[axis] > 0) corner.push(axis, entries[axis]);
  // An array that has grown keeps spare room, and a copy does not.
  return corner.slice();
}

/** In how many entries a corner is above the floor of the box. */
function countRaised(corner: Corner, low: readonly number[]): number {
  let raised = 0;
  for (let k = 0; k < corner.length; k += 2) raised += (low[corner[k]] - corner[k + 1]) >>> 31;
  return raised;
}

const votes: number[] = [];

/** Corners with few raised entries count most, since one or two cuts are the end of those. */
export function busiestAxis(corners: readonly Corner[], low: readonly number[]): number {
  for (let axis = 0; axis < low.length; axis++) votes[axis] = 0;
  for (let c = 0; c < corners.length; c++) {
    const corner = corners[c];
    const weight = 1 << Math.max(0, 16 - 2 * countRaised(corner, low));
    for (let k = 0; k < corner.length; k += 2) votes[corner[k]] += weight & ((low[corner[k]] - corner[k + 1]) >> 31);
  }
  let best = 0;
  for (let axis = 1; axis < low.length; axis++) if (votes[axis] > votes[best]) best = axis;
  return best;
}

/** A corner above the floor in just one entry lowers the ceiling there. False if a corner leaves nothing of the box. */
export function lowerCeiling(corners: readonly Corner[], low: readonly number[], high: number[]): boolean {
  for (let c = 0; c < corners.length; c++) {
    const corner = corners[c];
    const raised = countRaised(corner, low);
    if (raised === 0) return false;
    if (raised > 1) continue;
    let k = 0;
    while (corner[k + 1] <= low[corner[k]]) k += 2;
    high[corner[k]] = Math.min(high[corner[k]], corner[k + 1]);
  }
  return true;
}

export function cornersBelow(corners: readonly Corner[], high: readonly number[]): Corner[] {
  const below: Corner[] = [];
  for (let c = 0; c < corners.length; c++) {
    const corner = corners[c];
    let slack = 0;
    for (let k = 0; k < corner.length; k += 2) slack |= high[corner[k]] - 1 - corner[k + 1];
    if (slack >= 0) below.push(corner);
  }
  return below;
}

function entryOf(corner: Corner, axis: number): number {
  for (let k = 0; k < corner.length; k += 2) if (corner[k] === axis) return corner[k + 1];
  return 0;
}

/** The entry nearest the mean of those above `floor`. */
export function middleOf(corners: readonly Corner[], axis: number, floor: number): number {
  const entries: number[] = [];
  let sum = 0;
  for (let c = 0; c < corners.length; c++) {
    const entry = entryOf(corners[c], axis);
    if (entry <= floor) continue;
    entries.push(entry);
    sum += entry;
  }
  let middle = floor;
  for (let k = 0; k < entries.length; k++)
    if (entries[k] > middle && entries[k] * entries.length <= sum) middle = entries[k];
  return middle;
}

/** Whether a corner is raised in one of the marked axes. */
export function touches(corner: Corner, marks: Uint8Array, low: readonly number[]): boolean {
  for (let k = 0; k < corner.length; k += 2) if (marks[corner[k]] === 1 && corner[k + 1] > low[corner[k]]) return true;
  return false;
}

/** Marks the axes that corners join to those of the first. */
export function groupOf(corners: readonly Corner[], low: readonly number[]): Uint8Array {
  const marks = new Uint8Array(low.length);
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    for (let c = 0; c < corners.length; c++) {
      const corner = corners[c];
      if (c > 0 && !touches(corner, marks, low)) continue;
      for (let k = 0; k < corner.length; k += 2) {
        if (marks[corner[k]] === 1 || corner[k + 1] <= low[corner[k]]) continue;
        marks[corner[k]] = 1;
        hasGrown = true;
      }
    }
  }
  return marks;
}
