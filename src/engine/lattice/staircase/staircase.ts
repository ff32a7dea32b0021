import { Budget, type Work } from '../../budget.ts';
import type { Generators } from '../../generators.ts';
import { listBytes, requireMemory } from '../../limits.ts';
import { positivePart } from '../../vectors.ts';
import { buildLattice, type RelationLattice } from '../basis/relations.ts';
import { measureBox, wholeBox } from './boxes.ts';
import { type Completion, completing } from './completion.ts';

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
  const keep = (top: bigint): void => requireMemory(tops.push(top) * bytesEach, 'The list of maximal elements');
  measureBox(wholeBox(generators), relations.map(positivePart), generators, new Budget(), keep);
  return tops;
}
