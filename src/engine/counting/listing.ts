// The one search that lists payments. It settles the count of each coin, from the largest down, in constant memory.

import { msg, t } from '../../language/translate.ts';
import { bitLength } from '../arithmetic.ts';
import { Budget, requireFeasible, within } from '../budget.ts';
import { type Generators, type Integer, largest, toAmount, toGenerators } from '../generators.ts';
import { type RelationLattice, relationLattice, signedPayment } from '../lattice/basis/relations.ts';
import { entryAtLeast, type Inequality, maximise } from '../lattice/integer-program/lenstra.ts';
import { withinStock } from '../lattice/integer-program/payments.ts';
import { amongAll, type Bill, tillFor } from '../payments/till.ts';
import { ANY_NUMBER, type CoinRange, mostOf, type PaymentOptions, type Stock, toCoinRange, toStock } from '../stock.ts';
import { cost, type Vector, zeros } from '../vectors.ts';
import { type CandidateCounts, type Candidates, candidateCounts, candidateLengths } from './candidates.ts';

// The estimates are natural logarithms, since the numbers themselves could be too long for a browser's `bigint`.

function logOf(value: bigint): number {
  const shift = Math.max(0, bitLength(value) - 64);
  return Math.log(Number(value >> BigInt(shift))) + shift * Math.LN2;
}

/** Payments are about as many as their simplex's volume. */
function logVolume(coins: readonly bigint[], amount: bigint): number {
  const usable = coins.filter((coin) => coin <= amount);
  if (usable.length === 0) return 0;
  const divisor = usable.reduce((sum, coin, i) => sum + logOf(coin) + Math.log(Math.max(1, i)), 0);
  return (usable.length - 1) * logOf(amount) - divisor;
}

/** Refuses at once where there seem to be far too many payments to go through. No answer depends on this estimate. */
export function requireListable({ coins, stock, amount }: Bill, range: CoinRange = ANY_NUMBER): void {
  // The coin with the most choices is settled by the others, and few of the other choices add up.
  const choices = coins.map((coin, i) => logOf(mostOf(coin, stock[i], amount) + 1n));
  const inStock = choices.reduce((a, b) => a + b) - Math.max(...choices) - Math.log(1000);
  // Near either end of the lengths, the payments are those of a small amount in the coins' differences.
  const beside = (coin: bigint, length: bigint, sign: bigint): number =>
    logVolume(
      coins.map((other) => sign * (other - coin) || coin),
      sign * (amount - length * coin),
    );
  const estimates = [inStock, beside(coins[0], range.min, 1n), logVolume(coins, amount)];
  if (range.max !== null) estimates.push(beside(largest(coins), range.max, -1n));
  requireFeasible(Math.exp(Math.min(...estimates)), msg('Going through all the ways to pay'));
}

/** What it costs to try one candidate, in the steps of a `Budget`. */
const TRY = 2;
/** A leap is not tried with fewer steps than this. */
const LEAST_LEAP = 200;

/** The steps that a leap may take. It gets fewer if few candidates are left, since it can then save little. */
const leapSteps = (wasted: number, candidatesLeft: bigint): number => wasted * Math.min(2, Number(candidatesLeft) / 8);

type Payments = Generator<Vector, void, void>;

/** One choice in the search: the count of some coin, or the length. */
interface Choice {
  readonly candidates: Candidates;
  /** 1 to go through the candidates upwards, or −1 to go downwards. */
  readonly direction: bigint;
  /** The number of coins that it is about. */
  readonly size: number;
  payments(candidate: bigint): Payments;
  /** The first candidate from this one on that has a payment, or null if there is none. */
  leap(from: bigint, budget: Budget): bigint | null;
}

const lengthAtLeast = (size: number, least: bigint, sign = 1n): Inequality => ({
  coefficients: zeros(size).fill(sign),
  least,
});

export class Listing {
  readonly #bill: Bill;
  readonly #budget: Budget;
  readonly #payment: bigint[];
  readonly #counts: CandidateCounts[] = [];
  readonly #lattices: RelationLattice[] = [];
  /** For each number of coins, the fewest steps with which a leap is tried. It doubles when a leap runs out. */
  readonly #leastLeap: number[] = [];
  #steps = 0;
  #found = 0;

  /** One listing serves one search at a time. */
  constructor(bill: Bill, budget: Budget = new Budget()) {
    this.#bill = bill;
    this.#budget = budget;
    this.#payment = zeros(bill.coins.length);
  }

  /** Every payment, from the greedy one down. */
  greediestFirst(): Payments {
    return this.#pay(this.#payment.length - 1, this.#bill.amount, null);
  }

  /** The payments whose length is in a range. Those of one length go from the greediest down. */
  byLength(range: CoinRange, first: 'fewest' | 'most' = 'fewest'): Payments {
    const size = this.#payment.length;
    const { amount } = this.#bill;
    const candidates = candidateLengths(this.#bill, range);
    const [direction, end] = first === 'fewest' ? [1n, candidates.high] : [-1n, candidates.low];
    return this.#choose({
      candidates,
      direction,
      size,
      payments: (length) => this.#pay(size - 1, amount, length),
      leap: (from, budget) => {
        const goal = lengthAtLeast(size, -direction * end, -direction);
        const next = this.#best(size, amount, [lengthAtLeast(size, direction * from, direction)], goal, budget);
        return next && cost(next);
      },
    });
  }

  /** Pays a rest with the coins up to `top`. */
  *#pay(top: number, rest: bigint, length: bigint | null): Payments {
    while (top > 0 && this.#bill.coins[top] > rest) this.#payment[top--] = 0n;
    if (top === 0) {
      const coin = this.#bill.coins[0];
      const count = rest / this.#bill.coins[0];
      if (count * coin !== rest || count > (this.#bill.stock[0] ?? count) || count !== (length ?? count)) return;
      this.#found++;
      yield this.#payment.with(0, count);
      return;
    }
    this.#counts[top] ??= candidateCounts(this.#bill, top);
    const candidates = this.#counts[top](rest, length);
    if (candidates.low > candidates.high) return;
    const size = top + 1;
    yield* this.#choose({
      candidates,
      direction: -1n,
      size,
      payments: (count) => {
        this.#payment[top] = count;
        return this.#pay(top - 1, rest - count * this.#bill.coins[top], length === null ? null : length - count);
      },
      leap: (from, budget) => {
        const ofLength = length === null ? [] : [lengthAtLeast(size, length), lengthAtLeast(size, -length, -1n)];
        const conditions = [...ofLength, entryAtLeast(size, top, -from, -1n)];
        return this.#best(size, rest, conditions, entryAtLeast(size, top, 0n), budget)?.[top] ?? null;
      },
    });
  }

  /** Tries each candidate in turn. After many misses, an integer program tries to leap to the next hit. */
  *#choose({ candidates: { low, high, step }, direction, size, payments, leap }: Choice): Payments {
    let lastHit = this.#steps;
    for (let candidate = direction > 0n ? low : high; low <= candidate && candidate <= high; ) {
      this.#budget.spend(TRY);
      this.#steps += TRY;
      const found = this.#found;
      yield* payments(candidate);
      candidate += direction * step;
      if (this.#found > found) lastHit = this.#steps;
      const left = (direction > 0n ? high - candidate : candidate - low) / step + 1n;
      const allowed = leapSteps(this.#steps - lastHit, left);
      if (allowed < (this.#leastLeap[size] ?? LEAST_LEAP)) continue;
      const leapt = within(allowed, (budget) => ({ to: leap(candidate, budget), steps: allowed - budget.left }));
      this.#budget.spend(leapt?.steps ?? allowed);
      if (!leapt) this.#leastLeap[size] = 2 * allowed;
      else if (leapt.to === null) return;
      else [candidate, lastHit] = [leapt.to, this.#steps];
    }
  }

  /** The payment in the first `size` coins that meets the conditions and does best by the goal. */
  #best(size: number, amount: bigint, conditions: Inequality[], goal: Inequality, budget: Budget): Vector | null {
    this.#lattices[size] ??= relationLattice(this.#bill.coins.slice(0, size), budget);
    const lattice = this.#lattices[size];
    if (amount % lattice.divisor !== 0n) return null;
    const coset = { origin: signedPayment(lattice, amount), basis: lattice.basis.vectors };
    return maximise(coset, [...withinStock(size, this.#bill.stock), ...conditions], goal, budget);
  }
}

/** The payments by their number of coins, and among those with the same number from the greediest down. */
export function* paymentsOf(
  generators: Generators,
  stock: Stock,
  amount: bigint,
  range: CoinRange,
  first: 'fewest' | 'most' = 'fewest',
): Generator<Vector, void, void> {
  if (amount === 0n && range.min === 0n) yield zeros(generators.length);
  const till = amount > 0n && tillFor(generators, stock, amount);
  if (till) for (const counts of new Listing(till).byLength(range, first)) yield amongAll(generators, till, counts);
}

/**
 * Every way to pay an amount: the fewest coins first, and then the greediest. Each is found only when it is asked for,
 * so the first payments of a huge amount come at once.
 *
 * @example
 * [...payments([1, 3, 4], 6, { coins: { max: 3 } })]; // [[0n, 2n, 0n], [2n, 0n, 1n]]
 */
export function payments(
  generators: readonly Integer[],
  target: Integer,
  options?: PaymentOptions | null,
): Iterable<Vector> {
  const coins = toGenerators(generators);
  return paymentsOf(
    coins,
    toStock(coins, options?.stock),
    toAmount(target, t`The target`),
    toCoinRange(options?.coins),
  );
}
