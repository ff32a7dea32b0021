// From a text to the amounts of the set that it is about.

import { lazy } from '../../engine/budget.ts';
import { badInput, quote, resultOrRefusal } from '../../engine/errors.ts';
import { type Amount, isSameWord } from '../money/units.ts';
import { COIN_PRESETS, type CoinPreset, findPreset } from '../presets.ts';
import { SET_RULES } from '../rules/order.ts';
import { tokenise } from '../tokens/numbers.ts';
import { applyRules } from '../tokens/rule.ts';
import { changesNumbers, is, oneOf, splitBefore, type Token, typed } from '../tokens/token.ts';
import {
  areAlike,
  endsName,
  faultBeside,
  isAnd,
  isBareWord,
  isMember,
  type List,
  strayError,
  wholeList,
} from './lists.ts';
import { numbersLeftOut, stretchesOf, withParts, wordsLeftOut } from './unused.ts';
import { amountsOf } from './values.ts';

// Finds the lists in a text that has more in it than one.

/** Whether there is more to a text than a list with a slip in it. */
export function isSentence(tokens: readonly Token[]): boolean {
  const opensWithWord = is.word(tokens[0]) && (is.number(tokens[1]) || tokens[1]?.kind === 'sign');
  const leads = (token: Token, i: number): boolean =>
    is.word(token) && (is.word(tokens[i + 1]) || is.opener(tokens[i + 1]));
  return opensWithWord || tokens.some(leads) || tokens.some(oneOf('= :'));
}

type Link = 'comma' | 'and' | 'space' | null;

/** What joins the number at `from` to the one at `to`, if they are in one list. */
function linkBetween(tokens: readonly Token[], from: number, to: number): Link {
  const a = tokens[from];
  const b = tokens[to];
  const gap = tokens.slice(from + 1, to);
  if (!areAlike(a, gap, b) || (a.noun && !isSameWord(a.noun, b.noun ?? b.unit ?? ''))) return null;
  if (gap.length === 0) {
    // A line break joins only numbers that have their lines to themselves, since the first may be a count.
    const areAlone =
      (is.lineStart(a) || endsName(tokens[from - 1])) &&
      (is.lineStart(tokens[to + 1]) || tokens[to + 1].kind === 'mark');
    return !is.lineStart(b) || areAlone || (a.unit && b.unit) ? 'space' : null;
  }
  const words = gap.findIndex((token) => !is.word(token));
  const isJoint = gap.slice(words).every((token) => is.separator(token) || is.dots(token) || is.article(token));
  if (words < 0 || words > (a.unit || a.noun ? 2 : 0) || !isJoint) return null;
  return gap.some(isAnd) ? 'and' : 'comma';
}

/** The places of the numbers in each run. One ends after its "and", or where commas give way to spaces. */
function runsOf(tokens: readonly Token[]): number[][] {
  const places = [...tokens.keys()].filter((at) => is.number(tokens[at]));
  let previous: Link = null;
  let first: Token = tokens[places[0]];
  const runs = splitBefore(places, (at, i) => {
    const link = linkBetween(tokens, places[i - 1], at);
    const before = tokens[places[i - 1]];
    const number = tokens[at];
    if (link && tokens[at - 1].text === '..') return false;
    const slackens = (previous === 'and' && link !== 'and') || (previous === 'comma' && link === 'space');
    // As in `1, 3, 4 or 1, 5, 10`.
    const restarts = link === 'and' && number.text === first.text && tokens[at + 1]?.text === ',';
    const ends = !link || restarts || (slackens && !before.unit && !number.isUnitFirst);
    [previous, first] = ends ? [null, number] : [link, first];
    return ends;
  });
  // In `5 and 11 cents, 39 cannot be paid` the list ends with its unit. A sign before the first alone is for all.
  const closes = (at: number, i: number): boolean => Boolean(tokens[at].unit) && (i > 0 || !tokens[at].isUnitFirst);
  return runs.map((run) => run.slice(0, run.findLastIndex(closes) + 1 || undefined));
}

/** Longer lists are likelier, and so are those with a unit. One with repeats may be a payment. */
function weightOf(list: List): number {
  const distinct = new Set(list.map(({ text, unit }) => text + unit)).size;
  return distinct + (list.some(({ unit }) => unit) ? 2.5 : 0) - (distinct < list.length ? 2 : 0);
}

/** `2,500` may be a list by itself, and "one or two" is none. */
const isLongEnough = (list: List): boolean =>
  list.filter(is.number).length >= (list.every(isBareWord) ? 3 : 2) ||
  list.some(({ doubt }) => doubt?.spellings[1]?.includes(','));

/** The lists in a sentence, the likeliest first: those in brackets, and then the runs of numbers. */
function listsIn(tokens: readonly Token[]): List[] {
  const bracketed = splitBefore(tokens, oneOf('[ { < ⟨')).map((piece) => {
    const { list } = wholeList(oneOf('[ { < ⟨')(piece[0]) ? piece.slice(0, piece.findIndex(is.closer) + 1) : []);
    // One with a zero in it is likelier to be a table of results.
    return list.some(({ text }) => text === '0') ? [] : list;
  });
  const loose = runsOf(tokens).map((run) => {
    const end = run[run.length - 1] + 1;
    // Dots after a comma promise more, but straight after a number they may be a pause.
    const goesOn = is.separator(tokens[end])
      ? is.dots(tokens[end + 1])
      : is.dots(tokens[end]) && /etc/i.test(typed(tokens[end]));
    return [
      ...tokens.slice(run[0], end).filter(isMember),
      ...(goesOn ? tokens.slice(end, end + 2).filter(is.dots) : []),
    ];
  });
  const weighed = loose.filter(isLongEnough).map((list) => ({ list, weight: weightOf(list) }));
  return [...bracketed.filter(isLongEnough), ...weighed.sort((a, b) => b.weight - a.weight).map(({ list }) => list)];
}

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
