import { extendedGcd, gcdOf, min, mod } from '../arithmetic.ts';
import { Budget, firstToFinish, requireFeasible } from '../budget.ts';
import { type Generators, largest, sortedSet } from '../generators.ts';
import { entryAtLeast, maximise } from '../lattice/integer-program.ts';
import { relationLattice, signedPayment } from '../lattice/relations.ts';
import { lazy } from '../lazy.ts';
import { listBytes, requireMemory } from '../limits.ts';
import { UNLIMITED, withinStock } from '../stock/stock.ts';
import { cost, type Vector, zeros } from '../vectors.ts';

/** After this many counts in a row that lead nowhere, an integer program finds the next that does. */
const PATIENCE = 50;

/** Gives the counts of the largest coin that may leave a rest for the others, in descending order. */
function countsOfLargest(
  generators: Generators,
  budget: Budget,
): (amount: bigint, atMost: bigint, jump: boolean) => bigint {
  const size = generators.length;
  const others = gcdOf(generators.slice(0, -1));
  const { divisor, x: inverse } = extendedGcd(largest(generators), others);
  const lattice = lazy(() => relationLattice(generators));
  const noDebts = withinStock(size, UNLIMITED);
  return (amount, atMost, jump) => {
    budget.spend(0.5);
    if (amount % divisor !== 0n || atMost < 0n) return -1n;
    if (!jump) return atMost - mod(atMost - (amount / divisor) * inverse, others / divisor);
    const coset = { origin: signedPayment(lattice(), amount), basis: lattice().basis.vectors };
    const conditions = [...noDebts, entryAtLeast(size, size - 1, -atMost, -1n)];
    return maximise(coset, conditions, entryAtLeast(size, size - 1, 0n), budget)?.at(-1) ?? -1n;
  };
}

/** Every payment of an amount, from the greedy one down. */
export function* factorizationsOf(
  generators: Generators,
  amount: bigint,
  budget: Budget = new Budget(),
): Generator<Vector> {
  const nextCount = generators.map((_, top) => lazy(() => countsOfLargest(generators.slice(0, top + 1), budget)));
  const payment = zeros(generators.length);
  let found = 0;
  function* descend(top: number, rest: bigint): Generator<Vector> {
    if (top === 0) {
      if (rest % generators[0] !== 0n) return;
      found++;
      yield payment.with(0, rest / generators[0]);
      return;
    }
    let misses = 0;
    for (let count = nextCount[top]()(rest, rest / generators[top], false); count >= 0n; ) {
      const before = found;
      payment[top] = count;
      yield* descend(top - 1, rest - count * generators[top]);
      misses = found === before ? misses + 1 : 0;
      count = nextCount[top]()(rest, count - 1n, misses > PATIENCE / top);
    }
  }
  yield* descend(generators.length - 1, amount);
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

/** Payments are about as many as their simplex's volume. That only decides whether to try listing them. */
function requireListable(generators: Generators, amount: bigint): void {
  const usable = generators.filter((coin) => coin <= amount);
  const divisor = usable.reduce((product, coin, i) => product * coin * BigInt(Math.max(1, i)), 1n);
  requireFeasible(
    Number(amount ** BigInt(Math.max(0, usable.length - 1)) / divisor),
    'Going through all the ways to pay',
  );
}

export function denumerantOf(generators: Generators, amount: bigint): bigint {
  if (generators.length === 2) {
    // Each further payment trades s₁ of the larger coin for s₂ of the smaller.
    const [greedy] = factorizationsOf(generators, amount);
    return greedy ? greedy[1] / generators[0] + 1n : 0n;
  }
  const countOneByOne = (budget: Budget): bigint => {
    requireListable(generators, amount);
    let count = 0n;
    for (const _ of factorizationsOf(generators, amount, budget)) count++;
    return count;
  };
  return firstToFinish([
    [1, (budget) => countByHalving(generators, amount, budget)],
    [1, countOneByOne],
  ]);
}

/** Bit l of an entry says that its amount has a payment of l coins. Only the last s_t entries are kept. */
function lengthsByBits(generators: Generators, amount: bigint, budget: Budget): bigint[] {
  const longest = Number(amount / generators[0]);
  const window = Number(min(amount, largest(generators))) + 1;
  requireMemory(window * (32 + longest / 8) + 64 * longest, 'The table of lengths');
  const steps = (Number(amount) * generators.length * (1 + longest / 2000)) / 20;
  requireFeasible(steps, 'The table of lengths');
  budget.spend(steps);
  const coins = generators.map(Number);
  const recent = zeros(window).with(0, 1n);
  for (let k = 1; k <= amount; k++) {
    recent[k % window] =
      coins.reduce((bits, coin) => (coin <= k ? bits | recent[(k - coin) % window] : bits), 0n) << 1n;
  }
  const bits = [...recent[Number(amount) % window].toString(2)].reverse();
  return bits.flatMap((bit, length) => (bit === '1' ? [BigInt(length)] : []));
}

export function lengthsOf(generators: Generators, amount: bigint): bigint[] {
  const collectOneByOne = (budget: Budget): bigint[] => {
    requireListable(generators, amount);
    const lengths = new Set<bigint>();
    const bytesEach = listBytes(2, amount);
    for (const payment of factorizationsOf(generators, amount, budget)) {
      requireMemory(lengths.add(cost(payment)).size * bytesEach, 'The list of lengths');
    }
    return sortedSet(lengths);
  };
  return firstToFinish([
    [1, (budget) => lengthsByBits(generators, amount, budget)],
    [1, collectOneByOne],
  ]);
}
