import { Budget, type Work } from '../budget.ts';
import type { RelationLattice } from '../lattice/basis/relations.ts';
import { rewritePayment, toRule } from '../lattice/groebner/rules.ts';
import { completing } from '../lattice/staircase/completion.ts';
import { cheapestFirst, cost, negativePart } from '../vectors.ts';
import type { Failure } from './failure.ts';

/**
 * A corner is a payment that is not greedy, though it is with any one coin less. A set is greedy exactly when no corner
 * has fewer coins than the greedy payment of its value. That is the corner lemma of docs/methods.md.
 */
export function* byLattice(lattice: RelationLattice): Work<Failure | null> {
  const { generators } = lattice;
  const { relations } = yield* completing(lattice);
  // Rewriting leads from any payment to the greedy one, so greedy can lose only if some rule adds coins.
  if (relations.every((relation) => cost(relation) >= 0n)) return null;
  const rules = relations.map((relation) => toRule(relation, generators)).sort((a, b) => (a.value < b.value ? -1 : 1));
  const failures: Failure[] = [];
  for (const { lead, relation, value } of rules) {
    if (failures.length > 0 && value > failures[0].amount) break;
    const greedy = rewritePayment(negativePart(relation), rules, new Budget());
    if (cost(lead) < cost(greedy)) failures.push({ amount: value, greedy, minimal: lead });
    yield 1 + rules.length / 100;
  }
  return failures.sort((a, b) => cheapestFirst(a.minimal, b.minimal))[0] ?? null;
}
