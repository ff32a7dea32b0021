import { msg } from '../../language/translate.ts';
import { bitLength, extendedGcd, floorDiv, max, min, mod } from '../arithmetic.ts';
import { type Budget, requireFeasible } from '../budget.ts';
import { divideByGcd, type Generators } from '../generators.ts';
import { fitsMemory, listBytes, requireMemory } from '../limits.ts';
import { type Stock, UNLIMITED } from '../stock.ts';
import { cost, zeros } from '../vectors.ts';

export const COUNTING = msg('Counting the payments');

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
  const a = first / divisor;
  const b = second / divisor;
  const v = (1n - u * a) / b;
  const fewestThirds = third && mod((amount / common) * extendedGcd(third, divisor).x, divisor);
  const rest = (amount / common - fewestThirds * third) / divisor;
  if (rest < 0n) return 0n;
  const rests = third ? rest / third + 1n : 1n;
  return floorSum(rests, -third * u, rest * u, b) + floorSum(rests, -third * v, rest * v, a) + rests;
}

const degreeFor = (coins: readonly bigint[], amount: bigint): bigint => min(amount, 2n * cost(coins));
const halvingSteps = (coins: readonly bigint[], amount: bigint): number =>
  (Number(degreeFor(coins, amount)) * coins.length * bitLength(amount)) / 40;
const tableBytes = (coins: readonly bigint[], last: bigint): number => listBytes(last, last) * (1 + coins.length / 10);
const tableSteps = (coins: readonly bigint[], last: bigint): number => (Number(last) * coins.length) / 10;

/**
 * The coefficient of x^amount in 1 / ∏(1 − x^s), one binary digit at a time (Bostan and Mori, 2021): multiplying
 * by each 1 + x^s makes the denominator even, so only the terms of the amount's parity matter.
 */
export function countByHalving(generators: Generators, amount: bigint): bigint {
  const degree = degreeFor(generators, amount);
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

/** Checks that a table up to `last` is within reach, and spends what it will cost. */
export function chargeForTable(coins: readonly bigint[], last: bigint, budget: Budget): void {
  requireMemory(tableBytes(coins, last), COUNTING);
  requireFeasible(tableSteps(coins, last), COUNTING);
  budget.spend(tableSteps(coins, last));
}

/** The number of ways to pay each amount up to `last`. */
export function countsUpTo(coins: readonly bigint[], stock: Stock, last: bigint): bigint[] {
  const size = Number(last) + 1;
  const ways = zeros(size).fill(1n, 0, 1);
  for (const [i, coin] of coins.map(Number).entries()) {
    const tooMany = coin * (Number(stock[i] ?? last) + 1);
    for (let k = coin; k < size; k++) ways[k] += ways[k - coin];
    for (let k = size - 1; k >= tooMany; k--) ways[k] -= ways[k - tooMany];
  }
  return ways;
}

/** Gives the number of ways to pay an amount. */
export type Denumerant = (amount: bigint) => bigint;

/**
 * Chooses how to count the payments of some number of amounts up to `last`, in unlimited coins of which some may have
 * the same value. The whole cost is spent now, and no work is done until the plan is called.
 */
export function planDenumerant(
  coins: readonly bigint[],
  last: bigint,
  questions: number,
  budget: Budget,
): () => Denumerant {
  const usable = coins.filter((coin) => coin <= last);
  if (usable.length <= 1) return () => (amount) => (amount % (usable[0] ?? last + 1n) === 0n ? 1n : 0n);
  const hasFormula = usable.length <= 3;
  const steps = questions * (hasFormula ? bitLength(usable.reduce(max)) : halvingSteps(usable, last));
  if (tableSteps(usable, last) < steps && fitsMemory(tableBytes(usable, last))) {
    chargeForTable(usable, last, budget);
    return () => {
      const ways = countsUpTo(usable, UNLIMITED, last);
      return (amount) => ways[Number(amount)];
    };
  }
  // No count is as large as `last` to the power of the number of coins.
  const bytesEach = listBytes(1, 0n) + (usable.length * bitLength(last)) / 4;
  if (!hasFormula) requireMemory(Number(degreeFor(usable, last)) * bytesEach, COUNTING);
  requireFeasible(steps, COUNTING);
  budget.spend(steps);
  return () => (amount) => (hasFormula ? countByFloors : countByHalving)(usable, amount);
}
