import { AT_ONCE, type Budget, type Contenders, firstToFinish, lazy, resumable, type Work } from '../budget.ts';
import { type Generators, largest, sortedSet } from '../generators.ts';
import { greedyByDivision, type Membership } from '../greedy-steps.ts';
import {
  onLattice,
  type RelationLattice,
  relationValue,
  type SharedSet,
  sharedSet,
} from '../lattice/basis/relations.ts';
import { frobeniusAndGenus } from '../lattice/staircase/boxes.ts';
import { completing, topsOf } from '../lattice/staircase/completion.ts';
import { measureRuns } from '../lattice/staircase/runs.ts';
import { frobeniusFromSummit } from '../lattice/staircase/summit.ts';
import { greedyPayment } from '../payments/choose.ts';
import { isProgression, measureProgression, membershipInProgression } from '../progression.ts';
import { aperySteps, aperyTable, inTable, measureTable } from '../tables/residues.ts';
import type { Vector } from '../vectors.ts';

/** What the other invariants start from. It comes from formulas, an Apéry table or the staircase. */
export interface Outline {
  readonly frobenius: bigint;
  genus(): bigint;
  readonly contains: Membership;
  /** The greedy payment of an element. */
  payment(minimal: Generators, element: bigint): Vector;
  /** Gaps that include every pseudo-Frobenius number. */
  outerGaps(): Iterable<bigint>;
  /** Elements that include every Betti element. */
  bettiCandidates(minimal: Generators): Iterable<bigint>;
}

function fromTable(generators: Generators, budget: Budget): Outline {
  budget.spend(aperySteps(generators));
  const table = aperyTable(generators, generators[0]);
  const { frobenius, genus } = measureTable(table);
  const contains: Membership = (amount) => inTable(table, amount);
  return {
    frobenius,
    genus: () => genus,
    contains,
    payment: (minimal, element) => greedyByDivision(minimal, element, contains),
    *outerGaps(): Generator<bigint> {
      for (const entry of table.least) yield BigInt(entry) - generators[0];
    },
    *bettiCandidates(minimal): Generator<bigint> {
      for (const entry of table.least) for (const coin of minimal.slice(1)) yield BigInt(entry) + coin;
    },
  };
}

function withoutTable(generators: Generators, frobenius: bigint): Pick<Outline, 'frobenius' | 'contains' | 'payment'> {
  return {
    frobenius,
    contains: (amount) => amount > frobenius || greedyPayment(generators, amount) !== null,
    payment: (minimal, element) => greedyPayment(minimal, element) as Vector,
  };
}

function* fromStaircase(lattice: RelationLattice): Work<Outline> {
  const { generators } = lattice;
  const found = yield* completing(lattice);
  const { frobenius, genus } = frobeniusAndGenus(found.measure);
  return {
    ...withoutTable(generators, frobenius),
    genus: () => genus,
    outerGaps: () => topsOf(found, generators).map((top) => top - largest(generators)),
    bettiCandidates: () => sortedSet(found.relations.map((relation) => relationValue(relation, generators))),
  };
}

/** An outline that knows F, and lists the Apéry set only if more is asked. */
function fromFrobenius({ generators, lattice }: SharedSet, frobenius: bigint): Outline {
  const listed = lazy(() => firstToFinish(OUTLINE_METHODS, { generators, lattice, mustList: true }).answer);
  return {
    ...withoutTable(generators, frobenius),
    genus: () => listed().genus(),
    outerGaps: () => listed().outerGaps(),
    bettiCandidates: (minimal) => listed().bettiCandidates(minimal),
  };
}

function fromProgression(set: SharedSet): Outline {
  const { frobenius, genus, outerGaps } = measureProgression(set.generators);
  const contains = membershipInProgression(set.generators);
  return { ...fromFrobenius(set, frobenius), genus: () => genus, contains, outerGaps: () => outerGaps };
}

function fromRuns(set: SharedSet, budget: Budget): Outline {
  const { frobenius, genus } = measureRuns(set.lattice(budget), budget);
  return { ...fromFrobenius(set, frobenius), genus: () => genus };
}

function* fromSummit(set: SharedSet, lattice: RelationLattice): Work<Outline> {
  return fromFrobenius(set, yield* frobeniusFromSummit(lattice));
}

interface Question extends SharedSet {
  /** Whether only a way that lists the Apéry set will do. */
  readonly mustList: boolean;
}

/** With fewer generators the staircase is small, and with more, checking its summit costs too much. */
const suitsSummit = ({ generators: { length }, mustList }: Question): boolean =>
  !mustList && 7 <= length && length <= 12;

const OUTLINE_METHODS: Contenders<Question, Outline> = {
  progression: {
    applies: ({ generators, mustList }) => !mustList && isProgression(generators),
    share: AT_ONCE,
    run: (set) => fromProgression(set),
  },
  table: {
    // A table also answers membership at once, which the costly invariants ask often.
    share: (set) => (suitsSummit(set) ? 2 : 4),
    run: ({ generators }, budget) => fromTable(generators, budget),
  },
  summit: {
    applies: suitsSummit,
    // It gives up at once on a set with structure, and wins on nearly all others.
    share: 2,
    start: (set) => onLattice(set, (lattice) => resumable(fromSummit(set, lattice))),
  },
  staircase: {
    // Counting the whole staircase takes many times as long as finding its summit.
    share: (set) => (suitsSummit(set) ? 1 / 8 : 1),
    start: (set) => onLattice(set, (lattice) => resumable(fromStaircase(lattice))),
  },
  runs: {
    applies: ({ generators: { length }, mustList }) => !mustList && 4 <= length && length <= 6,
    // It gives up at once on most sets, and on some it is the only way.
    share: 1,
    run: fromRuns,
  },
};

/**
 * The Frobenius number is the largest gap, and the genus is the number of gaps. Selmer's formulas (1977) give both from
 * an Apéry set, which is held as a table or as a staircase. The generators must have gcd 1.
 */
export function outlineOf(generators: Generators): Outline {
  return firstToFinish(OUTLINE_METHODS, { ...sharedSet(generators), mustList: false }).answer;
}
