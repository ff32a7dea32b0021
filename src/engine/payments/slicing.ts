import type { Budget } from '../budget.ts';
import { type Generators, largest } from '../generators.ts';
import { entryAtLeast, type Inequality, maximise } from '../lattice/integer-program.ts';
import { relationLattice, signedPayment } from '../lattice/relations.ts';
import type { Vector } from '../vectors.ts';

type Goal = (generators: Generators, amount: bigint) => Inequality;

const mostOfLargest: Goal = ({ length }) => entryAtLeast(length, length - 1, 0n);

const fewestThenMostOfLargest: Goal = (generators, amount) => {
  // One coin weighs more than any number of the largest could make up for.
  const weight = amount / largest(generators) + 1n;
  return {
    coefficients: generators.map(() => -weight).with(-1, 1n - weight),
    least: -weight * (amount / generators[0]),
  };
};

/** Settles the count of the largest coin with an integer program, then the rest in the same way. */
function payFromTheTop(generators: Generators, amount: bigint, goal: Goal, budget: Budget): Vector | null {
  if (generators.length === 1) return amount % generators[0] === 0n ? [amount / generators[0]] : null;
  const lattice = relationLattice(generators, budget);
  if (amount % lattice.divisor !== 0n) return null;
  const coset = { origin: signedPayment(lattice, amount), basis: lattice.basis.vectors };
  const noDebts = generators.map((_, i) => entryAtLeast(generators.length, i, 0n));
  const count = maximise(coset, noDebts, goal(generators, amount), budget)?.at(-1);
  if (count === undefined) return null;
  const rest = payFromTheTop(generators.slice(0, -1), amount - count * largest(generators), goal, budget);
  return rest && [...rest, count];
}

export function greedyBySlicing(generators: Generators, amount: bigint, budget: Budget): Vector | null {
  return payFromTheTop(generators, amount, mostOfLargest, budget);
}

export function minimalBySlicing(generators: Generators, amount: bigint, budget: Budget): Vector | null {
  return payFromTheTop(generators, amount, fewestThenMostOfLargest, budget);
}
