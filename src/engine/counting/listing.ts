// The one search that lists payments. It settles the count of each coin, from the largest down, in constant memory.

import { Budget, within } from '../budget.ts';
import type { CoinRange } from '../coin-range.ts';
import { type RelationLattice, relationLattice, signedPayment } from '../lattice/basis/relations.ts';
import { entryAtLeast, type Inequality, maximise } from '../lattice/integer-program/lenstra.ts';
import { withinStock } from '../lattice/integer-program/payments.ts';
import type { Bill } from '../payments/till.ts';
import { cost, type Vector, zeros } from '../vectors.ts';
import { type CandidateCounts, type Candidates, candidateCounts, candidateLengths } from './candidates.ts';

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
