import { type Run, resumable } from '../../budget.ts';
import type { Generators } from '../../generators.ts';
import { buildLattice, type RelationLattice } from './relations.ts';

/** A set with gcd 1 that several methods work on. The first that needs its lattice builds it for all. */
export interface SharedSet {
  readonly generators: Generators;
  readonly lattice: Run<RelationLattice>;
}

export const sharedSet = (generators: Generators): SharedSet => ({
  generators,
  lattice: resumable(buildLattice(generators)),
});

/** Starts a method once the lattice is built. */
export function onLattice<T>(set: SharedSet, start: (lattice: RelationLattice) => Run<T>): Run<T> {
  let run: Run<T> | undefined;
  return (budget) => {
    run ??= start(set.lattice(budget));
    return run(budget);
  };
}
