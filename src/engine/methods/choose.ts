import { Budget, firstToFinish } from '../budget.ts';
import { InputError } from '../errors.ts';
import type { Generators } from '../generators.ts';
import { isProgression } from '../progression.ts';
import type { Failure } from './failure.ts';
import { byLattice } from './lattice.ts';
import { byMultiples } from './multiples.ts';
import { byPaper } from './paper.ts';
import { byPearson } from './pearson.ts';
import { byProgression } from './progression.ts';
import { byRelations } from './relations.ts';
import { bySlicing } from './slicing.ts';
import { bySweep } from './sweep.ts';
import { byTable } from './table.ts';
import { byTriple } from './triple.ts';

export const METHODS = [
  'pair',
  'triple',
  'pearson',
  'progression',
  'table',
  'relations',
  'sweep',
  'lattice',
  'slicing',
  'paper',
  'multiples',
] as const;
export type Method = (typeof METHODS)[number];

/** Proposition 3: one or two generators are always greedy. */
function byPair(generators: Generators): null {
  if (generators.length > 2) throw new InputError('The method "pair" needs one or two generators.');
  return null;
}

const BY_NAME: Record<Method, (generators: Generators, budget: Budget) => Failure | null> = {
  pair: byPair,
  triple: byTriple,
  pearson: byPearson,
  progression: byProgression,
  table: byTable,
  relations: byRelations,
  sweep: bySweep,
  lattice: byLattice,
  slicing: bySlicing,
  paper: byPaper,
  multiples: byMultiples,
};

export interface Decision {
  readonly method: Method;
  readonly failure: Failure | null;
}

export function decideBy(method: Method, generators: Generators, budget: Budget = new Budget()): Decision {
  return { method, failure: BY_NAME[method](generators, budget) };
}

/** Decides a set with gcd 1 by the cheapest method. */
export function decide(generators: Generators): Decision {
  const { length } = generators;
  if (length <= 2) return decideBy('pair', generators);
  if (length === 3) return decideBy('triple', generators);
  if (generators[0] === 1n) return decideBy('pearson', generators);
  if (isProgression(generators)) return decideBy('progression', generators);
  const shares: [Method, number][] = [
    ['table', 1],
    ['relations', length <= 24 ? 1 : 1 / 4],
    ['sweep', length <= 24 ? 1 / 16 : 1],
    ['lattice', 1 / 4],
    ['slicing', length <= 8 ? 1 : 1 / 16],
  ];
  return firstToFinish(shares.map(([method, share]) => [share, (budget) => decideBy(method, generators, budget)]));
}
