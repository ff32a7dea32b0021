import { bitLength, roughBits } from '../../engine/arithmetic.ts';
import { companion } from '../../formulas/sequences.ts';
import { t } from '../../language/translate.ts';
import { insist, type Meter } from './flaw.ts';
import { type Growth, leastStep, recurrenceOf } from './growth.ts';

/**
 * A whole number for each m = 0, 1, 2, …, held as its value and its repeated differences at m = 0, with no zero at
 * the end. For a polynomial these are Newton's.
 */
export type Sequence = readonly bigint[];

/** Without the zeros at its end. */
export const trimmed = (state: readonly bigint[]): Sequence => state.slice(0, state.findLastIndex(Boolean) + 1);

export const ZERO: Sequence = [];
export const ONE: Sequence = [1n];
export const firstValue = (a: Sequence): bigint => a[0] ?? 0n;

/** The rough length of the longest of some numbers. */
export const bitsIn = (numbers: readonly bigint[]): number =>
  numbers.reduce((bits, a) => Math.max(bits, roughBits(a)), 0);

/** a + factor·b */
export function plus(a: Sequence, b: Sequence, factor = 1n): Sequence {
  return trimmed((a.length > b.length ? a : b).map((_, j) => (a[j] ?? 0n) + factor * (b[j] ?? 0n)));
}

export const minus = (a: Sequence, b: Sequence): Sequence => plus(a, b, -1n);
export const sum = (terms: readonly Sequence[]): Sequence => terms.reduce((a, b) => plus(a, b), ZERO);

/** The sign for every m. A step multiplies by nothing negative, so differences that agree keep agreeing. */
export function sign(a: Sequence): -1 | 0 | 1 {
  if (a.length === 0) return 0;
  const keeps = a[0] > 0n ? a.every((entry) => entry >= 0n) : a[0] < 0n && a.every((entry) => entry <= 0n);
  insist(keeps, t`a comparison is not settled for all later n`);
  return a[0] > 0n ? 1 : -1;
}

export const compare = (a: Sequence, b: Sequence): number => sign(minus(a, b));

/** Difference j + 1 is dⱼ(m + 1) − same·dⱼ(m) − lower·dⱼ₋₁(m + 1), with same ≥ 1 and lower ≥ 0. */
interface Difference {
  readonly same: bigint;
  readonly lower: bigint;
  /** The rough length of the longer of the two. */
  readonly bits: number;
}

/** The sequences of one kind of growth, along n = start + step·m. Sums and products of them are of that kind again. */
export class Sequences {
  readonly growth: Growth;
  readonly step: bigint;
  readonly meter: Meter;
  readonly #recurrence: bigint | null;
  readonly #differences: Difference[] = [];

  constructor(growth: Growth, step: number, meter: Meter) {
    insist(
      step % leastStep(growth) === 0,
      t`for these formulas, the modulus must be a multiple of ${leastStep(growth)}`,
    );
    this.#recurrence = recurrenceOf(growth);
    this.growth = growth;
    this.step = BigInt(step);
    this.meter = meter;
  }

  /** How many values determine a sequence of some degree, by default that of the generators. */
  order(degree: number = this.growth.degree): number {
    return (this.#recurrence ? 2 * degree : degree) + 1;
  }

  degreeOf(a: Sequence): number {
    return this.#recurrence ? Math.floor(a.length / 2) : Math.max(0, a.length - 1);
  }

  /** The sequence that starts with these values, and whose later differences are zero at m = 0. */
  through(values: readonly bigint[]): Sequence {
    const rows = [values];
    for (let j = 0; j < values.length - 1; j++) {
      const { same, lower } = this.#difference(j, values.length - j, bitsIn(rows[j]));
      rows.push(rows[j].slice(1).map((next, m) => next - same * rows[j][m] - lower * (rows[j - 1]?.[m + 1] ?? 0n)));
    }
    return trimmed(rows.map(([first]) => first));
  }

  values(a: Sequence, count: number): bigint[] {
    const state = Array.from({ length: this.order(this.degreeOf(a)) }, (_, j) => a[j] ?? 0n);
    const values = [state[0]];
    while (values.length < count) {
      for (let j = 0; j < state.length; j++) {
        const { same, lower } = this.#difference(j, 1, roughBits(state[j]));
        state[j] = same * state[j] + lower * (state[j - 1] ?? 0n) + (state[j + 1] ?? 0n);
      }
      values.push(state[0]);
    }
    return values;
  }

  times(a: Sequence, b: Sequence): Sequence {
    this.meter.spend(1 + a.length * b.length);
    this.meter.spendOnProducts(a.length + b.length, bitsIn(a), bitsIn(b));
    if (a.length <= 1) return plus(ZERO, b, firstValue(a));
    if (b.length <= 1) return plus(ZERO, a, firstValue(b));
    const count = this.order(this.degreeOf(a) + this.degreeOf(b));
    const own = this.values(a, count);
    const others = this.values(b, count);
    this.meter.spendOnProducts(count, bitsIn(own), bitsIn(others));
    return this.through(own.map((value, m) => value * others[m]));
  }

  dot(a: readonly Sequence[], b: readonly Sequence[]): Sequence {
    return sum(a.map((entry, i) => this.times(entry, b[i])));
  }

  /** The j-th difference. The meter is charged for applying it `uses` times to numbers of `bits` bits. */
  #difference(j: number, uses: number, bits: number): Difference {
    if (!this.#differences[j]) {
      const { kind, base } = this.growth;
      const longest = kind === 'polynomial' ? 0 : j * Number(this.step) * bitLength(base);
      this.meter.spendOnProducts(1, longest, longest);
      const same = kind === 'geometric' ? base ** (BigInt(j) * this.step) : 1n;
      // Differences 2k − 1 and 2k together remove ρ^(±kn/2), whose recurrence has the middle term ρ^e + ρ^−e for
      // e = k·step/2. As e is even, that is a term of the companion sequence.
      const lower =
        this.#recurrence && j % 2 === 0 ? companion(this.#recurrence, (j * Number(this.step)) / 4) - 2n : 0n;
      this.#differences[j] = { same, lower, bits: roughBits(same + lower) };
    }
    this.meter.spend(uses);
    this.meter.spendOnProducts(uses, bits, this.#differences[j].bits);
    return this.#differences[j];
  }
}
