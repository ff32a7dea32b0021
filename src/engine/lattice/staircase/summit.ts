import { type Budget, retrying, type Work } from '../../budget.ts';
import { type Generators, largest } from '../../generators.ts';
import { dot, subtract } from '../../vectors.ts';
import { isShapeless, type RelationLattice } from '../basis/relations.ts';
import { Buchberger, tooManyCases } from '../groebner/buchberger.ts';
import { DoubleRules } from '../groebner/double-rules.ts';
import { greedyBySlicing } from '../integer-program/payments.ts';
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

/** Observed: pairs with this many of the shortest rules bring all but a few in a hundred of the others. */
const PARTNERS = 60;
const LARGEST_LEAD = 2 ** 30;

/** For each entry but the last, the least lead that has no other. */
function ceilingOf(leads: readonly number[][], generators: Generators): number[] {
  const ceiling = generators.slice(1).map(() => LARGEST_LEAD);
  for (const lead of leads) {
    const axis = lead.findIndex(Boolean);
    if (axis === lead.findLastIndex(Boolean)) ceiling[axis] = Math.min(ceiling[axis], lead[axis]);
  }
  if (ceiling.includes(LARGEST_LEAD)) throw tooManyCases();
  return ceiling;
}

/**
 * The Frobenius number from the top of the staircase alone. Whatever rules are known, the points under them include the
 * Apéry set of s_t. So if the highest of those points is itself in that set, it is the largest there.
 */
export function* frobeniusFromSummit(lattice: RelationLattice): Work<bigint> {
  const { generators } = lattice;
  const set = new DoubleRules(generators, PARTNERS);
  // A set with structure has a staircase that is listed sooner than its summit is checked.
  if (!isShapeless(lattice, 8n)) throw tooManyCases();
  const buchberger = new Buchberger(set, lattice);
  for (;;) {
    yield* buchberger.drain();
    const { rules } = set;
    const leads = rules.map((vector) =>
      vector.slice(0, -1).map((entry) => Math.min(LARGEST_LEAD, Math.max(0, entry)) | 0),
    );
    const steps = 20 * buchberger.spent + 50_000;
    const summit = yield* retrying(
      (budget) => highestPoint(leads, ceilingOf(leads, generators), generators, budget),
      steps,
    );

    // A missing rule there is nearly always the difference of two that touch the summit.
    const point = summit.map(Number);
    const touching = rules.filter((_, k) => leads[k].every((entry, i) => entry <= point[i] + 1));
    for (const [k, rule] of touching.entries())
      for (const other of touching.slice(0, k)) buchberger.offerPair(rule, other);
    yield* buchberger.drain();
    if (set.rules.some((vector) => point.every((entry, i) => vector[i] <= entry))) continue;

    const amount = dot(summit, generators) - largest(generators);
    const payment = yield* retrying((budget) => greedyBySlicing(generators, amount, budget), steps);
    if (!payment) return amount;
    buchberger.offer(subtract([...summit, -1n], payment));
  }
}
