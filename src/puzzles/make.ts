import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { gcdOf } from '../engine/arithmetic.ts';
import { verdictOf } from '../engine/check.ts';
import type { Generators } from '../engine/generators.ts';
import { costTable } from '../engine/payments/cost-tables.ts';
import { represent } from '../engine/represent.ts';
import { coinCount, type Difficulty, type Kind, LARGEST_COIN, type Overpayment, type Puzzle } from './puzzle.ts';

export interface PuzzleOrder {
  readonly kind: Kind;
  readonly difficulty: Difficulty;
  readonly seed: number;
  /** The keys of sets that must not come up. */
  readonly avoid: readonly string[];
}

/** The measured features that make a level. */
interface Level {
  readonly hasOne: boolean;
  readonly sizes: readonly [number, number];
  readonly largestCoin: number;
  /** Where the amount at stake lies. */
  readonly amounts: readonly [number, number];
  /** The most coins in greedy's payment of it. */
  readonly longestPayment: number;
}

const LEVELS: Record<Difficulty, Level> = {
  easy: { hasOne: true, sizes: [3, 4], largestCoin: 25, amounts: [6, 30], longestPayment: 9 },
  medium: { hasOne: true, sizes: [4, 5], largestCoin: LARGEST_COIN, amounts: [31, 100], longestPayment: 14 },
  hard: { hasOne: false, sizes: [3, 4], largestCoin: 40, amounts: [20, 150], longestPayment: 20 },
};

/** After this many misses a size is taken to be used up in the channel, and another is drawn. */
const DRAWS_PER_SIZE = 3000;

type Draw = (least: number, most: number) => number;

function drawCoins(draw: Draw, { hasOne, largestCoin }: Level, size: number): number[] {
  const coins = new Set(hasOne ? [1] : []);
  while (coins.size < size) coins.add(draw(2, largestCoin));
  return [...coins].sort((a, b) => a - b);
}

/** The engine's payments of an amount, if greedy overpays it in a way that suits the level. */
function overpayment(generators: Generators, amount: number, level: Level): Overpayment | undefined {
  if (amount < level.amounts[0] || amount > level.amounts[1]) return undefined;
  const payments = represent(generators, amount);
  const [greedy, minimal] = [payments.greedy, payments.minimal].map((payment) => payment?.map(Number) ?? []);
  const naiveGetsStuck = payments.classical === null;
  const suits = coinCount(greedy) <= level.longestPayment && (level.hasOne || naiveGetsStuck);
  return suits && coinCount(minimal) < coinCount(greedy) ? { amount, greedy, minimal } : undefined;
}

function anyOverpayment(draw: Draw, coins: readonly number[], level: Level): Overpayment | undefined {
  const [greedy, fewest] = (['greedy', 'fewest'] as const).map((rule) => costTable(coins, level.amounts[1], rule));
  const amounts = [...greedy.keys()].filter((amount) => fewest[amount] < greedy[amount]);
  return amounts.length > 0 ? overpayment(coins.map(BigInt), amounts[draw(0, amounts.length - 1)], level) : undefined;
}

/** The same order always gives the same puzzle. */
export function makePuzzle({ kind, difficulty, seed, avoid }: PuzzleOrder): Puzzle {
  const random = mersenne(seed);
  const draw: Draw = (least, most) => uniformInt(random, least, most);
  const level = LEVELS[difficulty];
  // The answer and the size are drawn before the coins, so that neither tells anything about the other.
  const isGreedy = kind === 'vote' && draw(0, 1) === 1;
  for (;;) {
    const size = draw(...level.sizes);
    for (let tries = 0; tries < DRAWS_PER_SIZE; tries++) {
      const coins = drawCoins(draw, level, size);
      const generators = coins.map(BigInt);
      if (gcdOf(generators) > 1n || avoid.includes(coins.join(' '))) continue;
      const { counterexample } = verdictOf(generators);
      if (isGreedy && !counterexample) return { kind, difficulty, coins, solution: null };
      if (isGreedy || !counterexample) continue;
      const solution =
        kind === 'beat'
          ? anyOverpayment(draw, coins, level)
          : overpayment(generators, Number(counterexample.amount), level);
      if (solution) return { kind, difficulty, coins, solution };
    }
  }
}
