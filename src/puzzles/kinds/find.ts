import { largestUsed } from '../../engine/generators.ts';
import { msg, t } from '../../language/translate.ts';
import type { Difficulty, Puzzle } from '../puzzle.ts';
import { type Draw, type Drawn, type RuleOfThumb, standardOf } from './draw.ts';
import { type Judgement, type Kind, readGuess, rightGuess, wrongGuess } from './kind.ts';
import {
  beatsGreedy,
  coinCount,
  EASY,
  failureSentence,
  firstFailure,
  greedyRule,
  HARD,
  isUsed,
  type Level,
  MEDIUM,
  type Overpayment,
  overpaymentAt,
  overpaymentLesson,
  overpaymentPicture,
  paymentFields,
  paymentsOf,
  requireFailure,
} from './overpayment.ts';

const ATTEMPTS = 5;
/** How far a smallest counterexample may fall short of the amount that was drawn. */
const NEAR = 2;

const LEVELS: Record<Difficulty, Level> = {
  easy: EASY,
  medium: { ...MEDIUM, largestCoin: 60, longestBest: 4 },
  hard: { ...HARD, sizes: [4, 4], amounts: [30, 99], longestBest: 5 },
};

const isAmongFirst = (guesses: readonly number[], amount: number): boolean =>
  [...new Set(guesses)].filter((guess) => guess <= amount).length <= ATTEMPTS && guesses.includes(amount);

const RULES_OF_THUMB: Record<string, RuleOfThumb<Overpayment>> = {
  severalOfOneCoin: (coins, { amount }) => coins.some((coin) => coin > 1 && amount % coin === 0),
  twoCoins: (_, { minimal }) => coinCount(minimal) === 2,
  twiceACoinAndAnother(coins, { amount }): boolean {
    const middle = coins.slice(1, -1);
    return isAmongFirst(
      middle.flatMap((twice) => middle.map((coin) => 2 * twice + coin)),
      amount,
    );
  },
  justPastACoin: (coins, { amount, minimal }) =>
    [coins.length - 1, minimal.findLastIndex(isUsed) + 1].some(
      (i) => amount > coins[i] && amount <= coins[i] + ATTEMPTS,
    ),
};

/** Few sets with a 1 defeat every rule, so on medium each rule has its turn, as has none. */
function solvedByOneRule(draw: Draw): RuleOfThumb<Overpayment> {
  const rules = Object.values(RULES_OF_THUMB);
  const allowed = rules[draw.between(0, rules.length)];
  return (coins, solution) => rules.every((solves) => solves(coins, solution) === (solves === allowed));
}

function judge({ coins, solution }: Puzzle<Overpayment>, text: string): Judgement {
  const guess = readGuess(text, t`The amount`);
  if (guess === solution.amount) return rightGuess(guess, t`${guess} is the smallest amount where greedy fails.`);
  const payments = paymentsOf(coins, guess);
  if (!payments)
    return wrongGuess(guess, solution.amount, t`${guess} cannot be paid at all, so greedy does not fail there.`);
  const reason =
    coinCount(payments.minimal) < coinCount(payments.greedy)
      ? t`Greedy fails at ${guess}, but also at a smaller amount.`
      : t`Greedy pays ${guess} with the fewest coins possible.`;
  return { ...wrongGuess(guess, solution.amount, reason), help: paymentFields(coins, payments) };
}

/** Find the smallest counterexample. */
export const find: Kind<Overpayment> = {
  title: msg('Find the failure'),
  attempts: ATTEMPTS,
  halvesOnMiss: true,

  make(draw, difficulty): Drawn<Overpayment> {
    const level = LEVELS[difficulty];
    const suits = difficulty === 'medium' ? solvedByOneRule(draw) : standardOf(difficulty, RULES_OF_THUMB);
    return draw.search(level, level.amounts, (coins, target) => {
      const amount = firstFailure(coins, target);
      const solution = amount >= target - NEAR && overpaymentAt(level, coins, amount);
      return solution && suits(coins, solution) && solution;
    });
  },
  solve: requireFailure,

  question: () => t`What is the **smallest amount** that greedy pays with too many coins?`,
  rule: greedyRule,
  hint: ({ coins, solution: { minimal } }) =>
    t`In its best payment the largest coin is ${largestUsed(coins, minimal)}, where greedy starts with a larger one.`,

  form: () => ({ label: t`The smallest amount where greedy fails`, placeholder: t`One number` }),
  judge,

  solution: ({ solution }) => failureSentence(solution),
  lesson: overpaymentLesson,
  picture: overpaymentPicture,

  // A payment alone does not say that greedy fails at its amount.
  isGivenAway: (puzzle, shown) => beatsGreedy(puzzle, shown, shown.counterexample),
};
