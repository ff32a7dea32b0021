import { repair as repairsOf } from '../../engine/design/repair.ts';
import { badInput } from '../../engine/errors.ts';
import { swapsOf } from '../../engine/payments/swaps.ts';
import { listed, msg, t } from '../../language/translate.ts';
import { exchangeArgument } from '../../questions/why/argument.ts';
import { paymentRow } from '../../replies/coin-illustration.ts';
import { type Detail, Format } from '../../replies/format.ts';
import { type Field, type Illustration, present } from '../../replies/view.ts';
import type { Coins, Difficulty, Puzzle } from '../puzzle.ts';
import { type Draw, type Drawn, type Range, type RuleOfThumb, stepsOf } from './draw.ts';
import {
  bigints,
  type Judgement,
  type Kind,
  paymentText,
  readGuess,
  rightGuess,
  rowsPicture,
  setText,
} from './kind.ts';
import {
  EASY,
  firstFailure,
  greedyRule,
  HARD,
  type Level,
  MEDIUM,
  type Overpayment,
  overpaymentAt,
  paymentFields,
  paymentsOf,
  requireFailure,
  smallestOverpayment,
} from './overpayment.ts';

interface Repair {
  /** The smallest counterexample. */
  readonly failure: Overpayment;
  /** Every coin that makes the set greedy, ascending. A coin above the counterexample cannot, as it does not change it. */
  readonly additions: readonly number[];
}

const LEVELS: Record<Difficulty, Level> = {
  easy: { ...EASY, largestCoin: 30, amounts: [6, 45] },
  medium: { ...MEDIUM, sizes: [4, 4], largestCoin: 65, amounts: [12, 99], longestGreedy: 15 },
  hard: { ...HARD, sizes: [3, 4], largestCoin: 30, amounts: [20, 99] },
};
/** With more right answers than this, a blind guess would do too well. */
const MOST_ADDITIONS = 3;

const withCoin = (coins: Coins, coin: number): number[] => [...coins, coin].sort((a, b) => a - b);

function tries(guesses: (coins: Coins, failure: Overpayment) => readonly number[]): RuleOfThumb<Repair> {
  return (coins, { failure, additions }) => guesses(coins, failure).some((guess) => additions.includes(guess));
}

const RULES_OF_THUMB: readonly RuleOfThumb<Repair>[] = Object.values({
  theAmountThatFails: tries((_, { amount }) => [amount]),
  whatACoinLeaves: tries((coins, { amount }) => [
    ...coins.map((coin) => amount - coin),
    ...stepsOf(coins).map(([low, high]) => 2 * low - high),
  ]),
  aSmallCoin: tries((coins) => [1, 2, 3, 4, 5, 6, 7].filter((coin) => !coins.includes(coin)).slice(0, 3)),
  twiceACoin: tries((coins) => coins.map((coin) => 2 * coin)),
  aDifference: tries((coins) => stepsOf(coins).map(([low, high]) => high - low)),
  evenSpacing: tries((coins) => stepsOf(coins).flatMap(([low, high]) => [(low + high) / 2, 2 * high - low])),
});

const additionsTo = (coins: Coins, { amount }: Overpayment): number[] =>
  repairsOf(coins, { upTo: amount }).additions.map(({ coin }) => Number(coin));

/** The coins after whose addition greedy does not fail early. That is far quicker to find, and few others pass it. */
function likelyAdditions(coins: Coins, amount: number): number[] {
  const candidates = Array.from({ length: amount }, (_, i) => i + 1);
  return candidates.filter((coin) => !coins.includes(coin) && firstFailure(withCoin(coins, coin), 4 * amount) === 0);
}

/** Most easy sets are repaired by a 2 or a 3, so there the answer is drawn first. */
const EASY_ANSWERS: Range = [2, 8];

function make(draw: Draw, difficulty: Difficulty): Drawn<Repair> {
  const level = LEVELS[difficulty];
  const isEasy = difficulty === 'easy';
  function suits(coins: Coins, solution: Repair, target: number): boolean {
    if (solution.additions.length === 0 || solution.additions.length > MOST_ADDITIONS) return false;
    const working = RULES_OF_THUMB.filter((solves) => solves(coins, solution));
    if (isEasy) return working.length > 0 && solution.additions[0] === target;
    // Few sets defeat every rule, so one is drawn that may work, or none.
    return working.every((rule) => rule === RULES_OF_THUMB[target]);
  }
  return draw.search(level, isEasy ? EASY_ANSWERS : [0, RULES_OF_THUMB.length], (coins, target) => {
    const amount = firstFailure(coins, level.amounts[1]);
    const likely = likelyAdditions(coins, amount);
    const failure = likely.length > 0 && overpaymentAt(level, coins, amount);
    if (!failure || !suits(coins, { failure, additions: likely }, target)) return null;
    const solution = { failure, additions: additionsTo(coins, failure) };
    return suits(coins, solution, target) && solution;
  });
}

function judge({ coins, solution }: Puzzle<Repair>, text: string): Judgement {
  const coin = readGuess(text, t`The coin`);
  if (coins.includes(coin)) throw badInput`not-a-new-coin: The set has a coin of ${coin} already. Name a new one.`;
  const mended = withCoin(coins, coin);
  if (solution.additions.includes(coin)) return rightGuess(coin, t`${setText(mended)} is greedy.`);
  const { amount } = solution.failure;
  const isTooLarge = coin > amount;
  const tried = isTooLarge ? coins : mended;
  const failure = requireFailure(tried);
  return {
    grade: 'none',
    answer: String(coin),
    reason: isTooLarge
      ? t`Greedy fails at ${amount}, and a coin of ${coin} is too large to change that.`
      : t`With ${setText(mended)}, greedy fails at ${failure.amount}.`,
    help: paymentFields(tried, failure),
  };
}

function hint({ coins, solution: { failure, additions } }: Puzzle<Repair>): string {
  const below = coins.findLast((coin) => coin < additions[0]);
  const above = coins.find((coin) => coin > additions[0]);
  const place =
    below && above
      ? t`Some coin between ${below} and ${above} repairs the set.`
      : below
        ? t`Some coin above ${below} repairs the set.`
        : t`Some coin below ${above} repairs the set.`;
  return t`Greedy first fails at ${failure.amount}, where ${paymentText(coins, failure.minimal)} is best. ${place}`;
}

/** The set with its smallest repair, and how greedy then pays the amount that it failed on. */
function mendedOf({ coins, solution: { failure, additions } }: Puzzle<Repair>): {
  mended: Coins;
  after: readonly number[];
} {
  const mended = withCoin(coins, additions[0]);
  return { mended, after: (paymentsOf(mended, failure.amount) as Overpayment).greedy };
}

function lesson(puzzle: Puzzle<Repair>, detail: Detail): Field[] {
  const { coins, solution } = puzzle;
  const { amount, greedy, minimal } = solution.failure;
  const { mended, after } = mendedOf(puzzle);
  const generators = bigints(mended);
  return present([
    {
      name: t`Why`,
      value: t`Greedy paid ${amount} as ${paymentText(coins, greedy)}, though ${paymentText(coins, minimal)} is shorter. With the ${solution.additions[0]}, it pays ${paymentText(mended, after)}, and fails nowhere else.`,
    },
    !detail.isBrief && {
      name: t`Why ${setText(mended)} is greedy`,
      value: exchangeArgument(new Format(detail), generators, swapsOf(generators)).join('\n'),
    },
  ]);
}

function picture(puzzle: Puzzle<Repair>): Illustration | null {
  const { failure, additions } = puzzle.solution;
  const { mended, after } = mendedOf(puzzle);
  const before = failure.greedy.toSpliced(mended.indexOf(additions[0]), 0, 0);
  const rows = [
    paymentRow(t`Greedy before`, 'greedy', bigints(before)),
    paymentRow(t`Greedy with the ${additions[0]}`, 'beatsGreedy', bigints(after)),
  ];
  return rowsPicture(mended, rows, t`Paying ${failure.amount} with ${setText(puzzle.coins)}`);
}

/** Each coin up to the counterexample takes a verdict. */
const LARGEST_OWN_FAILURE = 999;
const MOST_LISTED = 6;

/** Add one coin that makes the set greedy. */
export const repair: Kind<Repair> = {
  title: msg('Repair the set'),
  attempts: 3,
  halvesOnMiss: true,

  make,
  solve(coins): Repair {
    const failure = smallestOverpayment(coins);
    if (!failure) throw badInput`unsuitable-set: It is greedy already, so there is nothing to repair.`;
    if (failure.amount > LARGEST_OWN_FAILURE)
      throw badInput`unsuitable-set: Greedy first fails past ${LARGEST_OWN_FAILURE}, which leaves too many coins to try.`;
    const additions = additionsTo(coins, failure);
    if (additions.length === 0) throw badInput`unsuitable-set: No single new coin makes it greedy.`;
    return { failure, additions };
  },

  question: () => t`Greedy sometimes uses too many of these coins. **Add one new coin** so that it never does.`,
  rule: greedyRule,
  hint,

  form: () => ({ label: t`The coin to add`, placeholder: t`One number` }),
  judge,

  solution({ solution: { additions } }): string {
    const named = additions.slice(0, MOST_LISTED).map((coin) => `**${coin}**`);
    const more = additions.length > MOST_LISTED ? [t`one of ${additions.length - MOST_LISTED} larger coins`] : [];
    return t`Add ${listed([...named, ...more], 'disjunction')}. No other coin makes the set greedy.`;
  },
  lesson,
  picture,

  // Any added coin counts. If only a right one did, being asked would give it away.
  isGivenAway: ({ coins }, { generators }) =>
    generators.length === coins.length + 1 && bigints(coins).every((coin) => generators.includes(coin)),
};
