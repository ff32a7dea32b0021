// The order of a sequence is the length of a linear recurrence that it obeys. If it starts with that many zeros, it is zero
// for ever. A bound on the order is read off the syntax of a formula, and `docs/methods.md` argues each case.

import { binomial } from '../../engine/arithmetic.ts';
import { LimitError, quote, refusing } from '../../engine/errors.ts';
import { wholeValue } from '../../formulas/evaluate.ts';
import type { Recurrence } from '../../formulas/recurrence.ts';
import type { Expression, Item } from '../../formulas/syntax.ts';
import { msg } from '../../language/translate.ts';
import type { Meter } from './flaw.ts';

const MOST_ORDER = 60;
const NO_POLYNOMIAL = Number.POSITIVE_INFINITY;

interface Bound {
  readonly degree: number;
  readonly order: number;
  /** In the rule of a recurrence, whether this part has an earlier term. The order then counts only what is added to those. */
  readonly hasTerms?: boolean;
}

const polynomial = (degree: number): Bound => ({ degree, order: degree + 1 });
const ofOrder = (order: number, hasTerms = false): Bound => ({ degree: NO_POLYNOMIAL, order, hasTerms });

const notLinear = refusing(LimitError, {
  advice: msg(
    'Proofs cover polynomials, powers, fib, lucas, pell, jacobsthal and linear recurrences with constant coefficients.',
  ),
});

/** The values that the one letter of a formula takes. */
export interface Progression {
  readonly letter: string;
  readonly first: bigint;
  readonly step: bigint;
}

class Reader {
  readonly #text: string;
  readonly #along: Progression;
  /** The order of the sequence G. It is null inside the rule of G. */
  readonly #orderOfG: number | null;
  readonly #meter: Meter;

  constructor(text: string, along: Progression, orderOfG: number | null, meter: Meter) {
    this.#text = text;
    this.#along = along;
    this.#orderOfG = orderOfG;
    this.#meter = meter;
  }

  bound(expression: Expression): Bound {
    const bound = this.#unchecked(expression);
    if (bound.order > MOST_ORDER)
      throw notLinear`order-too-high: ${quote(this.#text)} has too many parts or too high a degree.`;
    return bound;
  }

  #unchecked(expression: Expression): Bound {
    switch (expression.kind) {
      case 'number':
        return polynomial(0);
      case 'letter':
        this.#require(expression.name === this.#along.letter);
        return polynomial(1);
      case 'negative':
        return this.bound(expression.of);
      case 'call':
        if (this.#slope(expression.of) === 0n) return polynomial(0);
        this.#require(expression.name !== 'prime');
        return ofOrder(2);
      case 'term': {
        const slope = this.#slope(expression.of);
        this.#require(this.#orderOfG !== null || slope === 1n);
        return ofOrder(this.#orderOfG ?? 0, this.#orderOfG === null);
      }
      case 'operation': {
        const { operator, left, right } = expression;
        if (operator === '^') return this.#power(this.bound(left), right);
        const a = this.bound(left);
        const b = this.bound(right);
        if (operator === '*' || operator === '/') {
          this.#require(operator === '*' || b.degree === 0);
          return this.#product(a, b);
        }
        const degree = Math.max(a.degree, b.degree);
        return degree < NO_POLYNOMIAL ? polynomial(degree) : ofOrder(a.order + b.order, a.hasTerms || b.hasTerms);
      }
    }
  }

  #product(a: Bound, b: Bound): Bound {
    if (a.degree === 0 || b.degree === 0) return a.degree === 0 ? b : a;
    this.#require(!a.hasTerms && !b.hasTerms);
    return a.degree + b.degree < NO_POLYNOMIAL ? polynomial(a.degree + b.degree) : ofOrder(a.order * b.order);
  }

  #power(base: Bound, exponent: Expression): Bound {
    const slope = this.#slope(exponent);
    if (base.degree === 0) return slope === 0n ? base : ofOrder(1);
    const times = Number(this.#valueAt(exponent, 0n));
    this.#require(slope === 0n && times >= 0 && times <= MOST_ORDER && !base.hasTerms);
    if (base.degree < NO_POLYNOMIAL) return polynomial(base.degree * times);
    return ofOrder(Number(binomial(base.order + times - 1, times)));
  }

  /** How much an index or an exponent gains with each step. It must be whole and linear, and must not fall. */
  #slope(expression: Expression): bigint {
    this.#require(this.bound(expression).degree <= 1);
    const slope = this.#valueAt(expression, 1n) - this.#valueAt(expression, 0n);
    this.#require(slope >= 0n);
    return slope;
  }

  #valueAt(expression: Expression, position: bigint): bigint {
    const { letter, first, step } = this.#along;
    const value = wholeValue(expression, { [letter]: first + step * position }, this.#text, this.#meter.forFormulas);
    this.#require(value !== null);
    return value as bigint;
  }

  #require(holds: boolean): void {
    if (!holds)
      throw notLinear`no-linear-recurrence: ${quote(this.#text)} follows no linear recurrence that the checker can see.`;
  }
}

/** The bound is the number of first values, plus the order of the part of the rule that has no earlier term. */
export function orderOfRecurrence({ rule, shift, firstIndex, firstValues }: Recurrence, meter: Meter): number {
  const along = { letter: 'n', first: firstIndex + BigInt(firstValues.length) - shift, step: 1n };
  return firstValues.length + new Reader(rule.text, along, null, meter).bound(rule.first).order;
}

/** The degree of a formula, which is infinite if it is no polynomial, and a bound on its order. */
export function boundOf({ text, first }: Item, along: Progression, orderOfG: number, meter: Meter): Bound {
  return new Reader(text, along, orderOfG, meter).bound(first);
}
