// Guesses the certificate of a sequence from its first few hundred terms. Nothing here has to be right, as the checker decides.

import { abs, ceilDiv, gcdOf } from '../engine/arithmetic.ts';
import { badInput, InputError, isRefusal, overLimit, resultOrRefusal } from '../engine/errors.ts';
import { classicalGreedy } from '../engine/greedy-steps.ts';
import { verdictOf } from '../engine/verdicts/check.ts';
import { parseFamily } from '../formulas/family.ts';
import { itemsText, lettersOf } from '../formulas/syntax.ts';
import type { Formulas } from '../input/readers/family.ts';
import { t } from '../language/translate.ts';
import {
  type Certificate,
  FORMAT,
  type InductionCertificate,
  MOST,
  type StepCertificate,
} from './checker/certificate.ts';
import { Flaw, NO_METER } from './checker/flaw.ts';
import { CoinSequence, checkInduction } from './checker/induction.ts';
import { trimmed } from './checker/sequences.ts';

/** The text of a family whose length grows, in which a range such as `1..n` has become an index. It is null for any other. */
export function sequenceText({ items, series, unconditional }: Formulas): string | null {
  if (series) return unconditional;
  const range = items.find(
    ({ first, last }) => last && lettersOf({ first }).length === 0 && lettersOf({ first: last }).length > 0,
  );
  if (!range || unconditional.includes(' where ')) return null;
  const others = itemsText(items.filter((item) => item !== range));
  return `${others && `${others}, `}i for i = ${range.text.replace(/ ?\.{2,3} ?/, '..')}`;
}

/** The shortest recurrence that the values obey, as a monic polynomial from its highest term down (Berlekamp and Massey). */
function characteristicPolynomial(values: readonly bigint[]): bigint[] | null {
  let current = [1n];
  let previous = { polynomial: [1n], error: 1n, at: -1 };
  for (const at of values.keys()) {
    const error = current.reduce((sum, coefficient, j) => sum + coefficient * values[at - j], 0n);
    if (error === 0n) continue;
    const shifted = [...new Array<bigint>(at - previous.at).fill(0n), ...previous.polynomial];
    const longer = shifted.length > current.length ? shifted : current;
    const next = longer.map((_, j) => previous.error * (current[j] ?? 0n) - error * (shifted[j] ?? 0n));
    if (shifted.length > current.length) previous = { polynomial: current, error, at };
    const divisor = gcdOf(next.map(abs)) * (next[0] < 0n ? -1n : 1n);
    current = next.map((coefficient) => coefficient / divisor);
  }
  return current[0] === 1n && current.length > 1 ? current : null;
}

/** Horner's scheme. The last entry is the remainder on division by t − root, and the others are the quotient. */
function divided(polynomial: readonly bigint[], root: bigint): bigint[] {
  let value = 0n;
  return polynomial.map((coefficient) => {
    value = value * root + coefficient;
    return value;
  });
}

const SMALL_NUMBERS = Array.from({ length: 1000 }, (_, i) => BigInt(i));

type Ladder = Pick<StepCertificate, 'factors' | 'weights'>;

/**
 * Divides by t − factor again and again, so that no remainder is positive. One division is enough if the largest root is far
 * above the others. Until then, the least whole root is taken out.
 */
function ladderFor(polynomial: readonly bigint[]): Ladder | null {
  const rootSum = -polynomial[1];
  const likely = polynomial.length === 2 ? [rootSum] : [1n, 2n, rootSum / 2n];
  const last = likely.find((one) => one >= 1n && divided(polynomial, one).every((entry, j) => j === 0 || entry <= 0n));
  if (last !== undefined) {
    const weights = divided(polynomial, last).slice(1).reverse();
    return { factors: weights.map((_, j) => (j === 0 ? last : 0n)), weights: weights.map((weight) => -weight) };
  }
  const root = SMALL_NUMBERS.find((one) => one > 0n && divided(polynomial, one).at(-1) === 0n);
  const rest = root && ladderFor(divided(polynomial, root).slice(0, -1));
  return rest ? { factors: [root, ...rest.factors], weights: [0n, ...rest.weights] } : null;
}

type Shape = Pick<StepCertificate, 'times' | 'payment'>;

/** What the one-point theorem asks when coin k + 1 is added, and how greedy pays that. */
function shapeAt(coins: readonly bigint[], k: number): Shape {
  const times = ceilDiv(coins[k], coins[k - 1]);
  const { payment } = classicalGreedy(coins.slice(0, k - 1), times * coins[k - 1] - coins[k]);
  const half = Math.floor(k / 2);
  return { times, payment: { recent: trimmed(payment.slice(half).reverse()), early: trimmed(payment.slice(0, half)) } };
}

const RISING: Shape = { times: 2n, payment: null };

/** Two steps have the same key exactly when they have the same identity. */
export const stepKey = ({ times, payment }: Shape): string => [times, payment?.recent, payment?.early].join(';');

/** A step for each class of k, from the last few of that class. Null if those differ, or if no ladder is found. */
function stepsWith(
  period: number,
  coins: readonly bigint[],
  order: number,
  isGreedy: boolean,
): StepCertificate[] | null {
  const steps: StepCertificate[] = [];
  for (let j = 0; j < period; j++) {
    const ks = [...coins.keys()].filter((k) => k % period === j && k > coins.length / 4).slice(-2 * order);
    const shapes = isGreedy ? ks.slice(-2).map((k) => shapeAt(coins, k)) : [RISING, RISING];
    if (shapes.length < 2 || stepKey(shapes[0]) !== stepKey(shapes[1])) return null;
    const [shape] = shapes;
    const polynomial = characteristicPolynomial(ks.map((k) => coins[k] - (shape.times - 1n) * coins[k - 1]));
    const ladder = polynomial && ladderFor(polynomial);
    if (!ladder) return null;
    steps.push({ ...shape, ...ladder });
  }
  return steps;
}

const MOST_TERMS = 400;

/** How many terms there are to learn from, before they have too many digits. */
function usableLength(sequence: CoinSequence): number {
  for (let length = 0; length < MOST_TERMS; length++) {
    const term = resultOrRefusal(() => sequence.term(length));
    if (term instanceof InputError)
      throw overLimit`never-valid: The sets are not valid from term ${length + 1} of the sequence on. ${term.reason}`;
    if (isRefusal(term)) return length;
  }
  return MOST_TERMS;
}

function isAccepted(sequence: CoinSequence, induction: InductionCertificate): boolean {
  try {
    checkInduction(sequence, induction);
    return true;
  } catch (error) {
    if (error instanceof Flaw || isRefusal(error)) return false;
    throw error;
  }
}

function findInduction(sequence: CoinSequence): InductionCertificate {
  const usable = usableLength(sequence);
  const coins = sequence.setOf(usable);
  if (coins.some((coin) => coin % coins[0] !== 0n))
    throw overLimit`sequence-without-one: A proof for every length needs a sequence that has a 1, or whose smallest coin divides all the others.`;
  const first = coins.slice(0, MOST.baseCoins);
  const { counterexample } = verdictOf(first);
  // A counterexample must lie below the next coin, so a set with fewer coins than these is no start.
  const least = first.filter((coin) => counterexample && coin <= counterexample.amount).length;
  const lengths = Array.from({ length: Math.min(usable, MOST.baseCoins) }, (_, i) => i + 1).filter(
    (length) => least < first.length && sequence.setOf(length).length >= least,
  );
  for (let period = 1; period <= MOST.steps && lengths.length > 0; period++) {
    const steps = stepsWith(period, coins, sequence.order, !counterexample);
    const length = steps && lengths.find((one) => isAccepted(sequence, { length: one, steps }));
    if (steps && length) return { length, steps };
  }
  throw overLimit`no-induction: No induction was found. Within ${MOST.baseCoins} terms the sequence must start to rise, and its sets must either stay greedy or keep one counterexample.`;
}

/** The given start if its set is valid, and by default the least such n ≥ 0. */
function startOf(sequence: CoinSequence, given: bigint | undefined): bigint {
  const faultAt = (n: bigint): InputError | undefined => {
    const length = resultOrRefusal(() => sequence.lengthAt(n));
    return length instanceof InputError ? length : undefined;
  };
  const fault = given === undefined ? undefined : faultAt(given);
  if (fault) throw badInput`invalid-start: The set for n = ${given} is not valid. ${fault.reason}`;
  const start = given ?? SMALL_NUMBERS.find((n) => !faultAt(n));
  const later = start === undefined ? undefined : faultAt(start + 1n);
  if (start === undefined || later || sequence.lengthAt(start + 1n) <= sequence.lengthAt(start))
    throw overLimit`never-valid: No n was found from which every set is valid. ${later?.reason ?? t`The range of the index must grow with n.`}`;
  return start;
}

/** It throws a `LimitError` for a family of another form. */
export const coinSequenceOf = (text: string): CoinSequence => new CoinSequence(parseFamily(text), NO_METER);

export function findSequenceCertificate(formulas: string, from: bigint | undefined): Certificate {
  const sequence = coinSequenceOf(formulas);
  const start = startOf(sequence, from);
  const { length, steps } = findInduction(sequence);
  const induction = {
    length,
    steps: steps.map(({ times, payment, factors, weights }) => ({
      times: String(times),
      payment: payment && { recent: payment.recent.map(String), early: payment.early.map(String) },
      factors: factors.map(String),
      weights: weights.map(String),
    })),
  };
  return { format: FORMAT, version: 3, formulas, from: String(start), classes: [], induction };
}
