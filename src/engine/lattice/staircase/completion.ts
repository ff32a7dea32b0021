import { msg } from '../../../language/translate.ts';
import { Budget, retrying, type Work } from '../../budget.ts';
import { type Generators, largest } from '../../generators.ts';
import { listBytes, requireMemory } from '../../limits.ts';
import { positivePart, type Vector } from '../../vectors.ts';
import { buildLattice, type RelationLattice } from '../basis/relations.ts';
import { BigintRules } from '../groebner/bigint-rules.ts';
import { Buchberger } from '../groebner/buchberger.ts';
import { DoubleRules, Overflow } from '../groebner/double-rules.ts';
import type { RuleSet } from '../groebner/rules.ts';
import { type Measure, measureBox, wholeBox } from './boxes.ts';

export interface Staircase extends Completion {
  readonly lattice: RelationLattice;
}

/** The greedy payments without the largest coin are the Apéry set of that coin. For two or more generators with gcd 1. */
export function* staircase(generators: Generators): Work<Staircase> {
  const lattice = yield* buildLattice(generators);
  return { ...(yield* completing(lattice)), lattice };
}

/** Amounts that include every maximal element of that Apéry set. */
export function topsOf({ relations, measure }: Completion, generators: Generators): bigint[] {
  const tops = [] as bigint[];
  const bytesEach = listBytes(1, measure.top);
  const keep = (top: bigint): void => requireMemory(tops.push(top) * bytesEach, msg('The list of maximal elements'));
  measureBox(wholeBox(generators), relations.map(positivePart), generators, new Budget(), keep);
  return tops;
}

export interface Completion {
  /** One pointed relation for each corner of the staircase. Its negative part need not be greedy. */
  readonly relations: readonly Vector[];
  readonly measure: Measure;
}

export function* completeIn<V>(set: RuleSet<V>, lattice: RelationLattice): Work<Completion> {
  const { generators } = lattice;
  const buchberger = new Buchberger(set, lattice);
  yield* buchberger.drain();
  const relations = set.rules.map((vector) => set.toRelation(vector));
  const leads = relations.map(positivePart);
  const measure = yield* retrying(
    (budget) => measureBox(wholeBox(generators), leads, generators, budget),
    50 * buchberger.spent + 5000,
  );
  // One point for each residue proves the rules complete, however they were found.
  if (measure.count !== largest(generators)) throw new Error('The staircase does not have one point for each residue.');
  return { relations, measure };
}

/**
 * The staircase is the set of greedy payments, and its corners are the leads of a Gröbner basis of the relations
 * (Roune, 2008). This finds that basis for a set with gcd 1, and proves it complete by counting the points under it.
 */
export function* completing(lattice: RelationLattice): Work<Completion> {
  try {
    return yield* completeIn(new DoubleRules(lattice.generators), lattice);
  } catch (error) {
    if (!(error instanceof Overflow)) throw error;
    return yield* completeIn(new BigintRules(lattice.generators), lattice);
  }
}
