import { countsUpTo } from '../../engine/counting/denumerant.ts';
import { badInput } from '../../engine/errors.ts';
import { UNLIMITED } from '../../engine/stock.ts';
import { either, msg, plural, t } from '../../language/translate.ts';
import { type Detail, Format } from '../../replies/format.ts';
import type { Field } from '../../replies/view.ts';
import type { Coins, Difficulty, Puzzle } from '../puzzle.ts';
import { type Drawn, type Range, type RuleOfThumb, type Sets, standardOf } from './draw.ts';
import {
  areSame,
  bigints,
  type Judgement,
  type Kind,
  paymentText,
  readGuess,
  rightGuess,
  setText,
  sum,
  wrongGuess,
} from './kind.ts';

interface Ways {
  readonly amount: number;
  readonly count: number;
}

interface Level extends Sets {
  readonly amounts: Range;
  readonly counts: Range;
  /** A solver goes through each choice of the coins above the smallest two. */
  readonly mostCases: number;
}

const LEVELS: Record<Difficulty, Level> = {
  easy: { hasOne: true, sizes: [3, 3], largestCoin: 30, amounts: [10, 40], counts: [5, 22], mostCases: 4 },
  medium: { hasOne: true, sizes: [4, 4], largestCoin: 30, amounts: [20, 60], counts: [12, 36], mostCases: 8 },
  hard: { hasOne: false, sizes: [4, 4], largestCoin: 30, amounts: [30, 80], counts: [8, 28], mostCases: 10 },
};

/** The number of ways to pay each amount up to `last`. */
const waysUpTo = (coins: Coins, last: number): number[] =>
  countsUpTo(bigints(coins), UNLIMITED, BigInt(last)).map(Number);

/** Schur's formula, which is right in the limit. */
const volume = (coins: Coins, amount: number): number =>
  coins.reduce((size, coin, i) => (size * (i > 0 ? amount / i : 1)) / coin, 1);

/** Three attempts cover an estimate and its two neighbours. */
const isNear = (estimate: number, count: number): boolean => Math.abs(Math.round(estimate) - count) <= 1;

const RULES_OF_THUMB: Record<string, RuleOfThumb<Ways>> = {
  theVolume: (coins, { amount, count }) => isNear(volume(coins, amount), count),
  theVolumeWithHalfOfEachCoin: (coins, { amount, count }) => isNear(volume(coins, amount + sum(coins) / 2), count),
  howOftenEachCoinFits: (coins, { amount, count }) =>
    isNear(1 + sum(coins.filter((coin) => coin > 1).map((coin) => Math.floor(amount / coin))), count),
};

/** The two smallest coins, whose payments are easy to count, and the others. A set of two is split into one and one. */
function split(coins: Coins): { small: Coins; large: Coins } {
  const count = Math.min(2, coins.length - 1);
  return { small: coins.slice(0, count), large: coins.slice(count) };
}

/** Every choice of these coins that is worth at most the amount. The first has none. */
function choicesOf([coin, ...larger]: Coins, amount: number): { taken: number[]; left: number }[] {
  if (coin === undefined) return [{ taken: [], left: amount }];
  return choicesOf(larger, amount).flatMap(({ taken, left }) =>
    Array.from({ length: Math.floor(left / coin) + 1 }, (_, count) => ({
      taken: [count, ...taken],
      left: left - count * coin,
    })),
  );
}

/** How to count: a sentence on the method, and a line for each case. */
function casesOf({ coins, solution: { amount } }: Puzzle<Ways>): { method: string; cases: string[] } {
  const { small, large } = split(coins.filter((coin) => coin <= amount));
  const ways = waysUpTo(small, amount);
  return {
    method: t`Go through each choice from ${setText(large)}, and pay the rest with ${setText(small)}.`,
    cases: choicesOf(large, amount).map(
      ({ taken, left }) =>
        t`${either(left < amount && paymentText(large, taken), '#', 'Taking none')} leaves ${left}: **${plural(ways[left], '# way')}**.`,
    ),
  };
}

function judge(puzzle: Puzzle<Ways>, text: string): Judgement {
  const { amount, count } = puzzle.solution;
  const guess = readGuess(text, t`The number of ways`);
  if (guess === count) return rightGuess(guess, t`There are ${count} ways to pay ${amount}.`);
  const { method, cases } = casesOf(puzzle);
  const advice = guess < count ? t`A payment need not use every coin.` : t`The order of the coins does not matter.`;
  return wrongGuess(guess, count, t`${advice} ${method} For example, ${cases.at(-1)}`);
}

function hint(puzzle: Puzzle<Ways>): string {
  const { method, cases } = casesOf(puzzle);
  return t`${method} There are ${cases.length} choices. ${cases[0]}`;
}

function lesson(puzzle: Puzzle<Ways>, detail: Detail): Field[] {
  const { method, cases } = casesOf(puzzle);
  const lines = [method, ...new Format(detail).some(cases, String), t`Together that makes ${puzzle.solution.count}.`];
  return [{ name: t`How to count them`, value: lines.join('\n') }];
}

const LARGEST_OWN_AMOUNT = 999;

/** Count the payments of an amount. */
export const ways: Kind<Ways> = {
  title: msg('Count the ways'),
  attempts: 3,
  halvesOnMiss: true,

  make(draw, difficulty): Drawn<Ways> {
    const level = LEVELS[difficulty];
    const suits = standardOf(difficulty, RULES_OF_THUMB);
    return draw.search(level, level.counts, (coins, count) => {
      const amount = draw.between(...level.amounts);
      if (amount < Math.max(...coins) || waysUpTo(coins, amount)[amount] !== count) return null;
      return (
        choicesOf(split(coins).large, amount).length <= level.mostCases &&
        suits(coins, { amount, count }) && { amount, count }
      );
    });
  },
  /** It takes the first amount whose count reaches the middle of the level's range. */
  solve(coins, difficulty): Ways {
    const wanted = Math.floor(sum(LEVELS[difficulty].counts) / 2);
    const counts = waysUpTo(coins, LARGEST_OWN_AMOUNT);
    const amount = counts.findIndex((count) => count >= wanted);
    if (amount < 0)
      throw badInput`unsuitable-set: No amount up to ${LARGEST_OWN_AMOUNT} has the ${plural(wanted, '# payment')} that this level needs.`;
    return { amount, count: counts[amount] };
  },

  question: ({ solution: { amount } }) => t`In **how many ways** can these coins pay **${amount}**?`,
  rule: () => t`Use each coin as often as you like. Their order does not matter.`,
  hint,

  form: ({ solution: { amount } }) => ({ label: t`The number of ways to pay ${amount}`, placeholder: t`One number` }),
  judge,

  solution: ({ solution: { amount, count } }) => t`There are **${count}** ways to pay ${amount}.`,
  lesson,

  // A coin that is larger than the amount changes nothing.
  isGivenAway({ coins, solution: { amount } }, { generators }): boolean {
    const fits = (coin: bigint): boolean => coin <= amount;
    return areSame(generators.filter(fits), bigints(coins).filter(fits));
  },
};
