import { InputError } from '../engine/errors.ts';
import { type Generators, toGenerators } from '../engine/generators.ts';
import { resolveDigitGroups } from './digit-groups.ts';
import { evaluate, requirePositive } from './evaluate.ts';
import { normalise } from './normalise.ts';
import { FAMILY_PRESETS, findPreset } from './presets.ts';
import { quote } from './quote.ts';
import { isPrime } from './sequences.ts';
import { type Item, parseItems } from './syntax.ts';

export interface Formulas {
  /** As they were read, on one line. */
  readonly text: string;
  /** The same, without a preset's condition. */
  readonly unconditional: string;
  readonly items: readonly Item[];
  /** In the order typed, with repeats, whatever a preset's condition. It throws as `at` does. */
  valuesAt(n: bigint): bigint[];
  /** Throws an `InputError` or a `LimitError` for an n that gives no valid set. */
  at(n: bigint): Generators;
}

function wholeValues(item: Item, n: bigint): bigint[] {
  return evaluate(item, n).map((value) => {
    requirePositive(value, item);
    const scale = 10n ** BigInt(value.places);
    if (value.digits % scale !== 0n) throw new InputError(`${quote(item.text)} is not a whole number.`);
    return value.digits / scale;
  });
}

/** Reads formulas in n, or the name of a family. */
export function parseFormulas(typed: string): Formulas {
  const bare = normalise(typed);
  const preset = findPreset(FAMILY_PRESETS, typed);
  const items = parseItems(preset?.text ?? resolveDigitGroups(bare, { formulas: true }), { formulas: true });
  if (!items.some((item) => /(?<![a-z])n(?![a-z])/i.test(item.text))) {
    throw new InputError('A family needs formulas in n, such as `n, n+1, n+2`, or a preset such as `squares`.');
  }
  const text = items.map((item) => item.text.replace(/\s+/g, ' ')).join(', ');
  const valuesAt = (n: bigint): bigint[] => items.flatMap((item) => wholeValues(item, n));
  return {
    text: preset?.primesOnly ? `${text} (all prime)` : text,
    unconditional: text,
    items,
    valuesAt,
    at(n): Generators {
      const values = valuesAt(n);
      if (preset?.primesOnly && !values.every(isPrime)) throw new InputError('Not all three are prime.');
      return toGenerators(values);
    },
  };
}
