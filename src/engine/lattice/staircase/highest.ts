import type { Budget } from '../../budget.ts';
import type { Generators } from '../../generators.ts';
import { dot } from '../../vectors.ts';
import { busiestAxis, type Corner, cornersBelow, lowerCeiling, middleOf, toCorner } from './cuts.ts';

/** Far more than a sum of a few hundred positive doubles can be off by. */
const MARGIN = 1 + 2 ** -30;

/**
 * The point of largest amount below `ceiling` that lies above no corner, by branch and bound (Roune, 2008). Doubles
 * only rule out what is surely lower than the best so far, and points are compared exactly.
 */
export function highestPoint(
  leads: readonly (readonly number[])[],
  ceiling: readonly number[],
  generators: Generators,
  budget: Budget,
): bigint[] {
  const weights = generators.map(Number);
  let best = { point: ceiling.map(() => 0n), amount: 0n };
  let bar = 0;

  function search(corners: readonly Corner[], low: number[], high: number[]): void {
    for (;;) {
      budget.spend(0.3 + corners.length / 25);
      if (!lowerCeiling(corners, low, high)) return;
      let top = 0;
      for (let i = 0; i < low.length; i++) top += (high[i] - 1) * weights[i];
      const slack = top * MARGIN - bar;
      if (slack < 0) return;
      corners = cornersBelow(corners, high);
      if (corners.length === 0) {
        const point = high.map((end) => BigInt(end - 1));
        const amount = dot(point, generators);
        if (amount > best.amount) [best, bar] = [{ point, amount }, Number(amount)];
        return;
      }
      // A point that gives up more than the slack in one entry cannot win.
      let hasRisen = false;
      for (let i = 0; i < low.length; i++) {
        const least = high[i] - 1 - Math.floor(slack / weights[i]);
        if (least <= low[i]) continue;
        low[i] = least | 0;
        hasRisen = true;
      }
      if (hasRisen) continue;
      const axis = busiestAxis(corners, low);
      const at = middleOf(corners, axis, low[axis]);
      const below = high.slice();
      below[axis] = at;
      search(cornersBelow(corners, below), low.slice(), below);
      low[axis] = at;
    }
  }

  search(
    leads.map(toCorner),
    ceiling.map(() => 0),
    ceiling.slice(),
  );
  return best.point;
}
