// A list is the numbers and dots of a text that is one list and nothing else.

import { badInput, InputError, quote, refusing } from '../../engine/errors.ts';
import { t } from '../../language/translate.ts';
import { withUnit } from '../money/amounts.ts';
import { changesNumbers, chosen, EDGE, is, oneOf, splitBefore, type Test, type Token, typed } from '../tokens/token.ts';
import { isHarmless } from '../words/english.ts';

export type List = readonly Token[];

export const isMember: Test = (token) => is.number(token) || is.dots(token);
export const isAnd: Test = (token) => is.separator(token) && /[\p{L}&]/u.test(token.text);
export const isBareWord: Test = ({ form, unit }) => form === 'words' && !unit;
/** The vowels and y are words in some language. */
const isVariable: Test = ({ kind, text }) => kind === 'word' && /^[^aeiouy\W]$/i.test(text);
export const endsName: Test = oneOf('= : >');

/**
 * Whether two numbers are written alike. One with a label may be the amount to pay. One in words may be a count or a
 * pronoun, so among digits it is a coin only with a unit, or at the end after "and".
 */
export function areAlike(before: Token, gap: readonly Token[], number: Token): boolean {
  if (number.isLabelled && !before.isLabelled) return false;
  return (
    isBareWord(before) === isBareWord(number) ||
    (number.form === 'words' && (Boolean(number.unit) || (!number.noun && gap.some(isAnd))))
  );
}

export function strayLetter(piece: string): InputError {
  return badInput`stray-letter: ${quote(piece)} is not a number. A set with a letter in it is a family, such as \`n, n+1, n+2\`, which the commands \`prove\` and \`family\` take.`;
}

export function strayError(token: Token): InputError {
  const stray = quote(typed(token));
  const refuse = refusing(InputError, { advice: t`A set looks like \`3, 7, 10\`.` });
  if (token.text === '\uFFFD')
    return badInput`not-utf-8: ${stray} shows that the text is not valid UTF-8. Save it as UTF-8.`;
  if (is.opener(token) || is.closer(token))
    return refuse`stray-bracket: ${stray} stands among the numbers, so they are not one list.`;
  if (isBareWord(token))
    return refuse`stray-number-word: ${stray} is not a number in digits, as the others are. It may be a coin or a count.`;
  if (is.number(token))
    return refuse`unlike-number: ${stray} is written unlike the numbers before it, so it may not be a coin.`;
  if (changesNumbers(token))
    return badInput`unclear-multiplier: ${stray} changes a number, but it is not clear how. Write that number in digits.`;
  if (isVariable(token) || is.formula(token)) return strayLetter(typed(token));
  if (is.word(token) || /\p{L}/u.test(token.text))
    return refuse`stray-word: ${stray} is not a number, and it is not clear what it says of the coins.`;
  return badInput`stray-sign: ${stray} neither joins nor parts numbers here. Use commas, as in \`3, 7, 10\`.`;
}

/** The token that keeps a member and the next from being neighbours in a list, if there is one. */
function strayAfter(piece: readonly Token[], next?: Token): Token | undefined {
  const member = piece[0];
  const gap = piece.slice(1);
  // An amount may say what it is, as in `5 cent stamps`.
  const words = gap.findIndex((token, i) => i === 2 || !is.word(token) || changesNumbers(token) || is.lineStart(token));
  const rest = (member.unit ?? member.noun) && (words >= 0 || !next) ? gap.slice(words < 0 ? gap.length : words) : gap;
  const stray = rest.find(
    (token) => !is.separator(token) && !is.article(token) && !(is.dots(member) && oneOf('. up to')(token)),
  );
  if (stray || !next || !is.number(member) || !is.number(next)) return stray;
  const touch = gap.length === 0 && is.glued(next) && !member.unit;
  return touch || !areAlike(member, gap, next) ? ([member, next].find(isBareWord) ?? next) : undefined;
}

/** The list that a text is, with at most a name or a call before it, as in `S = {3, 7}`. Otherwise, the first token that is out of place. */
export function wholeList(tokens: readonly Token[]): { list: List; stray?: Token } {
  const from = tokens.findIndex(isMember);
  const isTrailing: Test = (token) =>
    is.closer(token) || is.separator(token) || oneOf('. ! ?')(token) || isHarmless(token);
  const to = tokens.findLastIndex((token) => !isTrailing(token));
  const pieces = from < 0 ? [] : splitBefore(tokens.slice(from, to + 1), isMember);
  const head = tokens
    .slice(0, from < 0 ? to + 1 : from)
    .filter((token) => !is.opener(token) && !is.separator(token) && !is.article(token));
  const name = head.at(-1);
  // `sqrt(16)` is not the set of 16.
  const isCall = is.opener(tokens[from - 1]) && (pieces.length > 1 || /semigroup|frobenius/i.test(name?.text ?? ''));
  if (name && (head.some(is.formula) || !(from > 0 && (endsName(name) || isCall))))
    return { list: [], stray: head.find(is.formula) ?? head.find(is.word) ?? name };
  const stray = pieces.map((piece, i) => strayAfter(piece, pieces[i + 1]?.[0])).find(Boolean);
  return { list: stray ? [] : pieces.map((piece) => piece[0]), stray };
}

/** The formula or letter that stands in the same list as some numbers, as in `n+1, 3, 7` and `3, 7, n`. */
export function formulaBeside(tokens: readonly Token[], list: List): Token | undefined {
  const from = tokens.indexOf(list[0]);
  const [comma, next = EDGE, after] = tokens.slice(tokens.lastIndexOf(list[list.length - 1]) + 1);
  if (tokens[from - 1]?.text === ',' && is.formula(tokens[from - 2])) return tokens[from - 2];
  return comma?.text === ',' && (isVariable(next) || is.formula(next)) && !endsName(after) ? next : undefined;
}

/** A number as plain text with its unit. `choice` picks among the spellings of a doubtful one. */
export function amountText(number: Token, choice = 0): string {
  const digits = chosen(number, choice);
  return withUnit(
    digits.replace(/^(\d+)e(\d)$/, (_, size, power) => size + '0'.repeat(Number(power))),
    number.unit,
  );
}

/** A list as plain text that reads as the same list. */
export const listText = (list: readonly Token[], choice = 0): string =>
  list
    .map((token) => (is.dots(token) ? token.text : amountText(token, choice)))
    .join(', ')
    .replaceAll(', .., ', '..');
