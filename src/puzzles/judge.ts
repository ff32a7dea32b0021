import { InputError } from '../engine/errors.ts';
import { represent } from '../engine/represent.ts';
import { cost } from '../engine/vectors.ts';
import { parseInteger } from '../input/parse.ts';
import { coinCount, type OpenPuzzle } from './puzzle.ts';
import { readPayment } from './read-payment.ts';

export type Grade = 'none' | 'good' | 'best';

export interface Judgement {
  readonly grade: Grade;
  readonly reason: string;
}

const wrong = (reason: string): Judgement => ({ grade: 'none', reason });

function judgePayment({ coins, solution }: OpenPuzzle, answer: string): Judgement {
  const generators = coins.map(BigInt);
  const terms = readPayment(answer, generators);
  const stranger = terms.find(({ coin }) => !generators.includes(coin));
  if (stranger) return wrong(`Unknown coin: there is no coin of ${stranger.coin} in this set.`);
  const total = cost(terms.map(({ count, coin }) => count * coin));
  if (total !== BigInt(solution.amount)) return wrong(`Wrong total: that adds up to ${total}, not ${solution.amount}.`);
  const used = Number(cost(terms.map(({ count }) => count)));
  const greedy = coinCount(solution.greedy);
  if (used >= greedy) return wrong(`That is ${used} coins, no fewer than greedy's ${greedy}.`);
  if (used > coinCount(solution.minimal))
    return { grade: 'good', reason: `${used} coins beat greedy's ${greedy}, though even fewer will do.` };
  return { grade: 'best', reason: `${used} coins, which is the fewest possible.` };
}

function judgeAmount({ coins, solution }: OpenPuzzle, answer: string): Judgement {
  const amount = parseInteger(answer, 'The amount');
  if (amount <= 0n || amount > 10n ** 12n) throw new InputError('The amount must be from 1 to 10^12.');
  if (amount === BigInt(solution.amount))
    return { grade: 'best', reason: `${amount} is the smallest amount where greedy fails.` };
  const { greedy, minimal } = represent(coins, amount);
  if (!greedy || !minimal) return wrong(`${amount} cannot be paid at all, so greedy does not fail there.`);
  if (cost(minimal) < cost(greedy)) return wrong(`${amount}: that fails, but a smaller one exists.`);
  return wrong(`Greedy pays ${amount} with the fewest coins possible.`);
}

/** Throws an `InputError` for an answer that cannot be read. */
export function judgeAnswer({ puzzle, answer }: { readonly puzzle: OpenPuzzle; readonly answer: string }): Judgement {
  return puzzle.kind === 'beat' ? judgePayment(puzzle, answer) : judgeAmount(puzzle, answer);
}
