import { badInput, quote } from '../engine/errors.ts';
import { tokenise } from '../input/tokens/numbers.ts';
import { applyRules, Cursor, only, phrases, type Rule, rule } from '../input/tokens/rule.ts';
import { EDGE, is, oneOf, type Token, typed } from '../input/tokens/token.ts';
import { msg, translated } from '../language/translate.ts';

export interface Term {
  readonly count: bigint;
  readonly coin: bigint;
}

const EXAMPLE = msg('Write a payment such as `2×7 + 3`, `7 7 3` or `two 7s and a 3`.');
const [isTimes, isPlus] = ['× x * · times', '+ plus'].map(oneOf);
const isJoiner = (token: Token): boolean => is.separator(token) || isPlus(token);
const isArticle = (token: Token): boolean => token.uses.some(is.article);

const isBracketedFactor = (next: Cursor): boolean =>
  is.digits(next.before()) && is.digits(next.peek()) && next.peek(1).text === ')';

const RULES: readonly Rule[] = [
  rule(['(', is.digits, 'coin coins', ')'], (_, next) => next.peek() === EDGE && 'drop'),
  // As in `2(7)`.
  rule(['('], ([bracket], next) => isBracketedFactor(next) && { text: '×', key: '×', uses: [bracket] }),
  rule(['( ) [ ] { }'], () => 'drop'),
  rule(['. !'], (_, next) => next.peek() === EDGE && 'drop'),
  // A total, before or after the payment.
  rule(['=', is.digits], (_, next) => next.peek() === EDGE && 'drop'),
  rule([is.digits, '='], (_, next) => next.before() === EDGE && 'drop'),
  phrases({ 'a, an': { kind: 'number', text: '1', form: 'words' }, 'coin, coins': 'drop' }),
  // The apostrophe of `7's` counts as a space.
  rule([is.digits, 's'], ([coin]) => only(coin, { form: 'coin' })),
];

function takeNumber(next: Cursor): Token {
  const number = next.take(is.digits);
  if (number) return number;
  const stray = next.peek() === EDGE ? next.peek(-1) : next.peek();
  throw badInput`not-a-coin: ${quote(typed(stray))} is not a coin. ${translated(EXAMPLE)}`;
}

/** Whether the first of two numbers, with nothing between them, counts the second. In `7 7` it does not. */
function counts(first: Token, second: Token): boolean {
  if (second.form === 'coin') return true;
  if (first.form !== 'words' || !is.number(second)) return false;
  if (second.form !== 'words' || isArticle(first) || (first.text === '1' && second.text !== '1')) return true;
  throw badInput`ambiguous-payment: ${quote(typed(first, second))} may be two coins, or a count and a coin. ${translated(EXAMPLE)}`;
}

function takeTerm(next: Cursor, coins: readonly bigint[]): Term {
  const first = takeNumber(next);
  if (first.form === 'coin')
    throw badInput`missing-count: ${quote(typed(first))} does not say how many. ${translated(EXAMPLE)}`;
  const isProduct = next.take(isTimes);
  if (!isProduct && !next.take(oneOf('of')) && !counts(first, next.peek()))
    return { count: 1n, coin: BigInt(first.text) };
  const second = takeNumber(next);
  const count = BigInt(first.text);
  const coin = BigInt(second.text);
  // In `7×4` either number may be the coin. Where both are coins, the reading with fewer favours the player.
  const isReversed = isProduct && coins.includes(count) && (!coins.includes(coin) || coin < count);
  return isReversed ? { count: coin, coin: count } : { count, coin };
}

/** Reads `4×7`, `7x4`, `7+7+7+7`, `7 7 7 7`, `four 7s` and their mixtures. A total beside `=` is ignored. */
export function readPayment(text: string, coins: readonly bigint[]): Term[] {
  // Every coin is below 1,000, so a comma always separates.
  const next = new Cursor(
    applyRules(
      RULES,
      tokenise(text, (tokens) => tokens),
    ),
  );
  const terms: Term[] = [];
  for (next.takeWhile(isJoiner); next.peek() !== EDGE; next.takeWhile(isJoiner)) terms.push(takeTerm(next, coins));
  if (terms.length === 0) throw badInput`no-coins: That has no coins in it. ${translated(EXAMPLE)}`;
  return terms;
}

/** Digits with nothing but plus and times signs between them can be read in one way only. */
export const isPlainSum = (text: string): boolean => /^\s*\d+(?:\s*[+×x*]\s*\d+)*\s*$/i.test(text);
