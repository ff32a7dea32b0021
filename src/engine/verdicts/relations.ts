import { ascending, min } from '../arithmetic.ts';
import { type Budget, lazy } from '../budget.ts';
import { type Generators, largest } from '../generators.ts';
import { type RelationLattice, relationValue } from '../lattice/basis/relations.ts';
import { rankWithin, shortRelations } from '../lattice/enumeration/short-relations.ts';
import { aperyTable, measureTable } from '../tables/residues.ts';
import { cheapestFirst, cost, isBelow, negativePart, positivePart, type Vector } from '../vectors.ts';
import { criticalRange } from './by-tables.ts';
import { type Failure, failureBound } from './failure.ts';

/** The pointed relations that lead to more coins, as failures: least value first, then cheapest. */
function costlyRelations(relations: readonly Vector[], generators: Generators): Failure[] {
  return relations
    .filter((relation) => cost(relation) < 0n)
    .map((relation) => ({
      amount: relationValue(relation, generators),
      greedy: negativePart(relation),
      minimal: positivePart(relation),
    }))
    .sort((a, b) => ascending(a.amount, b.amount) || cheapestFirst(a.minimal, b.minimal));
}

const SCOUT_FROM = 14;
const SMALL_MULTIPLICITY = 1000n;

/** Only a search that has passed this can say "greedy". The true end of the critical range is far nearer than its bound. */
function endOfSearch(generators: Generators): bigint {
  if (generators[0] > SMALL_MULTIPLICITY) return failureBound(generators);
  return criticalRange(generators, measureTable(aperyTable(generators, generators[0])).frobenius)[1];
}

/**
 * A relation is the difference of two payments of one amount. This lists all of them up to a rising value (Fincke and
 * Pohst, 1985), until one leads to more coins and ends in a greedy payment. See `relations` in docs/methods.md.
 */
export function byRelations(lattice: RelationLattice): (budget: Budget) => Failure | null {
  const { generators } = lattice;
  const relationsUpTo = shortRelations(lattice);
  const shortest = lattice.basis.vectors.map((vector) => relationValue(vector, generators)).reduce(min);
  // The work grows as bound^rank, so this step multiplies it by about e.
  const raised = (bound: bigint): bigint => bound + bound / BigInt(Math.max(2, rankWithin(lattice, bound))) + 1n;
  const end = lazy(() => endOfSearch(generators));
  const isPastEnd = (bound: bigint): boolean => bound >= largest(generators) && bound >= end();
  // A later budget goes on from the bound that was reached.
  let bound = (3n * shortest) / 4n;
  let isScouting = generators.length >= SCOUT_FROM;
  return (budget) => {
    // A quick, lossy search finds where to look, so that the full one is made once and no further than it must.
    for (; isScouting; bound = raised(bound)) {
      const [seen] = costlyRelations(relationsUpTo(bound, budget, true), generators);
      if (!seen && !isPastEnd(bound)) continue;
      [bound, isScouting] = [seen?.amount ?? shortest, false];
      break;
    }
    for (; ; bound = raised(bound)) {
      const relations = relationsUpTo(bound, budget);
      const failure = costlyRelations(relations, generators).find(({ greedy }) => {
        const rewriter = relations.findIndex((relation) => isBelow(relation, greedy));
        budget.spend((rewriter < 0 ? relations.length : rewriter) / 30);
        return rewriter < 0;
      });
      if (failure) return failure;
      if (isPastEnd(bound)) return null;
    }
  };
}
