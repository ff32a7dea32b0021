// From a text to the amounts of the set that it is about.

import { lazy } from '../../engine/budget.ts';
import { badInput, type InputError, quote, resultOrRefusal } from '../../engine/errors.ts';
import { generatorsAt } from '../../formulas/evaluate.ts';
import type { Amount } from '../money/amounts.ts';
import { isCommonUnit, isSameWord } from '../money/units.ts';
import { COIN_PRESETS, type CoinPreset, findPreset, presetIn } from '../presets.ts';
import { isFormulaWord } from '../rules/notation.ts';
import { SET_RULES } from '../rules/order.ts';
import { tokenise } from '../tokens/numbers.ts';
import { applyRules } from '../tokens/rule.ts';
import { changed, changesNumbers, is, oneOf, type Test, type Token, typed } from '../tokens/token.ts';
import { isThing } from '../words/english.ts';
import { afterChange, type Change, changesIn } from './changes.ts';
import { indexedItems } from './family.ts';
import { formulaBeside, type List, strayError, wholeList } from './lists.ts';
import { isSentence, listsIn } from './sentences.ts';
import { numbersLeftOut, stretchesOf, withParts, wordsLeftOut } from './unused.ts';
import { amountsOf, newMeter } from './values.ts';

/** A text's tokens before the rules for sets, and after them. */
export interface Parsed {
  readonly numerals: readonly Token[];
  /** Without those of the changes. */
  readonly tokens: readonly Token[];
  readonly changes: readonly Change[];
  /** The lists in it, if it is a sentence. */
  lists(): List[];
}

/** A set before it is scaled, since an amount beside it may need more decimal places. */
export interface Reading {
  /** In the order typed. */
  readonly amounts: readonly Amount[];
  readonly notes: readonly string[];
  readonly ignored: readonly string[];
  readonly unused: readonly string[];
  readonly hasDecimalCommas: boolean;
  readonly preset?: CoinPreset;
}

/** A message may be about anything. An option is about a set, and a table's cell has at most some code round one. */
export type Place = 'message' | 'option' | 'cell';

export function parse(text: string): Parsed {
  const numerals = tokenise(text);
  // No rule applies to plain numbers and commas, which most rows of a file are.
  const isPlain = numerals.every(
    ({ kind, text, form }) => (kind === 'number' && !form) || text === ',' || text === ';',
  );
  const all = isPlain ? numerals : applyRules(SET_RULES, numerals);
  const changes = isPlain ? [] : changesIn(all);
  const inChanges = new Set(changes.flatMap((change) => change.tokens));
  const tokens = all.filter((token) => !inChanges.has(token));
  return { numerals, tokens, changes, lists: lazy(() => listsIn(tokens)) };
}

/** What is left out of a text, if only these tokens are taken. */
export function leftOut(
  { numerals, tokens, changes }: Parsed,
  taken: readonly Token[],
): Pick<Reading, 'ignored' | 'unused'> {
  const used = withParts(taken);
  // Most rows of a file have nothing else.
  if (numerals.every((token) => used.has(token) || is.separator(token))) return { ignored: [], unused: [] };
  // Bullets and names may have digits of their own, and a coin's name is a number only after the rules.
  for (const part of withParts(tokens.filter((token) => !is.number(token)))) if (is.number(part)) used.add(part);
  const coinNames = [...tokens, ...changes.flatMap(({ list }) => list)].filter(
    ({ unit, uses }) => unit && uses.every(is.word),
  );
  const numbers = numbersLeftOut([...numerals, ...coinNames], used);
  return {
    ignored: numbers.map((number) => typed(number)),
    unused: stretchesOf(numerals, used, [...numbers, ...wordsLeftOut(numerals, used)]),
  };
}

/** The coins before any change, and the tokens that they were read from. */
interface Coins extends Omit<Reading, 'ignored' | 'unused'> {
  readonly taken: readonly Token[];
}

/** As in `Coins (in cents): 1, 5`. A rare currency's name may be an ordinary word, as in `in real life`. */
const unitOfAll = (tokens: readonly Token[]): Token | undefined =>
  tokens.find(({ text }, i) => oneOf('in (')(tokens[i - 1]) && isCommonUnit(text) && !is.number(tokens[i + 1]));

function readList({ numerals, tokens }: Parsed, list: List): Coins {
  const formula = formulaBeside(tokens, list);
  if (formula) throw strayError(formula);
  const heading = list.some(({ unit }) => unit) ? undefined : (unitOfAll(tokens) ?? unitOfAll(numerals));
  const { amounts, notes } = amountsOf(heading ? list.map((token) => changed(token, { unit: heading.text })) : list);
  const hasDecimalCommas = list.some((token) => token.text.includes('.') && /^[^.]*\d,\d[^.]*$/.test(typed(token)));
  // A noun has an effect only if it becomes the unit.
  const units = new Set(list.map(({ noun }) => noun).filter((noun) => noun && isSameWord(noun, amounts[0].unit ?? '')));
  const nouns = numerals.filter((word) => isThing(word) || (units.has(word.text) && !changesNumbers(word)));
  return { amounts, notes, hasDecimalCommas, taken: [...list, ...nouns, ...(heading ? [heading] : [])] };
}

/** A set that is given by an index, perhaps with some words before it or after it. */
function readIndexed({ numerals: all, changes }: Parsed): Coins | undefined {
  const end = changes[0]?.tokens[0].start ?? Number.POSITIVE_INFINITY;
  const numerals = all.filter(({ start }) => start < end);
  const letters = numerals.filter(({ text }) => /^(?![aI])\p{L}$/u.test(text));
  const lastOf = new Map(letters.map((letter) => [letter.text, letter]));
  const index = letters.find((letter) => lastOf.get(letter.text) !== letter);
  if (!index) return undefined;
  const isProse: Test = (token) =>
    oneOf('? ! .')(token) || (is.word(token) && token.text.length > 1 && !isFormulaWord(token));
  const start = numerals.findLastIndex((token) => token.start < index.start && isProse(token)) + 1;
  const taken = numerals.slice(start, numerals.findLastIndex((token) => !isProse(token)) + 1);
  const items = indexedItems(typed(taken[0], taken.at(-1)));
  if (!items) return undefined;
  const meter = newMeter();
  const amounts = items.flatMap((item) => generatorsAt(item, {}, meter)).map((digits) => ({ digits, places: 0 }));
  return { amounts, notes: [], hasDecimalCommas: false, taken };
}

const readPreset = (preset: CoinPreset, taken: readonly Token[]): Coins => ({
  ...readCoins(parse(preset.text), 'option'),
  preset,
  taken,
});

/** A message with one number is about something else. One with ragged lines may start with a count. */
function mayBeOneList({ numerals, tokens }: Parsed): boolean {
  const [, ...later] = tokens.filter(is.number);
  const breaksLine = tokens.some((token, i) => is.number(token) && is.lineStart(token) && is.number(tokens[i - 1]));
  return later.length === 0 ? !numerals.some(is.word) : !breaksLine || later.every(is.lineStart);
}

function noSet(parsed: Parsed): InputError {
  const formula = parsed.tokens.find(is.formula);
  if (formula) return strayError(formula);
  const [change] = parsed.changes;
  if (change)
    return badInput`nothing-to-change: ${quote(typed(change.tokens[0], change.tokens.at(-1)))} takes coins away, but from no set. Name one, as in \`usd without nickels\`.`;
  const { ignored } = leftOut(parsed, []);
  return ignored.length > 1
    ? badInput`no-set: That text has no set of coins in it. Its numbers, ${quote(ignored.join(', '))}, are not written as a list. A set looks like \`3, 7, 10\`.`
    : badInput`no-set: That text has no set of coins in it. A set looks like \`3, 7, 10\`.`;
}

/** Reads a text as one list if it is one, and otherwise finds the likeliest list in it, or else a preset. */
function readCoins(parsed: Parsed, place: Place): Coins {
  const { numerals, tokens, changes } = parsed;
  const named = findPreset(COIN_PRESETS, numerals);
  if (named) return readPreset(named, numerals);
  const indexed = numerals.some(is.word) && readIndexed(parsed);
  if (indexed) return indexed;
  // In a file, a line such as `US coins` is a title.
  const mentioned = (place !== 'cell' || changes.length > 0) && presetIn(tokens);
  if (mentioned && !tokens.some(is.number)) return readPreset(mentioned.preset, mentioned.words);
  const maySearch =
    place === 'message' ||
    changes.length > 0 ||
    (place === 'option' ? isSentence(numerals) || mentioned : isSentence(numerals) && numerals.some(is.opener));
  const { list, stray } = wholeList(place !== 'message' || mayBeOneList(parsed) ? tokens : []);
  if (!maySearch && stray) throw strayError(stray);
  if (!maySearch) return readList(parsed, list);
  const whole = list.length > 0 && resultOrRefusal(() => readList(parsed, list));
  if (whole && !(whole instanceof Error)) return whole;
  // A fault in the likeliest list is named, so that no lesser one is taken for it.
  const [likeliest] = parsed.lists();
  if (whole && likeliest?.length === list.length) throw whole;
  if (likeliest) return readList(parsed, likeliest);
  if (mentioned) return readPreset(mentioned.preset, mentioned.words);
  throw whole || noSet(parsed);
}

/** Each change goes through all the coins. Any later one is reported as unused. */
const MOST_CHANGES = 10;

export function readSet(parsed: Parsed, place: Place = 'option'): Reading {
  const coins = readCoins(parsed, place);
  const { notes, hasDecimalCommas, preset } = coins;
  const used = [...coins.taken];
  let { amounts } = coins;
  for (const change of parsed.changes.slice(0, MOST_CHANGES)) {
    const after = afterChange(amounts, change, preset);
    if (after) used.push(...change.tokens);
    amounts = after ?? amounts;
  }
  if (amounts.length === 0)
    throw badInput`nothing-left: That takes every coin away. Leave at least one, as in \`1, 5, 10 without 5\`.`;
  const { ignored, unused } = leftOut(parsed, used);
  return { amounts, notes, ignored, unused, hasDecimalCommas, preset };
}
