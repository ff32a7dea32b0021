import { bitLength, lastPassing } from '../../engine/arithmetic.ts';
import { InputError, LimitError } from '../../engine/errors.ts';
import type { Formulas } from '../../input/formulas.ts';
import { formulasAlong } from './checker/family.ts';
import { Flaw } from './checker/flaw.ts';
import type { Growth } from './checker/growth.ts';
import { Sequences } from './checker/sequences.ts';

const LONGEST_WALK = 100_000n;

/** The least step along which the generators obey their recurrence. */
export const leastStep = ({ kind }: Growth): number => (kind === 'fibonacci' ? 4 : 1);

const withoutNumbers = (text: string): string => text.replace(/-?\d+/g, '');

/** Why n gives no valid set, or null if it gives one. */
function faultAt(formulas: Formulas, n: bigint): string | null {
  try {
    formulas.valuesAt(n);
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `At n = ${n}, ${error.message.split(/\.(?: |$)/)[0]}.`;
  }
}

/** An n from which every set is sure to be valid. It is found by doubling, as a settled sign stays settled. */
function surelyValidFrom(formulas: Formulas, growth: Growth, least: bigint): bigint {
  const step = leastStep(growth);
  const ring = new Sequences(growth, step, () => {});
  let fault = '';
  function isUnsettled(start: bigint): boolean {
    try {
      for (let i = 0; i < step; i++) formulasAlong(ring, formulas.items, start + BigInt(i), ring.order());
      return false;
    } catch (error) {
      if (!(error instanceof Flaw || error instanceof InputError)) throw error;
      const samples = Array.from({ length: step * ring.order() }, (_, i) => start + BigInt(i));
      const found = samples.map((n) => faultAt(formulas, n)).find(Boolean);
      // The fault that lasts is the cause, and its first n is the easiest to check.
      if (found && withoutNumbers(found) !== withoutNumbers(fault)) fault = found;
      return true;
    }
  }
  if (!isUnsettled(least)) return least;
  const furthest =
    growth.kind === 'polynomial'
      ? 10n ** 30n
      : BigInt(Math.ceil(2000 / Math.max(2, growth.degree) / bitLength(growth.base)));
  for (let reach = 1n; reach < furthest; reach *= 2n)
    if (!isUnsettled(least + reach)) return lastPassing(least, least + reach, isUnsettled) + 1n;
  throw new LimitError(`No n was found from which every set is valid. ${fault}`.trim());
}

/** The given start if every set from it on is valid, and by default the least such n ≥ 0. */
export function startOf(formulas: Formulas, growth: Growth, given: bigint | undefined): bigint {
  const least = given ?? 0n;
  const settled = surelyValidFrom(formulas, growth, least);
  for (let n = settled - 1n; n >= least; n--) {
    const fault = faultAt(formulas, n);
    if (fault && given === undefined) return n + 1n;
    if (fault) throw new InputError(`${fault} Every set is valid from n = ${n + 1n} on, so start there or later.`);
    if (settled - n > LONGEST_WALK)
      throw new LimitError(`The formulas settle too late. Try again from n = ${settled}.`);
  }
  return least;
}
