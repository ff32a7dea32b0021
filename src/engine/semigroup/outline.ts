import { type Budget, type Contender, firstToFinish, resumable, type Work } from '../budget.ts';
import { type Generators, largest, sortedSet } from '../generators.ts';
import type { Membership } from '../greedy-steps.ts';
import { relationValue } from '../lattice/basis/relations.ts';
import { frobeniusAndGenus } from '../lattice/staircase/boxes.ts';
import { measureRuns } from '../lattice/staircase/runs.ts';
import { staircase, topsOf } from '../lattice/staircase/staircase.ts';
import { frobeniusFromSummit } from '../lattice/staircase/summit.ts';
import { lazy } from '../lazy.ts';
import { greedyPayment } from '../payments/choose.ts';
import { isProgression, measureProgression, membershipInProgression } from '../progression.ts';
import { aperySteps, aperyTable, inTable, measureTable } from '../tables/apery.ts';

/** What the other invariants start from. It comes from formulas, an Apéry table or the staircase. */
export interface Outline {
  readonly frobenius: bigint;
  genus(): bigint;
  readonly contains: Membership;
  /** Gaps that include every pseudo-Frobenius number. */
  outerGaps(): Iterable<bigint>;
  /** Elements that include every Betti element. */
  bettiCandidates(minimal: Generators): Iterable<bigint>;
}

/** With fewer generators the staircase is small, and with more, checking its summit costs too much. */
const [SUMMIT_FROM, SUMMIT_UP_TO] = [7, 12];

function fromTable(generators: Generators, budget: Budget): Outline {
  budget.spend(aperySteps(generators));
  const table = aperyTable(generators, generators[0]);
  const { frobenius, genus } = measureTable(table);
  return {
    frobenius,
    genus: () => genus,
    contains: (amount) => inTable(table, amount),
    *outerGaps(): Generator<bigint> {
      for (const entry of table.least) yield BigInt(entry) - generators[0];
    },
    *bettiCandidates(minimal): Generator<bigint> {
      for (const entry of table.least) for (const coin of minimal.slice(1)) yield BigInt(entry) + coin;
    },
  };
}

function membershipByPaying(generators: Generators, frobenius: bigint): Membership {
  return (amount) => amount > frobenius || greedyPayment(generators, amount) !== null;
}

function* fromStaircase(generators: Generators): Work<Outline> {
  const found = yield* staircase(generators);
  const { frobenius, genus } = frobeniusAndGenus(found.measure);
  return {
    frobenius,
    genus: () => genus,
    contains: membershipByPaying(generators, frobenius),
    outerGaps: () => topsOf(found, generators).map((top) => top - largest(generators)),
    bettiCandidates: () => sortedSet(found.relations.map((relation) => relationValue(relation, generators))),
  };
}

/** The two ways that list their points. A table also answers membership at once, which costly invariants ask often. */
const listings = (generators: Generators): Contender<Outline>[] => [
  [4, (budget) => fromTable(generators, budget)],
  [1, resumable(fromStaircase(generators))],
];

/** An outline that knows F, and lists the staircase only if more is asked. */
function leaningOn(listed: () => Outline, generators: Generators, frobenius: bigint): Omit<Outline, 'genus'> {
  return {
    frobenius,
    contains: membershipByPaying(generators, frobenius),
    outerGaps: () => listed().outerGaps(),
    bettiCandidates: (minimal) => listed().bettiCandidates(minimal),
  };
}

function fromRuns(generators: Generators, budget: Budget): Outline {
  const { frobenius, genus } = measureRuns(generators, budget);
  const listed = lazy(() => firstToFinish(listings(generators)));
  return { ...leaningOn(listed, generators, frobenius), genus: () => genus };
}

function fromProgression(generators: Generators): Outline {
  const { frobenius, genus, outerGaps } = measureProgression(generators);
  return {
    frobenius,
    genus: () => genus,
    contains: membershipInProgression(generators),
    outerGaps: () => outerGaps,
    bettiCandidates: (minimal) => firstToFinish(listings(generators)).bettiCandidates(minimal),
  };
}

function* fromSummit(generators: Generators): Work<Outline> {
  const frobenius = yield* frobeniusFromSummit(generators);
  const listed = lazy(() => firstToFinish(listings(generators)));
  return { ...leaningOn(listed, generators, frobenius), genus: () => listed().genus() };
}

/** For generators with gcd 1. */
export function outlineOf(generators: Generators): Outline {
  if (isProgression(generators)) return fromProgression(generators);
  const [table, staircase] = listings(generators);
  const runs: Contender<Outline> = [1, (budget) => fromRuns(generators, budget)];
  if (generators.length < SUMMIT_FROM || generators.length > SUMMIT_UP_TO)
    return firstToFinish([table, staircase, runs]);
  return firstToFinish([
    [2, table[1]],
    [2, resumable(fromSummit(generators))],
    [1 / 8, staircase[1]],
  ]);
}
