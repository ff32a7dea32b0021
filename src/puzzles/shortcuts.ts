import { costTable, GAP } from '../engine/tables/costs.ts';
import { ATTEMPTS, coinCount, type Overpayment } from './puzzle.ts';

// The rules of thumb that players find. A level is defined by which of them fail.

type Coins = readonly number[];
/** Whether a rule of thumb solves a puzzle. */
export type Shortcut = (coins: Coins, solution: Overpayment) => boolean;

const isUsed = (count: number): boolean => count > 0;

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

export const BEAT: Readonly<Record<string, Shortcut>> = {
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

const isAmongFirst = (guesses: readonly number[], amount: number): boolean =>
  [...new Set(guesses)].filter((guess) => guess <= amount).length <= ATTEMPTS.find && guesses.includes(amount);

export const FIND: Readonly<Record<string, Shortcut>> = {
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
      (i) => amount > coins[i] && amount <= coins[i] + ATTEMPTS.find,
    ),
};

/** What a glance at a set shows. The two sets that a vote is drawn from agree in all of it. */
export function looksOf(coins: Coins): string {
  const steps = coins.slice(1).map((coin, i) => [coins[i], coin]);
  const [next, top] = coins.slice(-2);
  return String([
    [4, 6].map((small) => coins[1] <= small),
    top === 2 * next,
    top - next <= 2,
    top % 2,
    new Set(steps.map(([low, high]) => high - low)).size,
    coins.some((coin) => 1 < coin && coin < top && top % coin === 0),
    steps.map(([low, high]) => [high >= 2 * low, high % low === 0]),
  ]);
}
