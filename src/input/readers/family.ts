import { InputError, resultOrRefusal } from '../../engine/errors.ts';
import { type Generators, toGenerators } from '../../engine/generators.ts';
import { LIMITS } from '../../engine/limits.ts';
import { generatorsAt, wholeValue } from '../../formulas/evaluate.ts';
import { isPrime, isSequence } from '../../formulas/sequences.ts';
import { type Item, listText, parseItems } from '../../formulas/syntax.ts';
import { quote } from '../../quote.ts';
import { FAMILY_PRESETS, findPreset } from '../presets.ts';
import { exponents, FAMILY_RULES } from '../rules/notation.ts';
import { digitGroups } from '../tokens/digit-groups.ts';
import { refuseDoubts } from '../tokens/doubt.ts';
import { applyRules, Cursor, phrases } from '../tokens/rule.ts';
import { scan } from '../tokens/scan.ts';
import { changed, EDGE, is, oneOf, spelling, type Token } from '../tokens/token.ts';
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

const and = phrases({ and: { kind: 'separator', text: ',' } });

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

/** Whichever one letter is used becomes n. */
function inN(tokens: readonly Token[]): string {
  const isName = (token: Token): boolean => (is.word(token) && !isSequence(token.text)) || /^\\\w/.test(token.text);
  const words = tokens.filter(isName);
  const unknown = tokens.find((token, i) => isName(token) && (token.text.length > 2 || tokens[i + 1]?.text === '_'));
  if (unknown) {
    const message = `${quote(unknown.text)} is not known in a family. Formulas may use one letter, \`fib\`, \`lucas\` and \`prime\`.`;
    throw new InputError(message, { suggestions: [spelling(tokens.slice(0, tokens.indexOf(unknown)))] });
  }
  const letters = [...new Set(words.flatMap(({ text }) => [...text.replace('N', 'n')]))];
  if (letters.length === 0)
    throw new InputError('A family needs formulas in n, such as `n, n+1, n+2`, or a preset such as `squares`.');
  if (letters.length > 1 || words.some(({ text }) => text.length > 1))
    throw new InputError(
      `A family can have only one letter, and this has ${quote(letters.length > 1 ? letters.join(', ') : words.map(({ text }) => text).join(', '))}. Put numbers in place of all but one.`,
    );
  if (letters[0] === 'e' && tokens.some(({ text }) => /\de/.test(text)))
    throw new InputError('The letter `e` also starts an exponent, as in `2e+1`. Use another, such as `n`.');
  return spelling(
    tokens.map((token) =>
      isName(token) ? changed(token, { text: 'n' }) : is.separator(token) ? changed(token, { text: ',' }) : token,
    ),
  );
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
  const tokens = applyRules([and, digitGroups, unwrapped, exponents], scan(text));
  refuseDoubts(tokens, spelling);
  const plain = applyRules(FAMILY_RULES, tokens);
  refuseDoubts(plain, spelling);
  return parseItems(withoutDots(inN(scan(spelling(plain)))));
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
