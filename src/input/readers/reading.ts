// From a text to the amounts of the set that it is about.

import { lazy } from '../../engine/budget.ts';
import { badInput, quote, resultOrRefusal } from '../../engine/errors.ts';
import { type Amount, isSameWord } from '../money/units.ts';
import { COIN_PRESETS, type CoinPreset, findPreset } from '../presets.ts';
import { SET_RULES } from '../rules/order.ts';
import { tokenise } from '../tokens/numbers.ts';
import { applyRules } from '../tokens/rule.ts';
import { changesNumbers, is, oneOf, type Token, typed } from '../tokens/token.ts';
import { faultBeside, type List, strayError, wholeList } from './lists.ts';
import { isSentence, listsIn } from './sentences.ts';
import { numbersLeftOut, stretchesOf, withParts, wordsLeftOut } from './unused.ts';
import { amountsOf } from './values.ts';

/** A text's tokens before the rules for sets, and after them. */
export interface Parsed {
  readonly numerals: readonly Token[];
  readonly tokens: readonly Token[];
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
  const tokens = isPlain ? numerals : applyRules(SET_RULES, numerals);
  return { numerals, tokens, lists: lazy(() => listsIn(tokens)) };
}

/** What is left out of a text, if only these tokens are taken. */
function leftOut({ numerals, tokens }: Parsed, taken: readonly Token[]): Pick<Reading, 'ignored' | 'unused'> {
  const used = withParts(taken);
  // Bullets and names may have digits of their own, and a coin's name is a number only after the rules.
  for (const part of withParts(tokens.filter((token) => !is.number(token)))) if (part.kind === 'number') used.add(part);
  const coinNames = tokens.filter(({ unit, uses }) => unit && uses.every(is.word));
  const numbers = numbersLeftOut([...numerals, ...coinNames], used);
  return {
    ignored: numbers.map((number) => typed(number)),
    unused: stretchesOf(numerals, used, [...numbers, ...wordsLeftOut(numerals, used)]),
  };
}

function readList(parsed: Parsed, list: List): Reading {
  const fault = faultBeside(parsed.tokens, list);
  if (fault) throw fault;
  const { amounts, notes } = amountsOf(list);
  const hasDecimalCommas = list.some((token) => token.text.includes('.') && /^[^.]*\d,\d[^.]*$/.test(typed(token)));
  // A noun has an effect only if it becomes the unit.
  const units = new Set(list.map(({ noun }) => noun).filter((noun) => noun && isSameWord(noun, amounts[0].unit ?? '')));
  const nouns = parsed.numerals.filter((word) => units.has(word.text) && !changesNumbers(word));
  return { amounts, notes, ...leftOut(parsed, [...list, ...nouns]), hasDecimalCommas };
}

/** A message with one number is about something else. One with ragged lines may start with a count. */
function mayBeOneList({ numerals, tokens }: Parsed): boolean {
  const [, ...later] = tokens.filter(is.number);
  const breaksLine = tokens.some((token, i) => is.number(token) && is.lineStart(token) && is.number(tokens[i - 1]));
  return later.length === 0 ? !numerals.some(is.word) : !breaksLine || later.every(is.lineStart);
}

/** Reads a text as one list if it is one, and otherwise finds the likeliest list in it. */
export function readSet(parsed: Parsed, place: Place = 'option'): Reading {
  const { numerals, tokens } = parsed;
  const named = findPreset(COIN_PRESETS, numerals);
  if (named) return { ...readSet(parse(named.text)), preset: named };
  const maySearch = place === 'message' || (isSentence(numerals) && (place === 'option' || numerals.some(is.opener)));
  const { list, stray } = wholeList(place !== 'message' || mayBeOneList(parsed) ? tokens : []);
  if (!maySearch && stray) throw strayError(stray);
  if (!maySearch) return readList(parsed, list);
  const whole = list.length > 0 && resultOrRefusal(() => readList(parsed, list));
  if (whole && !(whole instanceof Error)) return whole;
  // A fault in the likeliest list is named, so that no lesser one is taken for it.
  const [likeliest] = parsed.lists();
  if (whole && likeliest?.length === list.length) throw whole;
  if (likeliest) return readList(parsed, likeliest);
  const { ignored } = leftOut(parsed, []);
  const preset = COIN_PRESETS.find(({ name }) => tokens.some(oneOf(name)));
  if (preset) return { ...readSet(parse(preset.name)), ...leftOut(parsed, tokens.filter(oneOf(preset.name))) };
  const seen = ignored.length > 1 ? ` Its numbers, ${quote(ignored.join(', '))}, are not written as a list.` : '';
  const noSet = badInput`no-set: That text has no set of coins in it.${seen} A set looks like \`3, 7, 10\`.`;
  throw whole || faultBeside(tokens, tokens.filter(is.number)) || noSet;
}
