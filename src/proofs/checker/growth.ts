import { abs } from '../../engine/arithmetic.ts';
import { LimitError, quote, refusing } from '../../engine/errors.ts';
import { wholeValue } from '../../formulas/evaluate.ts';
import type { Family } from '../../formulas/family.ts';
import type { Recurrence } from '../../formulas/recurrence.ts';
import type { SequenceName } from '../../formulas/sequences.ts';
import type { Expression } from '../../formulas/syntax.ts';
import { msg, t } from '../../language/translate.ts';
import { insist, type Meter, NO_METER } from './flaw.ts';
import { orderOfRecurrence } from './order.ts';

/**
 * Along the even n, and along the odd n, a formula is a polynomial of this degree. It is one in n, or in baseⁿ, or in √ρⁿ
 * and its inverse, where ρ is the golden ratio for Fibonacci numbers and 1 + √2 for Pell numbers.
 */
interface Rate {
  readonly kind: 'polynomial' | 'geometric' | 'fibonacci' | 'pell';
  readonly base: bigint;
  readonly degree: number;
}

export interface Growth extends Rate {
  /** Whether the even n and the odd n may have different polynomials, as with (−1)ⁿ. */
  readonly alternates: boolean;
}

/** The p of x(n + 1) = p·x(n) + x(n − 1), for the kinds that have such a recurrence. */
export const recurrenceOf = ({ kind }: Rate): bigint | null =>
  kind === 'fibonacci' ? 1n : kind === 'pell' ? 2n : null;

/** The formulas are of their kind along each step that is a multiple of this. */
export const leastStep = (growth: Growth): number => (recurrenceOf(growth) ? 4 : growth.alternates ? 2 : 1);

const MOST_DEGREE = 24;
const CONSTANT: Rate = { kind: 'polynomial', base: 1n, degree: 0 };

const TWO: Expression = { kind: 'number', digits: '2' };
const doubled = (right: Expression): Expression => ({ kind: 'operation', operator: '*', left: TWO, right });

/** Two bases as powers of one, by Euclid's algorithm on the exponents. */
function commonRoot(a: bigint, b: bigint): { root: bigint; powers: [number, number] } | null {
  if (a === b) return { root: a, powers: [1, 1] };
  const [small, large] = a < b ? [a, b] : [b, a];
  let rest = large;
  let times = 0;
  for (; rest > small && rest % small === 0n; times++) rest /= small;
  const common = times > 0 ? commonRoot(small, rest) : null;
  if (!common) return null;
  const low = common.powers[0];
  const high = times * common.powers[0] + common.powers[1];
  return { root: common.root, powers: a < b ? [low, high] : [high, low] };
}

/** A named sequence, or the base of a power. */
type Likeness = SequenceName | bigint;

interface Scope {
  readonly mostDegree: number;
  /** Whether an index may be like `(n+1)/2`. That stays whole only along a class of even modulus. */
  readonly halves: boolean;
  /** What the sequence G grows like, if the formulas have one. */
  readonly likeness?: Likeness;
}

const outOfScope = refusing(LimitError, {
  advice: msg(
    'Proofs cover polynomials in one of these: n, a power such as 2^n, fib and lucas, or pell. Any of them may use (-1)^n.',
  ),
});

/** Reads a bound on the growth off the text of one formula. */
class Reader {
  #alternates = false;
  /** Only the n of this parity are being read. "Constant" means constant for them, as `2+(-1)^n` is. */
  #parity = 0n;
  readonly #text: string;
  readonly #scope: Scope;
  readonly #meter: Meter;

  constructor(text: string, scope: Scope, meter: Meter) {
    this.#text = text;
    this.#scope = scope;
    this.#meter = meter;
  }

  /** A bound for this expression, and for all that `others` is one for. */
  widened(others: Growth, expression: Expression): Growth {
    let rate: Rate = others;
    for (this.#parity of [0n, 1n]) rate = this.#combined(rate, this.#rate(expression), Math.max);
    return { ...rate, alternates: others.alternates || this.#alternates };
  }

  #rate(expression: Expression): Rate {
    switch (expression.kind) {
      case 'number':
        return CONSTANT;
      case 'letter':
        insist(expression.name === 'n', t`${this.#quoted} has a letter that is not n`);
        return { ...CONSTANT, degree: 1 };
      case 'term':
        return this.#call(this.#scope.likeness as Likeness, expression.of);
      case 'negative':
        return this.#rate(expression.of);
      case 'call':
        return this.#call(expression.name, expression.of);
      case 'operation': {
        const { operator, left, right } = expression;
        if (operator === '^') return this.#power(left, right);
        const a = this.#rate(left);
        const b = this.#rate(right);
        if (operator === '/' && b.degree > 0)
          throw outOfScope`divides-by-n: ${this.#quoted} divides by a formula in n.`;
        return this.#combined(a, b, operator === '*' ? (x, y) => x + y : Math.max);
      }
    }
  }

  #combined(a: Rate, b: Rate, join: (x: number, y: number) => number): Rate {
    if (a.degree === 0 || b.degree === 0) return a.degree === 0 ? b : a;
    const common = a.kind === b.kind && commonRoot(a.base, b.base);
    if (!common) throw outOfScope`mixed-growth: ${this.#quoted} brings in a second kind of growth.`;
    const degree = join(a.degree * common.powers[0], b.degree * common.powers[1]);
    return this.#bounded({ kind: a.kind, base: common.root, degree });
  }

  #call(name: Likeness, index: Expression): Rate {
    if (typeof name === 'bigint') return this.#exponential(name, this.#slope(index));
    // Its terms are (2ᵏ − (−1)ᵏ)/3, which grow as (−2)ᵏ does.
    if (name === 'jacobsthal') return this.#exponential(-2n, this.#slope(index));
    const degree = this.#scope.halves ? this.#slope(doubled(index)) : 2n * this.#slope(index);
    if (degree > 0n && name === 'prime') throw outOfScope`follows-primes: ${this.#quoted} follows the primes.`;
    return this.#bounded({ kind: name === 'pell' ? 'pell' : 'fibonacci', base: 1n, degree: Number(degree) });
  }

  #power(base: Expression, exponent: Expression): Rate {
    const inner = this.#rate(base);
    const slope = this.#slope(exponent);
    if (inner.degree === 0 && slope === 0n) return CONSTANT;
    const constant = this.#valueAt(slope === 0n ? exponent : base, this.#parity);
    if (slope === 0n) {
      if (constant === null || constant < 0n)
        throw outOfScope`odd-exponent: ${this.#quoted} has a negative or fractional exponent.`;
      return this.#bounded({ ...inner, degree: inner.degree * Number(constant) });
    }
    if (inner.degree > 0 || !constant)
      throw outOfScope`odd-base: ${this.#quoted} has n in an exponent, over a base that is not one of ±1, ±2, ±3, ….`;
    return this.#exponential(constant, slope);
  }

  /** That of base^(slope·n + c). */
  #exponential(base: bigint, slope: bigint): Rate {
    if (base < 0n && slope % 2n === 1n) this.#alternates = true;
    return abs(base) === 1n ? CONSTANT : this.#bounded({ kind: 'geometric', base: abs(base), degree: Number(slope) });
  }

  /** The a of an index or exponent a·n + c. */
  #slope(expression: Expression): bigint {
    const { kind, degree } = this.#rate(expression);
    if (degree === 0) return 0n;
    const isLinear = kind === 'polynomial' && degree === 1;
    const [first, second] = [0n, 2n].map((n) => (isLinear ? this.#valueAt(expression, this.#parity + n) : null));
    if (first === null || second === null || second < first || (second - first) % 2n !== 0n)
      throw outOfScope`odd-index: ${this.#quoted} has an index or exponent that is not like \`2n+1\`.`;
    return (second - first) / 2n;
  }

  #valueAt(expression: Expression, n: bigint): bigint | null {
    return wholeValue(expression, { n }, this.#text, this.#meter.forFormulas);
  }

  #bounded(rate: Rate): Rate {
    if (rate.degree > this.#scope.mostDegree) throw outOfScope`degree-too-high: ${this.#quoted} has too high a degree.`;
    return rate;
  }

  get #quoted(): string {
    return quote(this.#text);
  }
}

const NO_GROWTH: Growth = { ...CONSTANT, alternates: false };

/** G is a constant plus multiples of terms of the sequence whose recurrence its differences obey. */
function likenessOf(recurrence: Recurrence, meter: Meter): Likeness {
  const order = orderOfRecurrence(recurrence, meter);
  const termAt = (place: number): bigint =>
    recurrence.term(recurrence.firstIndex + BigInt(place), {}, meter.forFormulas);
  const differences = Array.from({ length: order + 2 }, (_, k) => termAt(k + 1) - termAt(k));
  const obey = (p: bigint, q: bigint): boolean =>
    differences.slice(2).every((next, k) => next === p * differences[k + 1] + q * differences[k]);
  if (obey(1n, 1n)) return 'fib';
  if (obey(2n, 1n)) return 'pell';
  const ratio = differences[0] === 0n ? 0n : differences[1] / differences[0];
  if (abs(ratio) > 1n && differences[1] === ratio * differences[0] && obey(ratio, 0n)) return ratio;
  throw outOfScope`other-recurrence: With a fixed number of generators, a recurrence must be that of fib, of pell or of a power, plus any constant.`;
}

export function growthOf({ items, recurrence }: Family, meter: Meter = NO_METER): Growth {
  const likeness = recurrence && likenessOf(recurrence, meter);
  return items.reduce((soFar, { text, first, last = first }) => {
    const reader = new Reader(text, { mostDegree: MOST_DEGREE, halves: false, likeness }, meter);
    return reader.widened(reader.widened(soFar, first), last);
  }, NO_GROWTH);
}

/** A bound on the degree of a formula for an invariant. Along `step`, it must be of the same kind as the generators. */
export function degreeWithin(family: Growth, step: bigint, expression: Expression, text: string, meter: Meter): number {
  const reader = new Reader(text, { mostDegree: 2 * MOST_DEGREE, halves: recurrenceOf(family) !== null }, meter);
  const { kind, base, degree, alternates } = reader.widened(NO_GROWTH, expression);
  insist(!alternates || step % 2n === 0n, t`${quote(text)} changes with the parity of n, so the modulus must be even`);
  if (degree === 0) return 0;
  const common = kind === family.kind ? commonRoot(family.base, base) : null;
  insist(common?.root === family.base, t`${quote(text)} does not grow as the generators do`);
  return degree * common.powers[1];
}
