import type { Budget } from '../budget.ts';
import type { Generators } from '../generators.ts';
import { completeRules } from '../lattice/completion.ts';
import { relationLattice } from '../lattice/relations.ts';
import type { Failure } from './failure.ts';
import { costlyRelations } from './relations.ts';

/** A set is greedy exactly when no corner of its staircase has fewer coins than the greedy payment of its value. */
export function byLattice(generators: Generators, budget: Budget): Failure | null {
  if (generators.length < 3) return null;
  const relations = completeRules(relationLattice(generators, budget), budget).map((rule) => rule.relation);
  return costlyRelations(relations, generators)[0] ?? null;
}
