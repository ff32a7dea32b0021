import { msg, t } from '../../language/translate.ts';
import { AT_ONCE, Budget, type Contender, firstToFinish, lazy, resumable, started, within } from '../budget.ts';
import { InputError, LimitError } from '../errors.ts';
import { type Generators, largest } from '../generators.ts';
import { hasStructure, onLattice, type SharedSet, sharedSet } from '../lattice/basis/relations.ts';
import { MOST_GENERATORS } from '../lattice/enumeration/short-relations.ts';
import { isProgression } from '../progression.ts';
import { byMultiples, byPaper, byTable } from './by-tables.ts';
import type { Failure } from './failure.ts';
import { byLattice } from './lattice.ts';
import { byPearson } from './pearson.ts';
import { byRelations } from './relations.ts';
import { bySlicing } from './slicing.ts';
import { bySweep } from './sweep.ts';
import { byTriple } from './triple.ts';

/** Whether s₁ > (A − 1)(s_{t−1} − s₁), for the spread A = s_t − s₁. Such a set is greedy, as docs/methods.md proves. */
export function areClose(generators: Generators): boolean {
  const [smallest] = generators;
  const secondLargest = generators.at(-2) ?? smallest;
  return smallest > (largest(generators) - smallest - 1n) * (secondLargest - smallest);
}

/** The names that `checkGreedy` takes as its `method`. */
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

interface Question extends SharedSet {
  /** The number of generators. */
  readonly size: number;
  /** False too if the lattice would take too long to tell. */
  isStructured(): boolean;
}

type VerdictMethod = Contender<Question, Failure | null> & {
  /** What a reply calls it. */
  readonly title: string;
  /** The condition of `applies`, for someone who asks for this method on another set. */
  needs?(): string;
  /** The error for that, if the condition is a limit on size. */
  readonly refusal?: typeof LimitError;
};

/** The share of the paper's own methods. They are here to be compared with, and others are always quicker. */
const ON_REQUEST = 0;

const isUneven = (generators: Generators): boolean => largest(generators) > 1000n * generators[0];

/** Every way to a verdict. The shares were tuned on the sets in bench/, and affect only the time. */
export const VERDICT_METHODS: Readonly<Record<Method, VerdictMethod>> = {
  pair: {
    title: msg('at most two generators'),
    needs: () => t`one or two generators`,
    applies: ({ size }) => size <= 2,
    share: AT_ONCE,
    run: () => null,
  },
  triple: {
    title: msg('three-generator walk'),
    needs: () => t`exactly three generators`,
    applies: ({ size }) => size === 3,
    share: AT_ONCE,
    run: ({ generators }) => byTriple(generators),
  },
  pearson: {
    title: msg("Pearson's test"),
    needs: () => t`a smallest generator that divides the others`,
    applies: ({ generators }) => generators[0] === 1n,
    share: AT_ONCE,
    run: ({ generators }) => byPearson(generators),
  },
  progression: {
    title: msg('arithmetic progression'),
    needs: () => t`evenly spaced generators`,
    applies: ({ generators }) => isProgression(generators),
    share: AT_ONCE,
    run: () => null,
  },
  close: {
    title: msg('close generators'),
    needs: () => t`generators whose spread is below about the square root of their size`,
    applies: ({ generators }) => areClose(generators),
    share: AT_ONCE,
    run: () => null,
  },
  table: {
    title: msg('residue table'),
    // Its cost is known beforehand, so a turn that is too short wastes nothing.
    share: 1,
    // A table this small is done before a lattice could be built.
    headStart: ({ size }) => 2000 + 20 * Math.min(size, 30) ** 2,
    run: ({ generators }, budget) => byTable(generators, budget),
  },
  relations: {
    title: msg('shortest relations'),
    needs: () => t`at most ${MOST_GENERATORS} generators`,
    refusal: LimitError,
    applies: ({ size }) => size <= MOST_GENERATORS,
    // It wins on random sets, and from 14 to 34 generators nothing else comes near.
    share: ({ size }) => (14 <= size && size <= 34 ? 2 : 1),
    // Random coins of very different sizes look structured, but most such sets fail among their few smallest coins.
    headStart: ({ generators, isStructured }) => (isUneven(generators) && isStructured() ? 1500 : 0),
    start: (set) => onLattice(set, byRelations),
  },
  sweep: {
    title: msg('sweep of payable amounts'),
    // It takes over where `relations` has too many generators.
    share: ({ size }) => (size <= 40 ? 1 / 16 : 1),
    // Many coins often fail among their first few sums, long before a lattice could be built.
    headStart: ({ size }) => (size <= MOST_GENERATORS ? 0 : 4000),
    start: ({ generators }) => resumable(bySweep(generators)),
  },
  lattice: {
    title: msg('lattice basis'),
    // With more than ten generators, it wins only on a set with structure. With fewer, a structured set that outlasts
    // the head start is more often one for `slicing`.
    share: ({ size, isStructured }) => (size <= 10 ? 1 / 4 : isStructured() ? 1 : 1 / 16),
    // Most structured sets have at most about t² rules, and are done within this. It is at most a tenth of a second.
    headStart: ({ size, isStructured }) => (isStructured() ? 3000 + 50 * Math.min(size, 45) ** 2 : 0),
    start: (set) => onLattice(set, (lattice) => resumable(byLattice(lattice))),
  },
  slicing: {
    title: msg('lattice slicing'),
    // Only this method copes with very many rules, but its cells double with each generator.
    share: ({ size }) => (size <= 10 ? 2 : 1 / 16),
    start: ({ generators }) => resumable(bySlicing(generators)),
  },
  paper: {
    title: msg("the paper's Algorithm 4"),
    share: ON_REQUEST,
    run: ({ generators }) => byPaper(generators),
  },
  multiples: {
    title: msg("the paper's Lemma 4"),
    needs: () => t`exactly three generators`,
    applies: ({ size }) => size === 3,
    share: ON_REQUEST,
    run: ({ generators }) => byMultiples(generators),
  },
};

function questionOf(generators: Generators): Question {
  const { lattice } = sharedSet(generators);
  const size = generators.length;
  // For more than 64 generators of like size, building the lattice can take longer than the whole answer.
  const isStructured = lazy(
    () =>
      (size <= 64 || isUneven(generators)) &&
      within(2000 * Math.min(size, 64), (budget) => hasStructure(lattice(budget))) === true,
  );
  return { generators, lattice, size, isStructured };
}

/** Decides a set with gcd 1 by the chosen method, or by the first to finish. */
export function decide(generators: Generators, chosen: Method | 'auto'): { name: Method; answer: Failure | null } {
  const question = questionOf(generators);
  if (chosen === 'auto') return firstToFinish(VERDICT_METHODS, question);
  const { applies, needs, refusal = InputError } = VERDICT_METHODS[chosen];
  if (applies?.(question) === false) throw new refusal(t`The method "${chosen}" needs ${needs?.()}.`);
  // The paper's Proposition 3 settles one or two generators, so no method has to.
  return { name: chosen, answer: question.size <= 2 ? null : started(VERDICT_METHODS[chosen], question)(new Budget()) };
}
