// The steps of cutting a box that corners reach into. Entries are below 2³⁰, so a difference's sign is its top bit.

export type Corner = readonly number[];

const votes: number[] = [];

/** Corners with few raised entries count most, since one or two cuts are the end of those. */
export function busiestAxis(corners: readonly Corner[], axes: readonly number[], low: readonly number[]): number {
  for (let k = 0; k < axes.length; k++) votes[k] = 0;
  for (let c = 0; c < corners.length; c++) {
    const corner = corners[c];
    let raised = 0;
    for (let k = 0; k < axes.length; k++) raised += (low[axes[k]] - corner[axes[k]]) >>> 31;
    const weight = 1 << Math.max(0, 16 - 2 * raised);
    for (let k = 0; k < axes.length; k++) votes[k] += weight & ((low[axes[k]] - corner[axes[k]]) >> 31);
  }
  let best = 0;
  for (let k = 1; k < axes.length; k++) if (votes[k] > votes[best]) best = k;
  return axes[best];
}

/** A corner above the floor in just one entry lowers the ceiling there. False if a corner leaves nothing of the box. */
export function lowerCeiling(
  corners: readonly Corner[],
  axes: readonly number[],
  low: readonly number[],
  high: number[],
): boolean {
  for (let c = 0; c < corners.length; c++) {
    const corner = corners[c];
    let raised = 0;
    for (let k = 0; k < axes.length; k++) raised += (low[axes[k]] - corner[axes[k]]) >>> 31;
    if (raised === 0) return false;
    if (raised > 1) continue;
    for (const axis of axes) if (corner[axis] > low[axis] && corner[axis] < high[axis]) high[axis] = corner[axis];
  }
  return true;
}

export function cornersBelow(corners: readonly Corner[], axes: readonly number[], high: readonly number[]): Corner[] {
  const below: Corner[] = [];
  for (let c = 0; c < corners.length; c++) {
    const corner = corners[c];
    let slack = 0;
    for (let k = 0; k < axes.length; k++) slack |= high[axes[k]] - 1 - corner[axes[k]];
    if (slack >= 0) below.push(corner);
  }
  return below;
}

/** The entry nearest the mean of those above `floor`. */
export function middleOf(corners: readonly Corner[], axis: number, floor: number): number {
  let sum = 0;
  let count = 0;
  for (const corner of corners) {
    if (corner[axis] <= floor) continue;
    sum += corner[axis];
    count++;
  }
  let middle = floor;
  for (const corner of corners) if (corner[axis] > middle && corner[axis] * count <= sum) middle = corner[axis];
  return middle;
}

/** The axes that corners join to those of the first. */
export function groupOf(corners: readonly Corner[], axes: readonly number[], low: readonly number[]): number[] {
  const group = axes.filter((axis) => corners[0][axis] > low[axis]);
  let others = axes.filter((axis) => !group.includes(axis));
  for (let k = 0; k < group.length && others.length > 0; k++) {
    for (const corner of corners) {
      if (corner[group[k]] <= low[group[k]] || !others.some((axis) => corner[axis] > low[axis])) continue;
      group.push(...others.filter((axis) => corner[axis] > low[axis]));
      others = others.filter((axis) => corner[axis] <= low[axis]);
    }
  }
  return group;
}
