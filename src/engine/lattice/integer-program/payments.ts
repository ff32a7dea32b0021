import type { Budget } from '../../budget.ts';
import { type Generators, largest } from '../../generators.ts';
import { mostOf, type Stock, UNLIMITED } from '../../stock.ts';
import type { Vector } from '../../vectors.ts';
import { relationLattice, signedPayment } from '../basis/relations.ts';
import { entryAtLeast, type Inequality, maximise } from './lenstra.ts';

/** The conditions on a payment of `size` coins. */
export function withinStock(size: number, stock: Stock): Inequality[] {
  return Array.from({ length: size }, (_, i) => {
    const limit = stock[i] ?? null;
    return [entryAtLeast(size, i, 0n), ...(limit === null ? [] : [entryAtLeast(size, i, -limit, -1n)])];
  }).flat();
}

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
function payFromTheTop(
  generators: Generators,
  amount: bigint,
  goal: Goal,
  budget: Budget,
  stock: Stock,
): Vector | null {
  if (generators.length === 1)
    return mostOf(generators[0], stock[0], amount) * generators[0] === amount ? [amount / generators[0]] : null;
  const lattice = relationLattice(generators, budget);
  if (amount % lattice.divisor !== 0n) return null;
  const coset = { origin: signedPayment(lattice, amount), basis: lattice.basis.vectors };
  const count = maximise(coset, withinStock(generators.length, stock), goal(generators, amount), budget)?.at(-1);
  if (count === undefined) return null;
  const rest = payFromTheTop(generators.slice(0, -1), amount - count * largest(generators), goal, budget, stock);
  return rest && [...rest, count];
}

export function greedyBySlicing(
  generators: Generators,
  amount: bigint,
  budget: Budget,
  stock: Stock = UNLIMITED,
): Vector | null {
  return payFromTheTop(generators, amount, mostOfLargest, budget, stock);
}

export function minimalBySlicing(
  generators: Generators,
  amount: bigint,
  budget: Budget,
  stock: Stock = UNLIMITED,
): Vector | null {
  return payFromTheTop(generators, amount, fewestThenMostOfLargest, budget, stock);
}
