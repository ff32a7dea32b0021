import { badInput, quote } from '../engine/errors.ts';
import { represent } from '../engine/payments/choose.ts';
import { costTable, GAP } from '../engine/tables/costs.ts';
import { cost, type Vector } from '../engine/vectors.ts';
import { parseInteger } from '../input/readers/amount.ts';
import { tokenise } from '../input/tokens/numbers.ts';
import { applyRules, Cursor, only, phrases, type Rule, rule } from '../input/tokens/rule.ts';
import { EDGE, is, oneOf, type Token, typed } from '../input/tokens/token.ts';
import { coinCount, type OpenPuzzle } from './puzzle.ts';

export interface Term {
  readonly count: bigint;
  readonly coin: bigint;
}

const EXAMPLE = 'Write a payment such as `2×7 + 3`, `7 7 3` or `two 7s and a 3`.';
const [isTimes, isPlus] = ['× x * · times', '+ plus'].map(oneOf);
const isJoiner = (token: Token): boolean => is.separator(token) || isPlus(token);
const isArticle = (token: Token): boolean => /^an?$/i.test(typed(token));

const RULES: readonly Rule[] = [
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
  throw badInput`not-a-coin: ${quote(typed(stray))} is not a coin. ${EXAMPLE}`;
}

/** Whether the first of two numbers, with nothing between them, counts the second. In `7 7` it does not. */
function counts(first: Token, second: Token): boolean {
  if (second.form === 'coin') return true;
  if (first.form !== 'words' || !is.number(second)) return false;
  if (second.form !== 'words' || isArticle(first) || (first.text === '1' && second.text !== '1')) return true;
  throw badInput`ambiguous-payment: ${quote(typed(first, second))} may be two coins, or a count and a coin. ${EXAMPLE}`;
}

function takeTerm(next: Cursor, coins: readonly bigint[]): Term {
  const first = takeNumber(next);
  if (first.form === 'coin') throw badInput`missing-count: ${quote(typed(first))} does not say how many. ${EXAMPLE}`;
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
function readPayment(text: string, coins: readonly bigint[]): Term[] {
  // Every coin is below 1,000, so a comma always separates.
  const next = new Cursor(
    applyRules(
      RULES,
      tokenise(text, (tokens) => tokens),
    ),
  );
  const terms: Term[] = [];
  for (next.takeWhile(isJoiner); next.peek() !== EDGE; next.takeWhile(isJoiner)) terms.push(takeTerm(next, coins));
  if (terms.length === 0) throw badInput`no-coins: That has no coins in it. ${EXAMPLE}`;
  return terms;
}

export type Grade = 'none' | 'good' | 'best';

export interface Judgement {
  readonly grade: Grade;
  readonly reason: string;
  /** For a wrong guess in `find`, where the answer lies, and how the amount guessed is paid if it can be. */
  readonly direction?: 'higher' | 'lower';
  readonly payments?: { readonly greedy: Vector; readonly minimal: Vector };
}

const wrong = (reason: string): Judgement => ({ grade: 'none', reason });

/** Whether a payment that is too long went wrong at its largest coin, or after it. */
function lessonFrom({ coins, solution }: OpenPuzzle, terms: readonly Term[]): string {
  const used = terms.filter(({ count }) => count > 0n);
  const top = Math.max(...used.map(({ coin }) => Number(coin)));
  const count = Number(cost(used.filter(({ coin }) => Number(coin) === top).map((term) => term.count)));
  const left = solution.amount - count * top;
  const rest = costTable(coins.slice(0, coins.indexOf(top)), left, 'fewest')[left];
  return rest !== GAP && count + rest < coinCount(solution.greedy)
    ? `Your start of ${count}×${top} can work: the other ${left} can be paid with fewer coins than you used.`
    : `No payment that starts with ${count}×${top} and goes on with smaller coins beats greedy.`;
}

function judgePayment(puzzle: OpenPuzzle, answer: string): Judgement {
  const { coins, solution } = puzzle;
  const generators = coins.map(BigInt);
  const terms = readPayment(answer, generators);
  const stranger = terms.find(({ coin }) => !generators.includes(coin));
  if (stranger) return wrong(`There is no coin of ${stranger.coin} in this set.`);
  const total = cost(terms.map(({ count, coin }) => count * coin));
  if (total !== BigInt(solution.amount)) return wrong(`That adds up to ${total}, not ${solution.amount}.`);
  const used = Number(cost(terms.map(({ count }) => count)));
  const greedy = coinCount(solution.greedy);
  if (used >= greedy)
    return wrong(`That is ${used} coins, no fewer than greedy's ${greedy}. ${lessonFrom(puzzle, terms)}`);
  if (used > coinCount(solution.minimal))
    return { grade: 'good', reason: `${used} coins beat greedy's ${greedy}, though even fewer will do.` };
  return { grade: 'best', reason: `That is ${used} coins, which is the fewest possible.` };
}

function judgeAmount({ coins, solution }: OpenPuzzle, answer: string): Judgement {
  const amount = parseInteger(answer, 'The amount');
  if (amount <= 0n || amount > 10n ** 12n) throw badInput`amount-out-of-range: The amount must be from 1 to 10^12.`;
  if (amount === BigInt(solution.amount))
    return { grade: 'best', reason: `${amount} is the smallest amount where greedy fails.` };
  const direction = amount < solution.amount ? 'higher' : 'lower';
  const { greedy, minimal } = represent(coins, amount);
  if (!greedy || !minimal)
    return { ...wrong(`${amount} cannot be paid at all, so greedy does not fail there.`), direction };
  const reason =
    cost(minimal) < cost(greedy)
      ? `Greedy fails at ${amount}, but also at a smaller amount.`
      : `Greedy pays ${amount} with the fewest coins possible.`;
  return { ...wrong(reason), direction, payments: { greedy, minimal } };
}

/** Throws an `InputError` for an answer that cannot be read. */
export function judgeAnswer({ puzzle, answer }: { readonly puzzle: OpenPuzzle; readonly answer: string }): Judgement {
  return puzzle.kind === 'beat' ? judgePayment(puzzle, answer) : judgeAmount(puzzle, answer);
}
