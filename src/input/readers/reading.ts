// From a text to the amounts of the set that it is about.

import { badInput, resultOrRefusal } from '../../engine/errors.ts';
import { lazy } from '../../engine/lazy.ts';
import { quote } from '../../quote.ts';
import type { Amount } from '../money/units.ts';
import { COIN_PRESETS, type CoinPreset, findPreset } from '../presets.ts';
import { SET_RULES } from '../rules/order.ts';
import { tokenise } from '../tokens/numbers.ts';
import { applyRules, leftOut } from '../tokens/rule.ts';
import { flatMap, is, oneOf, type Token, typed } from '../tokens/token.ts';
import { faultBeside, type List, strayError, wholeList } from './lists.ts';
import { isSentence, listsIn } from './sentence.ts';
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

function ignoredBy({ numerals, tokens }: Parsed, list: List): string[] {
  // Bullets and names may have digits of their own, and a coin's name is a number only after the rules.
  const marks = flatMap(tokens, (token) => (is.number(token) ? [] : token.uses));
  const coinNames = tokens.filter(({ unit, uses }) => unit && uses.every(is.word));
  return leftOut([...numerals, ...coinNames], [...list, ...marks]);
}

function readList(parsed: Parsed, list: List): Reading {
  const fault = faultBeside(parsed.tokens, list);
  if (fault) throw fault;
  const { amounts, notes } = amountsOf(list);
  const hasDecimalCommas = list.some((token) => token.text.includes('.') && /^[^.]*\d,\d[^.]*$/.test(typed(token)));
  return { amounts, notes, ignored: ignoredBy(parsed, list), hasDecimalCommas };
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
  const ignored = ignoredBy(parsed, []);
  const preset = COIN_PRESETS.find(({ name }) => tokens.some(oneOf(name)));
  if (preset) return { ...readSet(parse(preset.name)), ignored };
  const seen = ignored.length > 1 ? ` Its numbers, ${quote(ignored.join(', '))}, are not written as a list.` : '';
  const noSet = badInput('no-set')`That text has no set of coins in it.${seen} A set looks like \`3, 7, 10\`.`;
  throw whole || faultBeside(tokens, tokens.filter(is.number)) || noSet;
}
