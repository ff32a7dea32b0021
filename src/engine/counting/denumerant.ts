import { extendedGcd, floorDiv, min, mod } from '../arithmetic.ts';
import { type Budget, requireFeasible } from '../budget.ts';
import { divideByGcd, type Generators } from '../generators.ts';
import { listBytes, requireMemory } from '../limits.ts';
import { AT_ONCE, type Contenders, firstToFinish } from '../race.ts';
import { cost } from '../vectors.ts';
import { type Element, factorizationsOf, requireListable } from './listing.ts';

/** The sum of ⌊(slope·j + offset) / divisor⌋ for 0 ≤ j < terms, in the steps of Euclid's algorithm. */
function floorSum(terms: bigint, slope: bigint, offset: bigint, divisor: bigint): bigint {
  let sum = 0n;
  while (terms > 0n) {
    sum += (floorDiv(slope, divisor) * terms * (terms - 1n)) / 2n + floorDiv(offset, divisor) * terms;
    slope = mod(slope, divisor);
    // The lattice points that remain under the line are counted by rows instead of columns.
    const end = slope * terms + mod(offset, divisor);
    [terms, slope, offset, divisor] = [end / divisor, divisor, end % divisor, slope];
  }
  return sum;
}

/**
 * For two or three coins. If u·a + v·b = 1, then a and b pay n in ⌊n·u/b⌋ + ⌊n·v/a⌋ + 1 ways. A third coin sums that
 * over the rests that it can leave.
 */
export function countByFloors(generators: Generators, amount: bigint): bigint {
  const { divisor: common, coprime } = divideByGcd(generators);
  if (amount % common !== 0n) return 0n;
  const [first, second, third = 0n] = coprime;
  const { divisor, x: u } = extendedGcd(first, second);
  const [a, b] = [first / divisor, second / divisor];
  const v = (1n - u * a) / b;
  const fewestThirds = third && mod((amount / common) * extendedGcd(third, divisor).x, divisor);
  const rest = (amount / common - fewestThirds * third) / divisor;
  if (rest < 0n) return 0n;
  const rests = third ? rest / third + 1n : 1n;
  return floorSum(rests, -third * u, rest * u, b) + floorSum(rests, -third * v, rest * v, a) + rests;
}

/**
 * The coefficient of x^amount in 1 / ∏(1 − x^s), one binary digit at a time (Bostan and Mori, 2021): multiplying
 * by each 1 + x^s makes the denominator even, so only the terms of the amount's parity matter.
 */
export function countByHalving(generators: Generators, amount: bigint, budget: Budget): bigint {
  const degree = min(amount, 2n * cost(generators));
  requireMemory(listBytes(degree, amount ** BigInt(generators.length)), 'Counting the payments');
  const steps = (Number(degree) * generators.length * amount.toString(2).length) / 40;
  requireFeasible(steps, 'Counting the payments');
  budget.spend(steps);
  let numerator = [1n];
  for (let rest = amount; rest > 0n; rest >>= 1n) {
    const size = Number(min(rest, degree)) + 1;
    const product = Array.from({ length: size }, (_, power) => numerator[power] ?? 0n);
    for (const coin of generators.map(Number)) {
      for (let power = size - 1; power >= coin; power--) product[power] += product[power - coin];
    }
    const parity = Number(rest & 1n);
    numerator = product.filter((_, power) => power % 2 === parity);
  }
  return numerator[0];
}

function countByListing(generators: Generators, amount: bigint, budget: Budget): bigint {
  requireListable(generators, amount);
  let count = 0n;
  for (const _ of factorizationsOf(generators, amount, budget)) count++;
  return count;
}

/** Halving knows its cost beforehand and wastes nothing, so equal shares do. */
const DENUMERANT_METHODS: Contenders<Element, bigint> = {
  floors: {
    applies: ({ generators }) => generators.length === 2 || generators.length === 3,
    share: AT_ONCE,
    run: ({ generators, amount }) => countByFloors(generators, amount),
  },
  halving: {
    share: 1,
    run: ({ generators, amount }, budget) => countByHalving(generators, amount, budget),
  },
  listing: {
    share: 1,
    run: ({ generators, amount }, budget) => countByListing(generators, amount, budget),
  },
};

export function denumerantOf(generators: Generators, amount: bigint): bigint {
  return firstToFinish(DENUMERANT_METHODS, { generators, amount }).answer;
}
