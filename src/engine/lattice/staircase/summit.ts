import { retrying, type Work } from '../../budget.ts';
import { type Generators, largest } from '../../generators.ts';
import { dot, subtract } from '../../vectors.ts';
import type { RelationLattice } from '../basis/relations.ts';
import { isShapeless } from '../basis/structure.ts';
import { Buchberger, tooManyCases } from '../groebner/buchberger.ts';
import { DoubleRules } from '../groebner/double-rules.ts';
import { greedyBySlicing } from '../integer-program/payments.ts';
import { highestPoint } from './highest.ts';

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
