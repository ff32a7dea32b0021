import { InputError } from '../../engine/errors.ts';
import { type Generators, toGenerators } from '../../engine/generators.ts';
import { generatorsAt } from '../../formulas/evaluate.ts';
import { isPrime } from '../../formulas/sequences.ts';
import { type Item, listText, parseItems } from '../../formulas/syntax.ts';
import { resolveDigitGroups } from '../digit-groups.ts';
import { normalise } from '../normalise.ts';
import { FAMILY_PRESETS, findPreset } from '../presets.ts';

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

/** Reads formulas in n, or the name of a family. */
export function parseFormulas(typed: string): Formulas {
  const bare = normalise(typed);
  const preset = findPreset(FAMILY_PRESETS, typed);
  const items = parseItems(preset?.text ?? resolveDigitGroups(bare, { formulas: true }), { formulas: true });
  if (!items.some((item) => /(?<![a-z])n(?![a-z])/i.test(item.text))) {
    throw new InputError('A family needs formulas in n, such as `n, n+1, n+2`, or a preset such as `squares`.');
  }
  const text = listText(items);
  const valuesAt = (n: bigint): bigint[] => items.flatMap((item) => generatorsAt(item, n));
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
