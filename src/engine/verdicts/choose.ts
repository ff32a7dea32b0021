import { Budget, type Contender, firstToFinish, resumable } from '../budget.ts';
import { InputError } from '../errors.ts';
import type { Generators } from '../generators.ts';
import { buildLattice, type RelationLattice } from '../lattice/basis/relations.ts';
import { isProgression } from '../progression.ts';
import { areClose, byCloseness } from './close.ts';
import type { Failure } from './failure.ts';
import { byLattice } from './lattice.ts';
import { byMultiples } from './multiples.ts';
import { byPaper } from './paper.ts';
import { byPearson } from './pearson.ts';
import { byProgression } from './progression.ts';
import { byRelations, requireFewGenerators } from './relations.ts';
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
  'close',
] as const;
export type Method = (typeof METHODS)[number];

/** Proposition 3: one or two generators are always greedy. */
function byPair(generators: Generators): null {
  if (generators.length > 2) throw new InputError('The method "pair" needs one or two generators.');
  return null;
}

type Run = (budget: Budget) => Failure | null;

/** Each method for one set, ready to run. Those that need the lattice of relations share it. */
function runsFor(generators: Generators): Record<Method, Run> {
  const lattice = resumable(buildLattice(generators));
  function onLattice(prepare: (built: RelationLattice) => Run): Run {
    let run: Run | undefined;
    return (budget) => {
      if (generators.length < 3) return null;
      run ??= prepare(lattice(budget));
      return run(budget);
    };
  }
  const relations = onLattice(byRelations);
  return {
    pair: () => byPair(generators),
    triple: () => byTriple(generators),
    pearson: () => byPearson(generators),
    progression: () => byProgression(generators),
    close: () => byCloseness(generators),
    table: (budget) => byTable(generators, budget),
    relations(budget): Failure | null {
      requireFewGenerators(generators);
      return relations(budget);
    },
    sweep: resumable(bySweep(generators)),
    lattice: onLattice((built) => resumable(byLattice(built))),
    slicing: resumable(bySlicing(generators)),
    paper: () => byPaper(generators),
    multiples: () => byMultiples(generators),
  };
}

export interface Decision {
  readonly method: Method;
  readonly failure: Failure | null;
}

export function decideBy(method: Method, generators: Generators): Decision {
  return { method, failure: runsFor(generators)[method](new Budget()) };
}

/** The methods that take turns on a set with gcd 1, each with its share of the work. */
function contendersFor(generators: Generators): Contender<Decision>[] {
  const { length } = generators;
  const runs = runsFor(generators);
  // Structure shows at once, in few rules. Without it the lattice is hopeless, and one of the others will be far ahead.
  const shares: [Method, number, number?][] = [
    ['table', 1],
    ['relations', 14 <= length && length <= 34 ? 2 : 1],
    ['lattice', length > 64 ? 1 / 16 : 1 / 4, length < 10 || length > 64 ? 0 : 2000 * length],
    ['sweep', length <= 40 ? 1 / 16 : 1],
    ['slicing', length <= 10 ? 2 : 1 / 16],
  ];
  return shares.map(([method, share, headStart]) => [
    share,
    (budget) => ({ method, failure: runs[method](budget) }),
    headStart,
  ]);
}

/** Decides a set with gcd 1 by the cheapest method. */
export function decide(generators: Generators): Decision {
  const { length } = generators;
  if (length <= 2) return { method: 'pair', failure: null };
  if (length === 3) return { method: 'triple', failure: byTriple(generators) };
  if (generators[0] === 1n) return { method: 'pearson', failure: byPearson(generators) };
  if (isProgression(generators)) return { method: 'progression', failure: null };
  if (areClose(generators)) return { method: 'close', failure: null };
  return firstToFinish(contendersFor(generators));
}
