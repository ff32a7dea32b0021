import { extendedGcd, gcdOf, mod } from '../arithmetic.ts';
import { Budget, requireFeasible } from '../budget.ts';
import { type Generators, largest } from '../generators.ts';
import { relationLattice, signedPayment } from '../lattice/basis/relations.ts';
import { entryAtLeast, maximise } from '../lattice/integer-program/lenstra.ts';
import { withinStock } from '../lattice/integer-program/payments.ts';
import { lazy } from '../lazy.ts';
import { UNLIMITED } from '../stock.ts';
import { type Vector, zeros } from '../vectors.ts';

/** An amount, and the coins to pay it with. */
export interface Element {
  readonly generators: Generators;
  readonly amount: bigint;
}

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

/** Payments are about as many as their simplex's volume. That only decides whether to try listing them. */
export function requireListable(generators: Generators, amount: bigint): void {
  const usable = generators.filter((coin) => coin <= amount);
  const divisor = usable.reduce((product, coin, i) => product * coin * BigInt(Math.max(1, i)), 1n);
  requireFeasible(
    Number(amount ** BigInt(Math.max(0, usable.length - 1)) / divisor),
    'Going through all the ways to pay',
  );
}
