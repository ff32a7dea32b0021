import { type Budget, type Contender, firstToFinish } from '../budget.ts';
import { type Generators, largest, sortedSet } from '../generators.ts';
import { measureRuns } from '../lattice/runs.ts';
import { staircase } from '../lattice/staircase.ts';
import { lazy } from '../lazy.ts';
import { greedyPayment } from '../payments/choose.ts';
import type { Membership } from '../payments/steps.ts';
import { isProgression, measureProgression, payInProgression } from '../progression.ts';
import { aperySteps, aperyTable, inTable, measureTable } from './apery.ts';

/** What the other invariants start from. It comes from formulas, an Apéry table or the staircase. */
export interface Outline {
  readonly frobenius: bigint;
  readonly genus: bigint;
  readonly contains: Membership;
  /** Gaps that include every pseudo-Frobenius number. */
  outerGaps(): Iterable<bigint>;
  /** Elements that include every Betti element. */
  bettiCandidates(minimal: Generators): Iterable<bigint>;
}

function fromTable(generators: Generators, budget: Budget): Outline {
  budget.spend(aperySteps(generators));
  const table = aperyTable(generators, generators[0]);
  return {
    ...measureTable(table),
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

function fromStaircase(generators: Generators, budget: Budget): Outline {
  const { frobenius, genus, tops, corners } = staircase(generators, budget);
  return {
    frobenius,
    genus,
    contains: membershipByPaying(generators, frobenius),
    outerGaps: () => tops.map((top) => top - largest(generators)),
    bettiCandidates: () => sortedSet(corners),
  };
}

/** The two ways that list their points. A table also answers membership at once, which costly invariants ask often. */
const listings = (generators: Generators): Contender<Outline>[] => [
  [8, (budget) => fromTable(generators, budget)],
  [1 / 2, (budget) => fromStaircase(generators, budget)],
];

function fromRuns(generators: Generators, budget: Budget): Outline {
  const { frobenius, genus } = measureRuns(generators, budget);
  const listed = lazy(() => firstToFinish(listings(generators)));
  return {
    frobenius,
    genus,
    contains: membershipByPaying(generators, frobenius),
    outerGaps: () => listed().outerGaps(),
    bettiCandidates: (minimal) => listed().bettiCandidates(minimal),
  };
}

function fromProgression(generators: Generators): Outline {
  const { frobenius, genus, outerGaps } = measureProgression(generators);
  return {
    frobenius,
    genus,
    contains: (amount) => amount >= 0n && payInProgression(generators, amount) !== null,
    outerGaps: () => outerGaps,
    bettiCandidates: (minimal) => firstToFinish(listings(generators)).bettiCandidates(minimal),
  };
}

/** For generators with gcd 1. */
export function outlineOf(generators: Generators): Outline {
  if (isProgression(generators)) return fromProgression(generators);
  return firstToFinish([...listings(generators), [2, (budget) => fromRuns(generators, budget)]]);
}
