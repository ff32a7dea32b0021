import { bitLength, lastPassing, max } from '../engine/arithmetic.ts';
import { badInput, InputError, LimitError, overLimit } from '../engine/errors.ts';
import type { Formulas } from '../input/readers/family.ts';
import { formulasAlong } from './checker/family.ts';
import { Flaw } from './checker/flaw.ts';
import { type Growth, leastStep } from './checker/growth.ts';
import { NO_METER } from './checker/meter.ts';
import { Sequences } from './checker/sequences.ts';

const LONGEST_WALK = 100_000n;

/** An n that gives no valid set. */
interface Fault {
  readonly n: bigint;
  readonly error: InputError;
}

function faultAt(formulas: Formulas, n: bigint): Fault | null {
  try {
    formulas.valuesAt(n);
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { n, error };
  }
}

/** Ever larger steps up from `least`. They begin afresh at zero, so that no step leaps past the usual values of n. */
function* startsToTry({ kind, degree, base }: Growth, least: bigint): Generator<bigint> {
  const furthest = kind === 'polynomial' ? 10n ** 30n : BigInt(Math.ceil(2000 / Math.max(2, degree) / bitLength(base)));
  for (let reach = 0n; least + reach < 0n; reach = max(1n, 2n * reach)) yield least + reach;
  for (let reach = 0n; reach < furthest; reach = max(1n, 2n * reach)) yield max(0n, least) + reach;
}

/** An n from which every set is sure to be valid. It is found by doubling, as a settled sign stays settled. */
function surelyValidFrom(formulas: Formulas, growth: Growth, least: bigint): bigint {
  const step = leastStep(growth);
  const ring = new Sequences(growth, step, NO_METER);
  function isUnsettled(start: bigint): boolean {
    try {
      for (let i = 0; i < step; i++) formulasAlong(ring, formulas.items, start + BigInt(i), ring.order());
      return false;
    } catch (error) {
      // Far below zero a value may be too long to compute. Any limit that matters is met again from zero on.
      if (error instanceof Flaw || error instanceof InputError || (error instanceof LimitError && start < 0n))
        return true;
      throw error;
    }
  }
  let fault: Fault | undefined;
  for (const start of startsToTry(growth, least)) {
    if (!isUnsettled(start)) return start === least ? least : lastPassing(least, start, isUnsettled) + 1n;
    if (start < 0n) continue;
    const samples = Array.from({ length: step * ring.order() }, (_, i) => start + BigInt(i));
    const found = samples.map((n) => faultAt(formulas, n)).find(Boolean);
    // The fault that lasts is the cause, and its first n is the easiest to check.
    if (found && found.error.code !== fault?.error.code) fault = found;
  }
  const refuse = overLimit('never-valid');
  if (!fault) throw refuse`No n was found from which every set is valid.`;
  throw refuse`No n was found from which every set is valid. The set for n = ${fault.n} is not. ${fault.error.reason}`;
}

/** The given start if every set from it on is valid, and by default the least such n ≥ 0. */
export function startOf(formulas: Formulas, growth: Growth, given: bigint | undefined): bigint {
  const least = given ?? 0n;
  const settled = surelyValidFrom(formulas, growth, least);
  for (let n = settled - 1n; n >= least; n--) {
    const fault = faultAt(formulas, n);
    if (fault && given === undefined) return n + 1n;
    if (fault) {
      const refuse = badInput('invalid-start');
      throw refuse`The set for n = ${n} is not valid. ${fault.error.reason} Every set is valid from n = ${n + 1n} on, so start there or later.`;
    }
    if (settled - n > LONGEST_WALK) {
      const refuse = overLimit('valid-too-late');
      throw refuse`The sets are surely valid only for large n, and there are too many smaller ones to check. Try again from n = ${settled}.`;
    }
  }
  return least;
}
