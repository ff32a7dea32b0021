import { LimitError } from '../../engine/errors.ts';
import { wholeValue } from '../../formulas/evaluate.ts';
import type { Expression, Item } from '../../formulas/syntax.ts';
import { quote } from '../../quote.ts';
import { insist } from './flaw.ts';

/** Generators are polynomials of this degree: in n, in baseⁿ, or in √φⁿ and its inverse, for the golden ratio φ. */
export interface Growth {
  readonly kind: 'polynomial' | 'geometric' | 'fibonacci';
  readonly base: bigint;
  readonly degree: number;
}

const MOST_DEGREE = 24;
const CONSTANT: Growth = { kind: 'polynomial', base: 1n, degree: 0 };

const TWO: Expression = { kind: 'number', digits: '2' };
const doubled = (right: Expression): Expression => ({ kind: 'operation', operator: '*', left: TWO, right });

/** Two bases as powers of one, by Euclid's algorithm on the exponents. */
function commonRoot(a: bigint, b: bigint): { root: bigint; powers: [number, number] } | null {
  if (a === b) return { root: a, powers: [1, 1] };
  const [small, large] = a < b ? [a, b] : [b, a];
  let [rest, times] = [large, 0];
  for (; rest > small && rest % small === 0n; times++) rest /= small;
  const common = times > 0 ? commonRoot(small, rest) : null;
  if (!common) return null;
  const [low, high] = [common.powers[0], times * common.powers[0] + common.powers[1]];
  return { root: common.root, powers: a < b ? [low, high] : [high, low] };
}

interface Scope {
  readonly mostDegree: number;
  /** Whether an index may be like `(n+1)/2`. That stays whole only along a class of even modulus. */
  readonly halves: boolean;
}

/** Reads a bound on the growth off the text of one formula. */
class Reader {
  readonly #text: string;
  readonly #scope: Scope;

  constructor(text: string, scope: Scope) {
    this.#text = text;
    this.#scope = scope;
  }

  growth(expression: Expression): Growth {
    switch (expression.kind) {
      case 'number':
        return CONSTANT;
      case 'n':
        return { ...CONSTANT, degree: 1 };
      case 'negative':
        return this.growth(expression.of);
      case 'call': {
        const degree = this.#scope.halves ? this.#slope(doubled(expression.of)) : 2n * this.#slope(expression.of);
        if (degree > 0n && expression.name === 'prime') this.#refuse('follows the primes');
        return this.#bounded({ kind: 'fibonacci', base: 1n, degree: Number(degree) });
      }
      case 'operation': {
        const { operator, left, right } = expression;
        if (operator === '^') return this.#power(left, right);
        const [a, b] = [this.growth(left), this.growth(right)];
        if (operator === '/' && b.degree > 0) this.#refuse('divides by a formula in n');
        return this.combined(a, b, operator === '*' ? (x, y) => x + y : Math.max);
      }
    }
  }

  combined(a: Growth, b: Growth, join: (x: number, y: number) => number): Growth {
    if (a.degree === 0 || b.degree === 0) return a.degree === 0 ? b : a;
    const common = a.kind === b.kind && commonRoot(a.base, b.base);
    if (!common) this.#refuse('brings in a second kind of growth');
    const degree = join(a.degree * common.powers[0], b.degree * common.powers[1]);
    return this.#bounded({ kind: a.kind, base: common.root, degree });
  }

  #power(base: Expression, exponent: Expression): Growth {
    const [inner, slope] = [this.growth(base), this.#slope(exponent)];
    if (inner.degree === 0 && slope === 0n) return CONSTANT;
    const constant = wholeValue(slope === 0n ? exponent : base, 0n, this.#text);
    if (slope === 0n) {
      if (constant === null || constant < 0n) this.#refuse('has a negative or fractional exponent');
      return this.#bounded({ ...inner, degree: inner.degree * Number(constant) });
    }
    if (inner.degree > 0 || constant === null || constant < 2n)
      this.#refuse('has n in an exponent, over a base that is not one of 2, 3, 4, …');
    return this.#bounded({ kind: 'geometric', base: constant, degree: Number(slope) });
  }

  /** The a of an index or exponent a·n + c. */
  #slope(expression: Expression): bigint {
    const { kind, degree } = this.growth(expression);
    if (degree === 0) return 0n;
    const [first, second] = [0n, 1n].map((n) => kind === 'polynomial' && wholeValue(expression, n, this.#text));
    if (degree > 1 || typeof first !== 'bigint' || typeof second !== 'bigint' || second < first)
      this.#refuse('has an index or exponent that is not like `2n+1`');
    return second - first;
  }

  #bounded(growth: Growth): Growth {
    if (growth.degree > this.#scope.mostDegree) this.#refuse('has too high a degree');
    return growth;
  }

  #refuse(why: string): never {
    throw new LimitError(
      `${quote(this.#text)} ${why}. Proofs cover polynomials in n, polynomials in a power such as 2^n, and sums and products of fib and lucas.`,
    );
  }
}

export function growthOf(items: readonly Item[]): Growth {
  return items.reduce((soFar, { text, first, last = first }) => {
    const reader = new Reader(text, { mostDegree: MOST_DEGREE, halves: false });
    return [first, last].reduce((sum, end) => reader.combined(sum, reader.growth(end), Math.max), soFar);
  }, CONSTANT);
}

/** A bound on the degree of a formula for an invariant. It must be of the same kind as the generators. */
export function degreeWithin(family: Growth, expression: Expression, text: string): number {
  const reader = new Reader(text, { mostDegree: 2 * MOST_DEGREE, halves: family.kind === 'fibonacci' });
  const { kind, base, degree } = reader.growth(expression);
  if (degree === 0) return 0;
  const common = kind === family.kind ? commonRoot(family.base, base) : null;
  insist(common?.root === family.base, `${quote(text)} does not grow as the generators do`);
  return degree * common.powers[1];
}
