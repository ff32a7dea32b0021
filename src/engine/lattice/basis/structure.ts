import { abs, max, min } from '../../arithmetic.ts';
import { cost } from '../../vectors.ts';
import { type RelationLattice, relationValue } from './relations.ts';

// What a reduced basis shows about a set. These signs only choose among the methods, and never decide an answer.

/** Whether the relations differ widely in value, or most of them take few generators. Those of a random set do neither. */
export function hasStructure({ basis: { vectors }, generators }: RelationLattice): boolean {
  const values = vectors.map((vector) => relationValue(vector, generators));
  const sparse = vectors.filter((vector) => vector.filter(Boolean).length <= 3);
  return values.reduce(max) > 16n * values.reduce(min) || 2 * sparse.length > vectors.length;
}

/** Whether every relation of the basis takes more than `coins` coins, and most of the generators, as for a random set. */
export function isShapeless({ basis, generators }: RelationLattice, coins: bigint): boolean {
  return basis.vectors.every(
    (vector) => cost(vector.map(abs)) > coins && 2 * vector.filter(Boolean).length > generators.length,
  );
}
