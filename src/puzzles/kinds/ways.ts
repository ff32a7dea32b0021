import { countsUpTo } from '../../engine/counting/denumerant.ts';
import { badInput } from '../../engine/errors.ts';
import { UNLIMITED } from '../../engine/stock.ts';
import { type Detail, Format, plural } from '../../replies/format.ts';
import { type Field, present } from '../../replies/view.ts';
import type { Coins, Difficulty, Puzzle } from '../puzzle.ts';
import { type Drawn, type Range, type RuleOfThumb, type Sets, standardOf } from './draw.ts';
import { areSame, bigints, type Judgement, type Kind, readGuess, rightGuess, setText, wrongGuess } from './kind.ts';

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

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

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

/** The payments, sorted by how many they have of the largest coin that fits. */
interface Cases {
  readonly top: number;
  readonly others: Coins;
  /** With none of that coin, with one, and so on. */
  readonly counts: readonly number[];
}

function casesOf({ coins, solution: { amount } }: Puzzle<Ways>): Cases {
  const others = coins.filter((coin) => coin <= amount);
  const top = others.pop() as number;
  const ways = waysUpTo(others, amount);
  return {
    top,
    others,
    counts: Array.from({ length: Math.floor(amount / top) + 1 }, (_, i) => ways[amount - i * top]),
  };
}

function caseSentence({ top, others, counts }: Cases, amount: number, taken: number): string {
  const start = taken === 0 ? `With no ${top}, all` : `With ${taken}×${top}, the other`;
  const left = amount - taken * top;
  return left === 0
    ? `With ${taken}×${top}, nothing is left to pay, which is **1** way.`
    : `${start} ${left} can be paid in **${counts[taken]}** ${counts[taken] === 1 ? 'way' : 'ways'} with ${setText(others)}.`;
}

function judge(puzzle: Puzzle<Ways>, text: string): Judgement {
  const { amount, count } = puzzle.solution;
  const guess = readGuess(text, 'The number of ways');
  if (guess === count) return rightGuess(guess, `There are ${count} ways to pay ${amount}.`);
  const cases = casesOf(puzzle);
  const advice = guess < count ? 'A payment need not use every coin.' : 'The order of the coins does not matter.';
  const example = caseSentence(cases, amount, cases.counts.length - 1);
  return wrongGuess(guess, count, `${advice} Sort the payments by their coins of ${cases.top}. ${example}`);
}

function lesson(puzzle: Puzzle<Ways>, detail: Detail): Field[] {
  const { amount, count } = puzzle.solution;
  const cases = casesOf(puzzle);
  const { top, others, counts } = cases;
  const format = new Format(detail);
  const lines = format.some([...counts.keys()], (taken) => caseSentence(cases, amount, taken), detail.items / 2);
  return present([
    { name: `Count by the coins of ${top}`, value: [...lines, `Together that makes ${count}.`].join('\n') },
    !detail.isBrief &&
      others.length > 1 && {
        name: 'Within each case',
        value: `Do the same with the coins of ${others.at(-1)}, and so on down. Last, what is left can be paid with coins of ${others[0]} in one way${others[0] > 1 ? `, if it is a multiple of ${others[0]}` : ''}.`,
      },
  ]);
}

const LARGEST_OWN_AMOUNT = 999;

/** Count the payments of an amount. */
export const ways: Kind<Ways> = {
  title: 'Count the ways',
  attempts: 3,
  halvesOnMiss: true,

  make(draw, difficulty): Drawn<Ways> {
    const level = LEVELS[difficulty];
    const suits = standardOf(difficulty, RULES_OF_THUMB);
    return draw.search(level, level.counts, (coins, count) => {
      const amount = draw.between(...level.amounts);
      if (amount < Math.max(...coins) || waysUpTo(coins, amount)[amount] !== count) return null;
      return (
        sum(waysUpTo(coins.slice(2), amount)) <= level.mostCases && suits(coins, { amount, count }) && { amount, count }
      );
    });
  },
  /** The amount is the first with as many ways as the level's middle one. */
  solve(coins, difficulty): Ways {
    const wanted = Math.floor(sum(LEVELS[difficulty].counts) / 2);
    const counts = waysUpTo(coins, LARGEST_OWN_AMOUNT);
    const amount = counts.findIndex((count) => count >= wanted);
    if (amount < 0)
      throw badInput`unsuitable-set: No amount up to ${LARGEST_OWN_AMOUNT} has the ${plural(wanted, 'payment')} that this level needs.`;
    return { amount, count: counts[amount] };
  },

  question: ({ solution: { amount } }) => `In **how many ways** can these coins pay **${amount}**?`,
  rule: () => 'Use each coin as often as you like. Their order does not matter.',
  hint: (puzzle) =>
    `Sort the payments by their coins of ${casesOf(puzzle).top}. ${caseSentence(casesOf(puzzle), puzzle.solution.amount, 0)}`,

  form: ({ solution: { amount } }) => ({ label: `The number of ways to pay ${amount}`, placeholder: 'One number' }),
  judge,

  solution: ({ solution: { amount, count } }) => `There are **${count}** ways to pay ${amount}.`,
  lesson,

  // A coin that is larger than the amount changes nothing.
  isGivenAway({ coins, solution: { amount } }, { generators }): boolean {
    const fits = (coin: bigint): boolean => coin <= amount;
    return areSame(generators.filter(fits), bigints(coins).filter(fits));
  },
};
