// What a refused text may mean. A suggestion never changes that meaning unseen, so there may be none.

import { InputError, resultOrRefusal } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import { type Decimal, scaled } from '../../formulas/evaluate.ts';
import { formatAmount } from '../money/amounts.ts';
import { presetIn } from '../presets.ts';
import { changed, is, oneOf, type Token } from '../tokens/token.ts';
import { isReversing } from '../words/english.ts';
import { listText } from './lists.ts';
import type { Parsed } from './reading.ts';
import { isSentence } from './sentences.ts';
import { decimalOf } from './values.ts';

const MOST_OFFERED = 3;
const MOST_TRIED = 12;
/** How many characters may be tried in all, where a number counts as one. A full set with units just fits. */
const ROOM = 5 * LIMITS.generators;

/** The first few texts that `read` accepts and that differ in meaning. */
export function accepted<Result>(
  texts: Iterable<string>,
  read: (text: string) => Result,
  meaningOf: (result: Result) => string,
  most = MOST_OFFERED,
): Map<string, Result> {
  const found = new Map<string, Result>();
  const tried = new Set<string>();
  const meanings = new Set<string>();
  let room = ROOM;
  for (const text of texts) {
    const size = text.replace(/\d+/g, '0').length;
    if (tried.has(text) || size > room) continue;
    room -= size;
    const result = resultOrRefusal(() => read(text));
    if (!(result instanceof Error) && !meanings.has(meaningOf(result))) {
      meanings.add(meaningOf(result));
      found.set(text, result);
    }
    if (tried.add(text).size === MOST_TRIED || found.size === most) break;
  }
  return found;
}

/** Reads a text. If that is refused, the error offers the rules' own suggestions and then the `others` that read. */
export function offering<Result>(
  text: string,
  read: (text: string) => Result,
  meaningOf: (result: Result) => string,
  others: () => Iterable<string> = () => [],
): Result {
  const result = resultOrRefusal(() => read(text));
  if (!(result instanceof Error)) return result;
  if (!(result instanceof InputError)) throw result;
  const suggestions = [...accepted([...result.suggestions, ...others()], read, meaningOf).keys()];
  throw Object.assign(result, { suggestions, text });
}

/** Whether a word such as `not` or `least` stands near a number, which then means something else without it. */
export const turnsNumber = (tokens: readonly Token[]): boolean =>
  tokens.some((token, i) => isReversing(token) && [-2, -1, 1, 2].some((step) => is.number(tokens[i + step])));

const isTo = oneOf('to through thru till until bis hasta —');

function firstTerms(from: Decimal, step: Decimal): string {
  const places = Math.max(from.places, step.places);
  return [0n, 1n, 2n].map((i) => formatAmount(scaled(from, places) + i * scaled(step, places), { places })).join(', ');
}

/** `10 to 14`, and `5 to 50 in steps of 5`. */
function rangeIn(tokens: readonly Token[]): string[] {
  const at = tokens.findIndex((token, i) => isTo(token) && is.number(tokens[i - 1]) && is.number(tokens[i + 1]));
  if (at < 0) return [];
  const from = tokens[at - 1];
  const to = tokens[at + 1];
  const step = tokens.slice(at + 2).find(is.number);
  const hasStep = step && tokens.some((token) => /step|increment|^by$|^every$/i.test(token.noun ?? token.text));
  const terms = hasStep && resultOrRefusal(() => firstTerms(decimalOf(from), decimalOf(step)));
  return [...(typeof terms === 'string' ? [`${terms}, ..., ${to.text}`] : []), `${from.text}..${to.text}`];
}

/** Each positive number once. */
function distinct(tokens: readonly Token[]): Token[] {
  const seen = new Set<string>();
  return tokens.filter(({ kind, text, unit = '' }) => {
    if (kind !== 'number' || unit === 'coins' || !/[1-9]/.test(text) || seen.has(text + unit)) return false;
    seen.add(text + unit);
    return true;
  });
}

/** The lists in a text, then its amounts by unit, and then all of them. */
function groupsIn({ lists }: Parsed, amounts: readonly Token[]): (readonly Token[])[] {
  const byUnit = new Map<string | undefined, Token[]>();
  for (const amount of amounts) {
    const name = (amount.unit ?? amount.noun)?.replace(/(?<=..)s$/, '');
    if (name && !byUnit.has(name)) byUnit.set(name, []);
    byUnit.get(name)?.push(amount);
  }
  const largest = [...byUnit.values()].sort((a, b) => b.length - a.length).slice(0, 2);
  return [...lists().slice(0, MOST_TRIED), amounts.filter(({ unit }) => unit), ...largest, amounts];
}

const textsOf = (lists: readonly (readonly Token[])[]): string[] =>
  lists
    .filter((list) => list.length <= LIMITS.generators && list.some(({ text }) => text !== list[0].text))
    .map((list) => listText(list));

/** The text with some slips mended, and the range that it may spell out in words. */
function rewritten(text: string, tokens: readonly Token[]): string[] {
  const mended = text
    .replace(/(?<=\d) ?m(?:ill?)?\b/gi, ' million')
    .replace(/(?<=\d) to (?=\d+,)/g, '..')
    .replace(/(?<![\d./])(\d{1,6})\/(2|4|5|8|10|16)(?![\d./])/g, (_, top, bottom) => String(top / bottom));
  return [...(mended === text ? [] : [mended]), ...rangeIn(tokens)];
}

/** The sets that a sentence may be about, the likeliest first. */
export function listsOf(text: string, parsed: Parsed): string[] {
  const preset = presetIn(parsed.tokens)?.preset.name ?? [];
  return rewritten(text, parsed.tokens).concat(preset, textsOf(groupsIn(parsed, distinct(parsed.tokens))));
}

/** Every set that a refused text may mean, down to its bare numbers. */
export function readingsOf(text: string, parsed: Parsed): string[] {
  const { numerals, tokens } = parsed;
  // Without the letters or the dots between them, the numbers would be another set.
  if (tokens.some((token, i) => is.formula(token) || (is.dots(token) && tokens.slice(i + 1, i + 3).some(is.number))))
    return [];
  if (turnsNumber(numerals)) return [];
  const amounts = distinct(tokens);
  const bare = [
    amounts.map((amount) => changed(amount, { unit: undefined })),
    numerals.some(oneOf('^')) ? [] : distinct(numerals),
  ];
  const lists = [...(isSentence(numerals) ? [] : [amounts]), ...groupsIn(parsed, amounts), ...bare];
  return [...rewritten(text, tokens), ...textsOf(lists)];
}
