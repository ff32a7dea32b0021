// Groups the numbers of a stock two by two. Which of a pair is the coin may only show beside the set.

import { badInput } from '../../engine/errors.ts';
import { quote } from '../../quote.ts';
import { EACH, UNLIMITED } from '../rules/stock.ts';
import { is, oneOf, splitBefore, type Token, typed } from '../tokens/token.ts';

export const EXAMPLE = 'Write a count and a coin for each, as in `3×20, 10×50`.';

/** What ties a number to the one before it: `3×20`, `3 of 20`, `3 each of 20`, `20: 3` or `20 x3`. */
type Joint = 'times' | 'of' | 'each' | 'label' | 'repeat';

export interface Term {
  readonly number: Token;
  readonly joint?: Joint;
  /** The marks before it, which show the rows of a table. */
  readonly boundary: string;
}

/** Two numbers in the order typed, or a coin that counts once. */
export type Pair = readonly [first: Token, second?: Token, joint?: Joint];

const [isTimes, isLabel] = ['× * x ·', ': = → ( - —'].map(oneOf);
const isMark = oneOf(`× * x · : = → - — of ${EACH} + . ! ( ) [ ] { } < > ⟨ ⟩`);

function jointOf([first, second]: readonly Token[], before: Token, number: Token): Joint | undefined {
  if (!first) return before.form === 'count' && before.text !== UNLIMITED && !is.lineStart(number) ? 'of' : undefined;
  if (isTimes(first)) return !is.glued(first) && is.glued(number) ? 'repeat' : 'times';
  if (isLabel(first)) return isTimes(second) ? 'repeat' : 'label';
  return first.key === 'of' ? 'of' : first.key === EACH ? 'each' : undefined;
}

export function termsOf(tokens: readonly Token[]): Term[] {
  const isMinus = (token: Token, i: number): boolean =>
    token.text === '-' && !is.glued(token) && (i === 0 || is.glued(tokens[i + 1]));
  const strays = tokens.filter(
    (token, i) => !(is.number(token) || is.separator(token) || isMark(token)) || isMinus(token, i),
  );
  if (strays.length > 0) {
    const [{ source, start }] = strays;
    const rest = source.slice(0, start) + strays.map(({ end }, i) => source.slice(end, strays[i + 1]?.start)).join('');
    const suggestions = [rest.replace(/ +/g, ' ').trim()];
    const refuse = badInput('stray-in-stock', { suggestions });
    throw refuse`${quote(typed(strays[0]))} in the stock is neither a count nor a coin. ${EXAMPLE}`;
  }
  const pieces = splitBefore(tokens, (_, i) => is.number(tokens[i - 1])).filter((piece) => piece.some(is.number));
  return pieces.map((piece, i) => {
    const marks = piece.slice(0, -1);
    const number = piece[piece.length - 1];
    const space = piece.some(is.lineStart) ? '\n' : number.source[number.start - 1] === '\t' ? '\t' : '';
    const joint = i > 0 ? jointOf(marks, pieces[i - 1].at(-1) as Token, number) : undefined;
    return { number, joint, boundary: marks.reduce((all, { text }) => all + text, '') + space };
  });
}

/** The terms two by two, between one separator and the next. */
export function pairsOf(terms: readonly Term[]): Pair[] {
  const hasRepeats = terms.some(({ joint }) => joint === 'repeat');
  const pairs: Pair[] = [];
  let shared: Token | undefined;
  for (const group of splitBefore(terms, ({ joint, boundary }) => !joint && boundary !== '' && boundary !== '\t'))
    for (let i = 0; i < group.length; i += 2) {
      const { number, joint } = group[i];
      const second = group[i + 1];
      if (joint || !(second || shared || hasRepeats)) {
        const refuse = badInput('stock-pair');
        throw refuse`${quote(typed(group[0].number, group.at(-1)?.number))} lacks a count or a coin. ${EXAMPLE}`;
      }
      // In `no pennies or nickels` a coin by itself shares the count before it. Beside `5 (x3)` it counts once.
      pairs.push(second ? [number, second.number, second.joint] : shared ? [shared, number, 'of'] : [number]);
      const isAllOrNone = number.form === 'count' && (number.text === '0' || number.text === UNLIMITED);
      if (second) shared = second.joint === 'each' || isAllOrNone ? number : undefined;
    }
  return pairs;
}

/** The ways to read the terms as a table: rows of coin and count, or an array of coins and then one of counts. */
export function tablesOf(terms: readonly Term[]): Pair[][] {
  const half = terms.length / 2;
  const inside = terms[1]?.boundary;
  if (half % 1 !== 0 || !/^[,;|\t]$/.test(inside)) return [];
  const joint = /^\W*(?:count|qty|quantity)\W+(?:coin|denomination|value)/i.test(terms[0].number.source)
    ? 'times'
    : 'label';
  const numbers = terms.map(({ number }) => number);
  const breaksAt = (startsRow: (i: number) => boolean): boolean =>
    terms.every(({ boundary }, i) => i === 0 || (boundary === inside) !== startsRow(i));
  const tables: Pair[][] = [];
  if ((half > 1 || /[[(]{2}/.test(terms[0].boundary)) && breaksAt((i) => i % 2 === 0))
    tables.push(Array.from({ length: half }, (_, i) => [numbers[2 * i], numbers[2 * i + 1], joint]));
  if (half > 1 && /[\]})]/.test(terms[half].boundary) && breaksAt((i) => i === half))
    tables.push(Array.from({ length: half }, (_, i) => [numbers[i], numbers[half + i], joint]));
  return tables;
}
