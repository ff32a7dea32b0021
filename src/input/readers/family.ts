import type { Budget } from '../../engine/budget.ts';
import { badInput, overLimit, quote, resultOrRefusal } from '../../engine/errors.ts';
import { type Generators, toGenerators } from '../../engine/generators.ts';
import { LIMITS } from '../../engine/limits.ts';
import { generatorsAt } from '../../formulas/evaluate.ts';
import { isPrime } from '../../formulas/sequences.ts';
import { type Item, parseItems } from '../../formulas/syntax.ts';
import { FAMILY_PRESETS, findPreset } from '../presets.ts';
import { exponents, FAMILY_RULES, indexClauses } from '../rules/notation.ts';
import { digitGroups } from '../tokens/digit-groups.ts';
import { applyRules, Cursor, refuseDoubts, rule } from '../tokens/rule.ts';
import { scan } from '../tokens/scan.ts';
import { EDGE, is, oneOf, spelling, type Token } from '../tokens/token.ts';
import { fillGap, isRange, openDots, type Way } from './dots.ts';
import { inPlainLetters, lettersIn, renamed } from './family-letters.ts';
import { strayLetter } from './lists.ts';
import { expanding, type Family, familyText, readSeries, seriesAt } from './series.ts';
import { offering } from './suggestions.ts';

/** Reads formulas that may have dots among them. */
function readDots(text: string, budget: Budget): Family {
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

  function familyWith(way: Way): Family {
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
  const way = fillGap({ before, after, spacing, piece }, budget, (one) => familyText(familyWith(one)));
  return way === 'range' ? { items: parseItems(text.replace(/, ?\.\.\.,? ?|\.\.\., ?/, '..')) } : familyWith(way);
}

export interface Formulas extends Family {
  /** As they were read, on one line. */
  readonly text: string;
  /** The same, without a preset's condition. */
  readonly unconditional: string;
  /** With repeats, in no special order, whatever a preset's condition. It throws as `at` does. */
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

/** The formulas of a text in plain spelling, with any index clause as ` for k = …`. */
function plainFormulas(text: string): string {
  const tokens = applyRules([digitGroups, commas, exponents], scan(text));
  refuseDoubts(tokens, spelling);
  const plain = applyRules([indexClauses, unwrapped, ...FAMILY_RULES], tokens);
  refuseDoubts(plain, spelling);
  const written = spelling(plain).replace(/ {2,}/g, ' ');
  if (written.length > LIMITS.characters)
    throw overLimit`expansion-too-long: Written out, that is too long: the limit is ${LIMITS.characters} characters.`;
  return written;
}

function familyOf(text: string): Family {
  const [formulas, range] = inPlainLetters(plainFormulas(text)).split(/ for i = (.*)/);
  return expanding((budget) =>
    range === undefined ? readDots(formulas, budget) : readSeries(formulas, range, budget),
  );
}

/**
 * The formulas of a fixed set that is given by an index, such as `2^k for k = 0..4`. It is undefined for any other text, in
 * which `for` is an ordinary word.
 */
export function indexedItems(text: string): readonly Item[] | undefined {
  const written = resultOrRefusal(() => plainFormulas(text));
  const [, formulas, letter, range] =
    (typeof written === 'string' && written.match(/^(.+?) for (\p{L}) = (.*\.\..*)$/u)) || [];
  if (!formulas) return undefined;
  const letters = lettersIn(`${formulas} ${range}`);
  if (!letters.includes(letter) || letters.some(({ length }) => length > 1)) return undefined;
  const other = letters.find((one) => one !== letter);
  if (other) throw strayLetter(other);
  return expanding((budget) =>
    readSeries(
      renamed(formulas, () => 'i'),
      range,
      budget,
    ),
  ).items;
}

/** Reads formulas in one letter, or the name of a family. */
export function parseFormulas(typed: string): Formulas {
  const preset = findPreset(FAMILY_PRESETS, scan(typed));
  const family = offering(preset?.text ?? typed, familyOf, familyText);
  const { items, series } = family;
  const text = familyText(family);
  const valuesAt = (n: bigint): bigint[] => [
    ...items.flatMap((item) => generatorsAt(item, n)),
    ...(series ? seriesAt(series, n) : []),
  ];
  return {
    ...family,
    text: preset?.primesOnly ? `${text} (all prime)` : text,
    unconditional: text,
    valuesAt,
    at(n): Generators {
      const values = valuesAt(n);
      if (preset?.primesOnly && !values.every(isPrime)) throw badInput`not-prime: Not all three are prime.`;
      return toGenerators(values);
    },
  };
}
