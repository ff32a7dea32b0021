import { abs, bitLength, max, roughBits } from '../engine/arithmetic.ts';
import { badInput, InputError, type LimitError, overLimit, quote, refusing } from '../engine/errors.ts';
import { LIMITS, TOO_LARGE } from '../engine/limits.ts';
import { msg, t } from '../language/translate.ts';
import { bitsOfTerm, term } from './sequences.ts';
import type { Expression, Item, Operator } from './syntax.ts';

/** The number digits / 10^places, where `places` is as many as were typed. */
export interface Decimal {
  readonly digits: bigint;
  readonly places: number;
}

interface Fraction {
  readonly top: bigint;
  /** Positive. */
  readonly bottom: bigint;
}

/**
 * A step on the way may be longer than the result, as in `10^1000 - 1`. The checker needs the most room: a Frobenius
 * number has up to twice the degree of its generators, and is evaluated at up to twice their n.
 */
const WORKING_DIGITS = 5 * LIMITS.digits;
const WORKING_LIMIT = 10n ** BigInt(WORKING_DIGITS);
const WORKING_BITS = BigInt(bitLength(WORKING_LIMIT));

export function tooManyDigits(text: string): LimitError {
  return overLimit`too-many-digits: ${quote(text)} has too many digits: the limit is ${LIMITS.digits}.`;
}

export function emptyRange(range: string): InputError {
  const advice = t`Put the smaller end first, as in \`10..14\`.`;
  return refusing(InputError, { advice })`empty-range: ${range} is an empty range.`;
}

const refuseArithmetic = refusing(InputError, {
  advice: msg('Write arithmetic that comes out exact, such as `2^10/4`.'),
});

/**
 * It is called before each operation, and may throw to stop the work. The operation takes about as long as multiplying
 * two numbers of these lengths.
 */
export type ChargeWork = (bits: number, otherBits: number) => void;

/** The value of each letter. */
export type Letters = Readonly<Record<string, bigint>>;

/** Evaluates the expressions of one item exactly. */
class Evaluator {
  places = 0;
  readonly #text: string;
  readonly #letters: Letters;
  readonly #meter?: ChargeWork;

  constructor(text: string, letters: Letters, meter?: ChargeWork) {
    this.#meter = meter;
    this.#text = text;
    this.#letters = letters;
  }

  value(expression: Expression): Fraction {
    switch (expression.kind) {
      case 'number':
        return this.#literal(expression.digits);
      case 'letter': {
        const top: bigint | undefined = this.#letters[expression.name];
        if (top === undefined)
          throw badInput`unknown-letter: ${quote(expression.name)} has no value in ${quote(this.#text)}.`;
        return { top, bottom: 1n };
      }
      case 'term': {
        const index = this.whole(this.value(expression.of));
        return { top: expression.sequence.term(index, this.#letters, this.#meter), bottom: 1n };
      }
      case 'negative':
        return this.#apply('-', { top: 0n, bottom: 1n }, this.value(expression.of));
      case 'call': {
        const index = this.whole(this.value(expression.of));
        // A prime is short, but finding it takes a sieve.
        const bits = expression.name === 'prime' ? Number(index) / 4 : bitsOfTerm(expression.name, index);
        this.#meter?.(bits, bits);
        return { top: term(expression.name, index), bottom: 1n };
      }
      case 'operation': {
        const result = this.#apply(expression.operator, this.value(expression.left), this.value(expression.right));
        if (abs(result.top) > WORKING_LIMIT || result.bottom > WORKING_LIMIT) throw tooManyDigits(this.#text);
        return result;
      }
    }
  }

  /** Null if it is no whole number. */
  quotient({ top, bottom }: Fraction): bigint | null {
    this.#meter?.(roughBits(top), roughBits(bottom));
    return top % bottom === 0n ? top / bottom : null;
  }

  whole(fraction: Fraction): bigint {
    const quotient = this.quotient(fraction);
    if (quotient !== null) return quotient;
    const refuse = refusing(InputError, { advice: t`Write a decimal instead, such as \`3.5\`.` });
    if (this.places > 0)
      throw refuse`not-whole: ${quote(this.#text)} is not a whole number of the smallest decimal typed.`;
    throw refuse`not-whole: ${quote(this.#text)} is not a whole number.`;
  }

  #literal(digits: string): Fraction {
    const [mantissa, exponent = '0'] = digits.split('e');
    const [whole, fraction = ''] = mantissa.split('.');
    const places = fraction.length - Number(exponent);
    const length = Math.max(Math.abs(places), whole.length + fraction.length);
    if (length > WORKING_DIGITS) throw tooManyDigits(this.#text);
    this.#meter?.(3 * length, 3 * length);
    this.places = Math.max(this.places, places);
    const top = BigInt(whole + fraction);
    const scale = 10n ** BigInt(Math.abs(places));
    return places > 0 ? { top, bottom: scale } : { top: top * scale, bottom: 1n };
  }

  #apply(operator: Operator, a: Fraction, b: Fraction): Fraction {
    if (operator === '^') return this.#power(a, b);
    if (operator === '*') return { top: this.#times(a.top, b.top), bottom: this.#times(a.bottom, b.bottom) };
    if (operator === '/') return this.#apply('*', a, this.#inverse(b));
    const sign = operator === '-' ? -1n : 1n;
    if (a.bottom === b.bottom) return { top: a.top + this.#times(sign, b.top), bottom: a.bottom };
    const top = this.#times(a.top, b.bottom) + sign * this.#times(b.top, a.bottom);
    return { top, bottom: this.#times(a.bottom, b.bottom) };
  }

  #times(a: bigint, b: bigint): bigint {
    this.#meter?.(roughBits(a), roughBits(b));
    return a * b;
  }

  #inverse({ top, bottom }: Fraction): Fraction {
    if (top === 0n) throw refuseArithmetic`division-by-zero: ${quote(this.#text)} divides by zero.`;
    return top < 0n ? { top: -bottom, bottom: -top } : { top: bottom, bottom: top };
  }

  #power(base: Fraction, exponent: Fraction): Fraction {
    const signed = this.quotient(exponent);
    if (signed === null)
      throw refuseArithmetic`exponent-not-whole: The exponent in ${quote(this.#text)} is not a whole number.`;
    const times = abs(signed);
    const { top, bottom } = signed < 0n ? this.#inverse(base) : base;
    const bits = BigInt(Math.max(bitLength(top), bitLength(bottom)) - 1);
    if (bits * times > WORKING_BITS) throw tooManyDigits(this.#text);
    const length = Number(bits * max(times, 1n));
    this.#meter?.(length, length);
    // The powers of 0, 1 and −1 repeat, and an enormous exponent would be refused by the runtime.
    const steps = bits === 0n && times > 2n ? 2n + (times % 2n) : times;
    return { top: top ** steps, bottom: bottom ** steps };
  }
}

/** The numbers that an item stands for. A range is measured before it is listed. */
export function evaluate({ text, first, last }: Item, letters: Letters, meter?: ChargeWork): Decimal[] {
  const evaluator = new Evaluator(text, letters, meter);
  const start = evaluator.value(first);
  const end = last && evaluator.value(last);
  const { places } = evaluator;
  const digits = evaluator.whole({ top: start.top * 10n ** BigInt(places), bottom: start.bottom });
  if (abs(digits) >= TOO_LARGE || places >= LIMITS.digits) throw tooManyDigits(text);
  if (!end) return [{ digits, places }];
  if (places > 0) throw badInput`range-not-whole: The range ${quote(text)} needs whole numbers, as in \`10..14\`.`;
  const count = evaluator.whole(end) - digits + 1n;
  if (count <= 0n) throw emptyRange(quote(text));
  if (count > LIMITS.generators)
    throw overLimit`too-many-generators: ${quote(text)} has too many generators: the limit is ${LIMITS.generators}.`;
  return Array.from({ length: Number(count) }, (_, i) => ({ digits: digits + BigInt(i), places }));
}

/** The value of part of an item, or null if it is a fraction. */
export function wholeValue(expression: Expression, letters: Letters, text: string, meter?: ChargeWork): bigint | null {
  const evaluator = new Evaluator(text, letters, meter);
  return evaluator.quotient(evaluator.value(expression));
}

/** The value of a formula that must be a whole number, of any sign. */
export function wholeNumber({ first, text }: Item, letters: Letters, meter?: ChargeWork): bigint {
  const value = wholeValue(first, letters, text, meter);
  if (value === null) throw badInput`not-whole: ${quote(text)} is not a whole number.`;
  if (abs(value) >= TOO_LARGE) throw tooManyDigits(text);
  return value;
}

/** The positive whole numbers that a formula, or a range of formulas, gives. */
export function generatorsAt(item: Item, letters: Letters, meter?: ChargeWork): bigint[] {
  return evaluate(item, letters, meter).map((value) => {
    const formula = (): string => quote(item.text);
    if (value.digits < 0n) throw badInput`negative-generator: ${formula()} is negative, and generators are positive.`;
    if (value.digits === 0n) throw badInput`zero-generator: ${formula()} gives zero, and generators are positive.`;
    const scale = 10n ** BigInt(value.places);
    if (value.digits % scale !== 0n) throw badInput`not-whole: ${formula()} is not a whole number.`;
    return value.digits / scale;
  });
}

/** A decimal as a whole number of steps of 10^−places. */
export function scaled({ digits, places: own }: Decimal, places: number): bigint {
  return places === own ? digits : digits * 10n ** BigInt(places - own);
}
