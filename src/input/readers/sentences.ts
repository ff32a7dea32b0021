// Finds the lists in a text that has more in it than one.

import { isSameWord } from '../money/units.ts';
import { is, oneOf, splitBefore, type Token, typed } from '../tokens/token.ts';
import { isHarmless } from '../words/english.ts';
import { areAlike, endsName, isAnd, isBareWord, isMember, type List, wholeList } from './lists.ts';

/** Whether there is more to a text than a list with a slip in it. */
export function isSentence(tokens: readonly Token[]): boolean {
  const opensWithWord = is.word(tokens[0]) && (is.number(tokens[1]) || tokens[1]?.kind === 'sign');
  const leads = (token: Token, i: number): boolean =>
    is.word(token) && (is.word(tokens[i + 1]) || is.opener(tokens[i + 1]));
  // `1 to 5` is a range, and a single letter may be a unit.
  const isProse = (word: Token): boolean => isHarmless(word) && word.text.length > 1 && !oneOf('to an')(word);
  return (
    opensWithWord ||
    tokens.some(isProse) ||
    firstOfPairs(tokens).length > 1 ||
    tokens.some(leads) ||
    tokens.some(oneOf('= :'))
  );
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
export function runsOf(tokens: readonly Token[]): number[][] {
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

/** The numbers of `box of 6, box of 9`, or of lines that have one each, if they are all that a text has. */
function describedItems(tokens: readonly Token[]): List {
  const items = splitBefore(tokens, (token) => is.separator(token) || is.lineStart(token)).filter((item) =>
    item.some(is.number),
  );
  const wordsBefore = new Set(items.map((item) => item[item.findIndex(is.number) - 1]?.key));
  const areInParallel =
    items.every(([first]) => is.lineStart(first)) || (wordsBefore.size === 1 && !wordsBefore.has('('));
  const numbers = tokens.filter(is.number);
  return areInParallel && numbers.length === items.length ? numbers : [];
}

/** The first numbers of pairs such as `[(20, 3), (50, 10)]`, which may be coins and their counts. */
function firstOfPairs(tokens: readonly Token[]): List {
  const isPairAt = (at: number): boolean =>
    is.opener(tokens[at - 1]) && is.separator(tokens[at + 1]) && is.number(tokens[at + 2]) && is.closer(tokens[at + 3]);
  const firsts = tokens.filter((token, i) => is.number(token) && isPairAt(i));
  return 2 * new Set(firsts.map(({ text }) => text)).size === tokens.filter(is.number).length ? firsts : [];
}

/** The lists in a sentence, the likeliest first: those in brackets, and then the runs of numbers. */
export function listsIn(tokens: readonly Token[]): List[] {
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
  const runs = weighed.sort((a, b) => b.weight - a.weight).map(({ list }) => list);
  const pairs = firstOfPairs(tokens);
  // Two pairs in square brackets are as likely to be two sets.
  const arePairsLikelier = pairs.length > 2 || tokens.some(oneOf('('));
  return [
    ...(arePairsLikelier ? [pairs, ...bracketed] : [...bracketed, pairs]),
    ...runs,
    describedItems(tokens),
  ].filter(isLongEnough);
}
