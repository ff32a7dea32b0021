import { gcdOf } from '../../engine/arithmetic.ts';
import { badInput } from '../../engine/errors.ts';
import { represent } from '../../engine/payments/choose.ts';
import { aperyTable } from '../../engine/tables/residues.ts';
import { msg, t } from '../../language/translate.ts';
import { type Detail, Format } from '../../replies/format.ts';
import type { Grid } from '../../replies/pictures/picture.ts';
import { type Field, type Illustration, present } from '../../replies/view.ts';
import type { Coins, Difficulty, Puzzle } from '../puzzle.ts';
import { type Drawn, type Range, type RuleOfThumb, type Sets, standardOf } from './draw.ts';
import {
  bigints,
  format,
  type Judgement,
  type Kind,
  PICTURE_NAME,
  readGuess,
  rightGuess,
  setText,
  wrongGuess,
} from './kind.ts';

/** The Frobenius number. */
interface Gap {
  readonly amount: number;
}

interface Level extends Sets {
  /** A solver finds one amount for each remainder on division by the smallest coin. */
  readonly smallestCoin: Range;
  readonly amounts: Range;
}

const LEVELS: Record<Difficulty, Level> = {
  easy: { hasOne: false, sizes: [2, 3], largestCoin: 30, smallestCoin: [3, 8], amounts: [7, 49] },
  medium: { hasOne: false, sizes: [3, 3], largestCoin: 35, smallestCoin: [5, 9], amounts: [25, 70] },
  hard: { hasOne: false, sizes: [3, 4], largestCoin: 40, smallestCoin: [8, 12], amounts: [45, 99] },
};

const pairsOf = (coins: Coins): [number, number][] =>
  coins.flatMap((low, i) => coins.slice(i + 1).map((high): [number, number] => [low, high]));

const RULES_OF_THUMB: Record<string, RuleOfThumb<Gap>> = {
  theFormulaForTwoCoins: (coins, { amount }) => pairsOf(coins).some(([a, b]) => a * b - a - b === amount),
  twiceACoinLessTheSmallest: (coins, { amount }) => coins.some((coin) => 2 * coin - coins[0] === amount),
  twoCoinsLessTheSmallest: (coins, { amount }) => pairsOf(coins).some(([a, b]) => a + b - coins[0] === amount),
  justBelowOneOrTwoOfACoin: (coins, { amount }) => coins.some((coin) => [coin, 2 * coin].includes(amount + 1)),
};

/** For each remainder on division by the smallest coin, the least amount that can be paid. This is the Apéry set. */
const leastPayable = (coins: Coins): number[] => [...aperyTable(bigints(coins), BigInt(coins[0])).least].map(Number);

const largestGap = (coins: Coins): Gap => ({ amount: Math.max(...leastPayable(coins)) - coins[0] });

/** It is null for a gap. */
function howToPay(coins: Coins, amount: number): string | null {
  const { minimal } = represent(coins, amount);
  return minimal && format.payment(minimal, bigints(coins));
}

function judge({ coins, solution }: Puzzle<Gap>, text: string): Judgement {
  const guess = readGuess(text, t`The amount`);
  if (guess === solution.amount) return rightGuess(guess, t`${guess} cannot be paid, and every larger amount can.`);
  const payment = howToPay(coins, guess);
  const reason = payment
    ? t`${guess} can be paid, as ${payment}. With more coins of ${coins[0]}, so can ${guess + coins[0]}, ${guess + 2 * coins[0]} and so on.`
    : t`${guess} cannot be paid, but it is not the largest such amount. You are done when the next ${coins[0]} amounts can all be paid.`;
  return wrongGuess(guess, solution.amount, reason);
}

function lesson({ coins, solution: { amount } }: Puzzle<Gap>, detail: Detail): Field[] {
  const [smallest] = coins;
  const last = amount + smallest;
  const why = t`Adding a coin of ${smallest} keeps the remainder on division by ${smallest}, so each remainder can be paid from some amount on. The last to begin does so at ${last}, and ${last} − ${smallest} = ${amount}.`;
  const starts = leastPayable(coins).toSorted((a, b) => a - b);
  const line = (start: number): string => `**${start}** = ${howToPay(coins, start)}`;
  return present([
    { name: t`Why`, value: why },
    !detail.isBrief && {
      name: t`Where each remainder begins`,
      value: new Format(detail).some(starts, line).join('\n'),
    },
  ]);
}

const MOST_COLUMNS = 12;
const MOST_ROWS = 15;

/** The amounts in rows as long as the smallest coin, so that each remainder has a column. */
function picture({ coins, solution }: Puzzle<Gap>): Illustration | null {
  const [columns] = coins;
  const rows = Math.floor(solution.amount / columns) + 2;
  if (columns > MOST_COLUMNS || rows > MOST_ROWS) return null;
  const least = leastPayable(coins);
  const cells = Array.from({ length: rows * columns }, (_, amount): Grid['cells'][number] => {
    const start = least[amount % columns];
    return { label: String(amount), paint: amount < start ? 'gap' : amount === start ? 'apery' : 'plain' };
  });
  const legend: Grid['legend'] = [
    { label: t`cannot be paid`, paint: 'gap' },
    { label: t`first in its column that can`, paint: 'apery' },
  ];
  return {
    name: PICTURE_NAME,
    alt: t`The amounts in rows of ${columns}. The columns can be paid from ${least.join(', ')} on.`,
    picture: { kind: 'grid', title: t`Paying with ${setText(coins)}`, columns, cells, legend },
  };
}

/** Find the largest amount that cannot be paid. */
export const gap: Kind<Gap> = {
  title: msg('The largest gap'),
  attempts: 3,
  halvesOnMiss: true,

  make(draw, difficulty): Drawn<Gap> {
    const level = LEVELS[difficulty];
    const [least, most] = level.smallestCoin;
    const suits = standardOf(difficulty, RULES_OF_THUMB);
    return draw.search(level, level.amounts, (coins, amount) => {
      if (coins[0] < least || coins[0] > most || largestGap(coins).amount !== amount) return null;
      // A coin that the others can pay would only be a distraction.
      const { needed } = aperyTable(bigints(coins), BigInt(coins[0]));
      return needed.length === coins.length && suits(coins, { amount }) && { amount };
    });
  },
  solve(coins): Gap {
    const divisor = gcdOf(bigints(coins));
    if (coins[0] === 1) throw badInput`unsuitable-set: It has a 1, so every amount can be paid.`;
    if (divisor > 1n)
      throw badInput`unsuitable-set: Its coins are all multiples of ${divisor}, so the amounts that cannot be paid never end.`;
    return largestGap(coins);
  },

  question: () => t`What is the **largest amount** that these coins cannot pay?`,
  rule: () => t`Use each coin as often as you like, but get no change.`,
  hint: ({ coins: [smallest], solution: { amount } }) =>
    t`The answer leaves a remainder of ${amount % smallest} on division by ${smallest}. Look for the first amount with that remainder that can be paid.`,

  form: () => ({ label: t`The largest amount that cannot be paid`, placeholder: t`One number` }),
  judge,

  solution: ({ solution: { amount } }) => t`**${amount}** is the largest amount that cannot be paid.`,
  lesson,
  picture,
};
