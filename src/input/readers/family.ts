import { badInput, isRefusal, overLimit, quote, resultOrRefusal } from '../../engine/errors.ts';
import { type Generators, toGenerators } from '../../engine/generators.ts';
import { type Family, parseFamily, valuesAt } from '../../formulas/family.ts';
import { isPrime } from '../../formulas/sequences.ts';
import { type Item, parseItems } from '../../formulas/syntax.ts';
import { t } from '../../language/translate.ts';
import { FAMILY_PRESETS, findPreset } from '../presets.ts';
import { DEFINED_SEQUENCE } from '../rules/notation.ts';
import { scan } from '../tokens/scan.ts';
import { fillGap, isRange, openDots, type Way } from './dots.ts';
import { lettersByRole, lettersIn, noLetter, renamed, severalLetters, substitute } from './family-letters.ts';
import { strayLetter } from './lists.ts';
import { plainFormulas } from './plain-formulas.ts';
import { checkedRecurrence, type FoundRecurrence, findRecurrence } from './recurrence.ts';
import { type Draft, type Expansion, expanding, familyText, readSeries } from './series.ts';
import { offering } from './suggestions.ts';

/** Reads formulas that may have dots among them. */
function readDots(text: string, expansion: Expansion): Draft {
  const [start, dots, , more] = text.split(/((?:, ?| )?\.\.\.(?:, ?| )?)/, 4);
  if (more !== undefined && /, ?\.\.\./.test(text))
    throw badInput`dots-twice: A family may continue its terms with dots only once. Write any other range as \`n..n+3\`.`;
  if (dots === undefined || more === '...') return { items: parseItems(text) };
  const items = parseItems(start);
  const later = parseItems(text.slice(start.length + dots.length));
  const isRangeItem = ({ last }: Item): boolean => last !== undefined;
  const before = items.slice(items.findLastIndex(isRangeItem) + 1).map((item) => item.text);
  const after = later.map((item) => item.text);
  if (before.length === 0 || later.length === 0 || isRangeItem(later[0])) throw openDots('`...`');

  function familyWith(way: Way): Draft {
    const between = way.between();
    if (!('body' in between)) return { items: [...items, ...parseItems(between.join()), ...later] };
    const { fitted, first, last } = between;
    const range = isRange(between) ? parseItems(`${first}..${last}`) : [];
    return {
      items: [...items.slice(0, -fitted), ...range, ...later.slice(1)],
      series: isRange(between) ? undefined : between,
    };
  }
  const spacing = dots.includes(',') ? 'commas' : dots === '...' ? 'touching' : 'spaces';
  const piece = quote(`${before.at(-1)}${dots}${after[0]}`);
  const way = fillGap({ before, after, spacing, piece }, expansion, (one) => familyText(familyWith(one)));
  return way === 'range' ? { items: parseItems(text.replace(/, ?\.\.\.,? ?|\.\.\., ?/, '..')) } : familyWith(way);
}

export interface Formulas extends Family {
  /** As they were read, on one line. */
  readonly text: string;
  /** The same, without a preset's condition. */
  readonly unconditional: string;
  /** Those that vary, as they were typed. */
  readonly letters: readonly string[];
  /** Whether there is one letter, which is then called n. */
  readonly isInN: boolean;
  /** With repeats, in no special order, whatever a preset's condition. It throws as `at` does. */
  valuesAt(...values: bigint[]): bigint[];
  /** It takes a value for each letter, and throws an `InputError` or a `LimitError` if they give no valid set. */
  at(...values: bigint[]): Generators;
}

interface Written {
  /** For `parseFamily`. */
  readonly plain: string;
  /** The same with the letters that a reply shows. */
  readonly text: string;
  readonly letters: readonly string[];
  /** What `plain` calls each of them. */
  readonly names: readonly string[];
  readonly isInN: boolean;
}

const MOST_LETTERS = 6;
/** The plain spelling keeps i for the index, so this stands in for an i that varies. */
const DOTLESS_I = 'ı';

const withDefinition = (formulas: string, definition: string): string =>
  definition ? `${formulas} where ${definition}`.replaceAll(DEFINED_SEQUENCE, 'G') : formulas;

/** The text for `parseFamily`, in which dots and any index of a fixed length are written out. Its index must be i. */
function expanded({ formulas, definition, holdsFrom }: FoundRecurrence): string {
  const [main, clause] = withDefinition(formulas, definition).split(' where ');
  const [list, range] = main.split(/ for i = (.*)/);
  const draft = expanding(
    (expansion) => (range === undefined ? readDots(list, expansion) : readSeries(list, range, expansion)),
    clause ? checkedRecurrence(clause, holdsFrom) : undefined,
  );
  return withDefinition(familyText(draft), clause);
}

const spelt = (typed: string): FoundRecurrence =>
  findRecurrence(typed) ?? { formulas: plainFormulas(typed), definition: '' };

/** One letter becomes n, and several keep their names. */
function writeOut(typed: string, mayHaveSeveral: boolean): Written {
  const { formulas, definition, holdsFrom } = spelt(typed);
  const { index, varying } = lettersByRole(formulas);
  const parameters = lettersIn(definition).filter((letter) => letter !== 'n');
  const letters = [...new Set([...parameters, ...varying])];
  if (letters.length === 0) throw noLetter(formulas, definition !== '');
  const isInN = letters.length === 1 && parameters.length === 0;
  if (!isInN && !mayHaveSeveral) throw severalLetters(withDefinition(renamed(formulas, String), definition), letters);
  if (letters.length > MOST_LETTERS)
    throw overLimit`too-many-letters: A family may have up to ${MOST_LETTERS} letters, and this has ${quote(letters.join(', '))}.`;

  const nameOf = (letter: string): string => (letter === 'i' ? DOTLESS_I : letter);
  const plain = expanded({
    formulas: renamed(formulas, (letter) => (letter === index ? 'i' : isInN ? 'n' : nameOf(letter))),
    definition: renamed(definition, nameOf),
    holdsFrom,
  });
  const shownIndex =
    !isInN && letters.includes('i') ? (index ?? [...'jklmpqr'].find((one) => !letters.includes(one))) : 'i';
  const text = substitute(plain, 'i', String(shownIndex)).replaceAll(DOTLESS_I, 'i');
  return { plain, text, letters, isInN, names: isInN ? ['n'] : letters.map(nameOf) };
}

/**
 * The formulas of a fixed set that is given by an index, such as `2^k for k = 0..4`. It is undefined for any other text, in
 * which `for` is an ordinary word.
 */
export function indexedItems(text: string): readonly Item[] | undefined {
  const written = resultOrRefusal(() => spelt(text));
  if (isRefusal(written)) return undefined;
  const [, formulas, letter, range] = written.formulas.match(/^(.+?) for (\p{L}) = (.*\.\..*)$/u) ?? [];
  if (!formulas) return undefined;
  const letters = lettersIn(`${formulas} ${range}`);
  if (!letters.includes(letter) || letters.some(({ length }) => length > 1)) return undefined;
  const other = letters.find((one) => one !== letter);
  if (other) throw strayLetter(other);
  return parseFamily(expanded({ ...written, formulas: `${renamed(formulas, () => 'i')} for i = ${range}` })).items;
}

function read(typed: string, mayHaveSeveral: boolean): Formulas {
  const preset = findPreset(FAMILY_PRESETS, scan(typed));
  const { plain, text, letters, names, isInN } = offering(
    preset?.text ?? typed,
    (one) => writeOut(one, mayHaveSeveral),
    (written) => written.plain,
  );
  const family = parseFamily(plain);
  function valuesFor(...values: bigint[]): bigint[] {
    const byName: Record<string, bigint> = {};
    for (const [i, name] of names.entries()) byName[name] = values[i];
    return valuesAt(family, byName);
  }
  return {
    ...family,
    text: preset?.primesOnly ? t`${text} (all prime)` : text,
    unconditional: text,
    letters,
    isInN,
    valuesAt: valuesFor,
    at(...letterValues): Generators {
      const values = valuesFor(...letterValues);
      if (preset?.primesOnly && !values.every(isPrime)) throw badInput`not-prime: Not all three are prime.`;
      return toGenerators(values);
    },
  };
}

/** Reads formulas in one letter, or the name of a family. */
export const parseFormulas = (typed: string): Formulas => read(typed, false);

/** The same in any number of letters. */
export const parseGridFormulas = (typed: string): Formulas => read(typed, true);
