import { InputError, LimitError, resultOrRefusal } from '../../engine/errors.ts';
import { type Generators, toGenerators } from '../../engine/generators.ts';
import { LIMITS } from '../../engine/limits.ts';
import { generatorsAt, wholeValue } from '../../formulas/evaluate.ts';
import { isPrime, isSequence, SEQUENCE_NAMES } from '../../formulas/sequences.ts';
import { type Item, listText, parseItems } from '../../formulas/syntax.ts';
import { quote } from '../../quote.ts';
import { FAMILY_PRESETS, findPreset } from '../presets.ts';
import { exponents, FAMILY_RULES } from '../rules/notation.ts';
import { digitGroups } from '../tokens/digit-groups.ts';
import { refuseDoubts } from '../tokens/doubt.ts';
import { applyRules, Cursor, rule } from '../tokens/rule.ts';
import { scan } from '../tokens/scan.ts';
import { EDGE, is, oneOf, spelling, type Token } from '../tokens/token.ts';
import { offering } from './suggestions.ts';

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

const commas = rule(['and ; & 、 ،'], () => ({ kind: 'separator', text: ',', uses: [] }));

/** Takes off the name, the call and the brackets round the whole list, as in `S_n = NumericalSemigroup(n, n+1);`. */
function unwrapped(all: readonly Token[]): readonly Token[] {
  const nameEnd = all.findLastIndex(
    ({ text }, i) => /^[=:]$/.test(text) || (text === '>' && all[i - 1]?.text === 'gap'),
  );
  const hasName = !all.slice(0, Math.max(0, nameEnd)).some(is.separator);
  const tokens = all.slice(hasName ? nameEnd + 1 : 0, all.findLastIndex((token) => !oneOf('. ! ? ; ,')(token)) + 1);
  const isCall = tokens.length > 0 && is.word(tokens[0]) && !/^(?:binom|choose|C$)/i.test(tokens[0].text);
  const next = new Cursor(tokens.slice(isCall ? 1 : 0));
  const inner = next.takeBracketed();
  const isWrapped =
    inner && next.peek() === EDGE && (!isCall || inner.some(is.separator) || /semigroup/i.test(tokens[0].text));
  return isWrapped ? unwrapped(inner) : tokens;
}

/** A number, which may have an `e` in it, or else a name. */
const NAME = /\d[\d.]*(?:e[-+]?\d+)?|(\\?\p{L}[\p{L}\p{M}]*)(_?)/gu;

/** Whichever one letter is used becomes n. */
function inN(text: string): string {
  const letters = new Set<string>();
  const renamed = text.replace(NAME, (whole, name: string | undefined, index: string, at: number) => {
    if (!name || isSequence(name)) return whole;
    if (name.length > 2 || index || name[0] === name[1]) {
      const message = `${quote(name)} is not known in a family. Formulas may use one letter, and the sequences ${SEQUENCE_NAMES.map(quote).join(', ')}.`;
      throw new InputError(message, { suggestions: [text.slice(0, at).replace(/[, ]{1,2}$/, '')] });
    }
    for (const letter of name) letters.add(letter.replace('N', 'n'));
    return 'n';
  });
  if (letters.size === 0)
    throw new InputError('A family needs formulas in n, such as `n, n+1, n+2`, or a preset such as `squares`.');
  if (letters.size > 1)
    throw new InputError(
      `A family can have only one letter, and this has ${quote([...letters].join(', '))}. Put numbers in place of all but one.`,
    );
  if (letters.has('e') && /\de/.test(renamed))
    throw new InputError('The letter `e` also starts an exponent, as in `2e+1`. Use another, such as `n`.');
  return renamed;
}

/** The one value of `to - from` at several n, if it has one. The formulas that it leads to are shown in the reply. */
function fixedDistance(from: Item, to: Item): bigint | null {
  if (/prime/.test(from.text + to.text) || from.last || to.last) return null;
  const distances = [12n, 13n, 24n, 35n, 60n].map((n) =>
    resultOrRefusal(() =>
      wholeValue({ kind: 'operation', operator: '-', left: to.first, right: from.first }, n, to.text),
    ),
  );
  return typeof distances[0] === 'bigint' && distances.every((one) => one === distances[0]) ? distances[0] : null;
}

/** `n, n+2, ..., n+8` has a fixed step and length. Dots straight between two formulas span a range. */
function withoutDots(text: string): string {
  const [before, dots, after, more] = text.split(/((?:, ?| )?\.\.\.(?:, ?| )?)/, 4);
  if (dots === undefined || more === '...') return text;
  const [items, [end, ...rest]] = [parseItems(before), parseItems(text.slice(before.length + dots.length))];
  const [last, previous] = [items.at(-1), items.at(-2)];
  const step = (previous && last && fixedDistance(previous, last)) ?? 1n;
  const distance = last && end && fixedDistance(last, end);
  const fits = step > 0n && distance && distance > 0n && distance % step === 0n && distance / step < LIMITS.generators;
  if (!dots.includes(',') && last && after && (step === 1n || (dots === '...' && !fits))) return text;
  if (!fits || !last) {
    const message =
      'Dots in a family need a fixed step and a fixed number of terms, as in `n, n+2, ..., n+8`. A range is written `n..2n`.';
    throw new InputError(message, { suggestions: /[(^]/.test(text) ? [] : [`${before}..${after}`] });
  }
  const [, stem, offset = 0] = last.text.match(/^(.*?)(?:(?<=[n)\d]) ?\+ ?(\d+))?$/) as RegExpMatchArray;
  const terms = Array.from(
    { length: Number(distance / step) - 1 },
    (_, i) => `${stem}+${BigInt(offset) + step * BigInt(i + 1)}`,
  );
  return [before, ...terms, listText([end, ...rest])].join(', ');
}

function itemsOf(text: string): Item[] {
  const tokens = applyRules([digitGroups, commas, unwrapped, exponents], scan(text));
  refuseDoubts(tokens, spelling);
  const plain = applyRules(FAMILY_RULES, tokens);
  refuseDoubts(plain, spelling);
  const written = spelling(plain);
  if (written.length > LIMITS.characters)
    throw new LimitError(`Written out, that is too long: the limit is ${LIMITS.characters} characters.`);
  return parseItems(withoutDots(inN(written)));
}

/** Reads formulas in one letter, or the name of a family. */
export function parseFormulas(typed: string): Formulas {
  const preset = findPreset(FAMILY_PRESETS, scan(typed));
  const items = offering(preset?.text ?? typed, itemsOf, listText);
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
