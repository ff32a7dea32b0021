import { badInput, quote } from '../../engine/errors.ts';
import { type Generators, largestUsed, sortedSet } from '../../engine/generators.ts';
import { costTable, GAP } from '../../engine/tables/costs.ts';
import { cost } from '../../engine/vectors.ts';
import { msg, plural, t } from '../../language/translate.ts';
import { paymentRow } from '../../replies/coin-illustration.ts';
import { present } from '../../replies/view.ts';
import type { Coins, Difficulty, Puzzle } from '../puzzle.ts';
import { isPlainSum, readPayment, type Term } from '../read-payment.ts';
import { type Drawn, type RuleOfThumb, standardOf } from './draw.ts';
import { bigints, coinsRow, format, type Judgement, type Kind, paymentText, rowsPicture } from './kind.ts';
import {
  beatsGreedy,
  coinCount,
  EASY,
  greedyRule,
  HARD,
  isUsed,
  type Level,
  MEDIUM,
  type Overpayment,
  overpaymentAt,
  overpaymentLesson,
  overpaymentPicture,
  requireFailure,
} from './overpayment.ts';

const LEVELS: Record<Difficulty, Level> = { easy: EASY, medium: MEDIUM, hard: HARD };

/** Whether greedy is beaten by a start of `count` coins worth `value`, and then greedy with `others`. */
function beatsAfter({ amount, greedy }: Overpayment, count: number, value: number, others: Coins): boolean {
  const rest = value > amount ? GAP : costTable(others, amount - value, 'greedy')[amount - value];
  return rest !== GAP && count + rest < coinCount(greedy);
}

function beatsWithTop(coins: Coins, solution: Overpayment, change: (count: number) => number): boolean {
  const top = solution.greedy.findLastIndex(isUsed);
  const count = Math.max(0, change(solution.greedy[top]));
  return beatsAfter(solution, count, count * coins[top], coins.slice(0, top));
}

const RULES_OF_THUMB: Record<string, RuleOfThumb<Overpayment>> = {
  oneFewerOfTheTopCoin: (coins, solution) => beatsWithTop(coins, solution, (count) => count - 1),
  noneOfTheTopCoin: (coins, solution) => beatsWithTop(coins, solution, () => 0),
  oneKindOfCoin: (coins, solution) => coins.some((coin) => beatsAfter(solution, 0, 0, [coin])),
  startWithTheNextCoin: (coins, solution) =>
    beatsAfter(solution, 1, coins[solution.greedy.findLastIndex(isUsed) - 1], coins),
  greedyFromTheHintedCoin: (coins, solution) =>
    beatsAfter(solution, 0, 0, coins.slice(0, solution.minimal.findLastIndex(isUsed) + 1)),
  oneFewerOfTheSecondCoin(coins, solution): boolean {
    const [top, second] = [...coins.keys()].filter((i) => solution.greedy[i] > 0).reverse();
    if (second === undefined) return false;
    const first = solution.greedy[top];
    const next = solution.greedy[second] - 1;
    return beatsAfter(solution, first + next, first * coins[top] + next * coins[second], coins.slice(0, second));
  },
};

/** Whether a payment that is too long went wrong at its largest coin, or after it. */
function adviceOn({ coins, solution }: Puzzle<Overpayment>, payment: readonly number[]): string {
  const top = payment.findLastIndex(isUsed);
  const start = `${payment[top]}×${coins[top]}`;
  const left = solution.amount - payment[top] * coins[top];
  const rest = costTable(coins.slice(0, top), left, 'fewest')[left];
  return rest !== GAP && payment[top] + rest < coinCount(solution.greedy)
    ? t`Your start of ${start} can work: the other ${left} can be paid with fewer coins than you used.`
    : t`No payment that starts with ${start} and goes on with smaller coins beats greedy.`;
}

/** Terms of one coin are joined, and the largest comes first. */
function writtenOut(terms: readonly Term[]): string {
  const used = sortedSet(terms.flatMap(({ count, coin }) => (count > 0n ? [coin] : [])));
  return format.payment(countsOf(used, terms), used);
}

const countsOf = (coins: Generators, terms: readonly Term[]): bigint[] =>
  coins.map((one) => cost(terms.map(({ count, coin }) => (coin === one ? count : 0n))));

/** Why some terms are no payment of the amount, or null if they are one. */
function flawIn({ coins, solution }: Puzzle<Overpayment>, terms: readonly Term[]): string | null {
  const stranger = terms.find(({ coin }) => !coins.includes(Number(coin)));
  if (stranger) return t`There is no coin of ${stranger.coin} in this set.`;
  const total = cost(terms.map(({ count, coin }) => count * coin));
  return total === BigInt(solution.amount) ? null : t`That adds up to ${total}, not ${solution.amount}.`;
}

function judge(puzzle: Puzzle<Overpayment>, text: string): Judgement {
  const { coins, solution } = puzzle;
  const terms = readPayment(text, bigints(coins));
  const answer = writtenOut(terms);
  const wrong = (reason: string): Judgement => ({ grade: 'none', answer, reason });
  const flaw = flawIn(puzzle, terms);
  // The fault may be in the reading, and that must not cost an attempt.
  if (flaw && !isPlainSum(text)) throw badInput`not-a-payment: I read that as ${quote(answer)}. ${flaw}`;
  if (flaw) return wrong(flaw);

  const payment = countsOf(bigints(coins), terms).map(Number);
  const used = coinCount(payment);
  const greedy = coinCount(solution.greedy);
  if (used >= greedy)
    return wrong(t`That is ${used} coins, no fewer than greedy's ${greedy}. ${adviceOn(puzzle, payment)}`);
  if (used > coinCount(solution.minimal))
    return { grade: 'good', answer, reason: t`${used} coins beat greedy's ${greedy}, though even fewer will do.` };
  return { grade: 'best', answer, reason: t`That is ${used} coins, which is the fewest possible.` };
}

/** A longer payment would take too many taps. */
const LONGEST_OWN_PAYMENT = 30;

/** Pay an amount with fewer coins than greedy uses. */
export const beat: Kind<Overpayment> = {
  title: msg('Beat greedy'),
  attempts: 3,

  make(draw, difficulty): Drawn<Overpayment> {
    const level = LEVELS[difficulty];
    const suits = standardOf(difficulty, RULES_OF_THUMB);
    return draw.search(level, level.amounts, (coins, amount) => {
      const solution = overpaymentAt(level, coins, amount);
      return solution && suits(coins, solution) && solution;
    });
  },
  solve(coins): Overpayment {
    const failure = requireFailure(coins);
    const fewest = coinCount(failure.minimal);
    if (fewest > LONGEST_OWN_PAYMENT)
      throw badInput`unsuitable-set: Where greedy first fails, even the best payment has ${fewest} coins. The most for a puzzle is ${LONGEST_OWN_PAYMENT}.`;
    return failure;
  },

  question: ({ coins, solution: { amount, greedy } }) =>
    t`Greedy pays **${amount}** with ${plural(coinCount(greedy), '# coin')}: ${paymentText(coins, greedy)}. **Pay it with fewer.**`,
  rule: greedyRule,
  openPicture: ({ coins, solution: { amount, greedy } }) =>
    rowsPicture(coins, [coinsRow(coins), paymentRow(t`Greedy pays ${amount}`, 'greedy', bigints(greedy))]),
  hint: ({ coins, solution: { minimal } }) =>
    t`A best payment has ${coinCount(minimal)} coins, and its largest is ${largestUsed(coins, minimal)}.`,

  form: ({ solution: { amount, greedy } }) => ({
    label: t`Pay ${amount} with fewer than ${coinCount(greedy)} coins`,
    placeholder: t`Such as 2×7 + 3, or two 7s and a 3`,
  }),
  bill: ({ solution: { amount, greedy } }) => ({ amount, fewerThan: coinCount(greedy) }),
  judge,

  solution: ({ solution: { amount, minimal } }) =>
    t`**${amount}** can be paid with ${plural(coinCount(minimal), '# coin')}, and no fewer.`,
  lesson: overpaymentLesson,
  picture: overpaymentPicture,

  isGivenAway: (puzzle, shown) =>
    [shown.counterexample, ...present(shown.payments)].some((payment) => beatsGreedy(puzzle, shown, payment)),
};
