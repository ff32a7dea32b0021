import { badInput } from '../engine/errors.ts';
import { represent } from '../engine/payments/represent.ts';
import { costTable, GAP } from '../engine/tables/costs.ts';
import { cost, type Vector } from '../engine/vectors.ts';
import { parseInteger } from '../input/readers/amount.ts';
import { coinCount, type OpenPuzzle } from './puzzle.ts';
import { readPayment, type Term } from './read-payment.ts';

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
  if (amount <= 0n || amount > 10n ** 12n) throw badInput('amount-out-of-range')`The amount must be from 1 to 10^12.`;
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
