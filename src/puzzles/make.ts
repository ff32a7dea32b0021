import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { gcdOf } from '../engine/arithmetic.ts';
import { represent } from '../engine/payments/choose.ts';
import { costTable } from '../engine/tables/costs.ts';
import { verdictOf } from '../engine/verdicts/check.ts';
import type { Difficulty, Kind, Overpayment, Puzzle } from './puzzle.ts';
import { BEAT, FIND, looksOf, type Shortcut } from './shortcuts.ts';

type Range = readonly [least: number, most: number];

/** The bounds keep a puzzle to what a person can do on paper. */
export interface Level {
  readonly hasOne: boolean;
  readonly sizes: Range;
  readonly largestCoin: number;
  /** Where the amount at stake lies. */
  readonly amounts: Range;
  /** The most coins in greedy's payment of it, and in the best one. */
  readonly longestGreedy: number;
  readonly longestBest: number;
}

const EASY: Level = {
  hasOne: true,
  sizes: [3, 4],
  largestCoin: 25,
  amounts: [8, 45],
  longestGreedy: 9,
  longestBest: 5,
};
const MEDIUM: Level = { ...EASY, sizes: [4, 5], largestCoin: 50, amounts: [25, 99], longestGreedy: 12 };
const HARD: Level = { ...MEDIUM, hasOne: false, largestCoin: 40, amounts: [30, 120], longestBest: 6 };

const LEVELS: Record<Kind, Record<Difficulty, Level>> = {
  beat: { easy: EASY, medium: MEDIUM, hard: HARD },
  find: {
    easy: EASY,
    medium: { ...MEDIUM, largestCoin: 60, longestBest: 4 },
    hard: { ...HARD, sizes: [4, 4], amounts: [30, 99], longestBest: 5 },
  },
  vote: { easy: EASY, medium: { ...MEDIUM, amounts: [12, 99] }, hard: { ...HARD, sizes: [3, 4], amounts: [20, 120] } },
};

export interface PuzzleOrder {
  readonly kind: Kind;
  readonly difficulty: Difficulty;
  readonly seed: number;
  /** The keys of sets that must not come up. */
  readonly avoid: readonly string[];
}

/** After this many misses, no new set is taken to suit an amount, and another amount is drawn. */
const DRAWS_PER_AMOUNT = 4000;
/** How far a smallest counterexample may fall short of the amount that was drawn. */
const NEAR = 2;
/** How far apart the two sets of a vote may be, in their one different coin. */
const NUDGE = 3;

/** The smallest counterexample up to `last`, or 0. Thousands of sets are drawn, and most stop this at once. */
function firstFailure(coins: readonly number[], last: number): number {
  const costs = [0];
  for (let amount = 1; amount <= last; amount++) {
    let greedy = Number.POSITIVE_INFINITY;
    let fewest = Number.POSITIVE_INFINITY;
    for (const coin of coins) {
      if (coin > amount || costs[amount - coin] === Number.POSITIVE_INFINITY) continue;
      greedy = costs[amount - coin] + 1;
      fewest = Math.min(fewest, greedy);
    }
    if (fewest < greedy) return amount;
    costs.push(greedy);
  }
  return 0;
}

class Maker {
  readonly #order: PuzzleOrder;
  readonly #level: Level;
  readonly #random: ReturnType<typeof mersenne>;

  constructor(order: PuzzleOrder) {
    this.#order = order;
    this.#level = LEVELS[order.kind][order.difficulty];
    this.#random = mersenne(order.seed);
  }

  /** The amount is drawn before the coins, since some amounts suit far more sets than others. */
  open(kind: 'beat' | 'find'): Puzzle {
    const { difficulty } = this.#order;
    const suits = this.#standard(Object.values(kind === 'beat' ? BEAT : FIND));
    for (;;) {
      const amount = this.#draw(...this.#level.amounts);
      for (let tries = 0; tries < DRAWS_PER_AMOUNT; tries++) {
        const coins = this.#coins();
        const stake = kind === 'beat' ? amount : firstFailure(coins, amount);
        const solution = stake >= amount - NEAR && this.#overpayment(coins, stake);
        if (solution && this.#isFit(coins) && suits(coins, solution)) return { kind, difficulty, coins, solution };
      }
    }
  }

  /** A greedy set and a failing one that look alike, and then a toss between them. */
  vote(): Puzzle {
    const { amounts, hasOne } = this.#level;
    const { difficulty } = this.#order;
    for (;;) {
      const greedy = this.#coins();
      if (firstFailure(greedy, amounts[1]) > 0 || !this.#isFit(greedy)) continue;
      const at = this.#draw(hasOne ? 1 : 0, greedy.length - 1);
      const failing = greedy.with(at, greedy[at] + this.#draw(-NUDGE, NUDGE));
      if (!this.#isFit(failing) || (difficulty !== 'easy' && looksOf(failing) !== looksOf(greedy))) continue;
      const solution = this.#overpayment(failing, firstFailure(failing, amounts[1]));
      if (!solution || !verdictOf(greedy.map(BigInt)).greedy) continue;
      const side = this.#draw(0, 1) === 0 ? { coins: greedy, solution: null } : { coins: failing, solution };
      return { kind: 'vote', difficulty, ...side };
    }
  }

  /** Some rule of thumb solves an easy puzzle, and none solves any other. */
  #standard(shortcuts: readonly Shortcut[]): Shortcut {
    const { kind, difficulty } = this.#order;
    if (difficulty === 'easy') return (coins, solution) => shortcuts.some((solves) => solves(coins, solution));
    // Few sets with a 1 defeat them all, so each rule has its turn at a medium `find`, as has none.
    const allowed = kind === 'find' && difficulty === 'medium' && shortcuts[this.#draw(0, shortcuts.length)];
    return (coins, solution) => shortcuts.every((solves) => solves(coins, solution) === (solves === allowed));
  }

  #draw(least: number, most: number): number {
    return uniformInt(this.#random, least, most);
  }

  #coins(): number[] {
    const { hasOne, largestCoin, sizes } = this.#level;
    const coins = new Set(hasOne ? [1] : []);
    const size = this.#draw(...sizes);
    while (coins.size < size) coins.add(this.#draw(2, largestCoin));
    return [...coins].sort((a, b) => a - b);
  }

  #isFit(coins: readonly number[]): boolean {
    const { hasOne, largestCoin } = this.#level;
    return (
      coins.every((coin, i) => coin > (coins[i - 1] ?? (hasOne ? 0 : 1)) && coin <= largestCoin) &&
      gcdOf(coins.map(BigInt)) === 1n &&
      !this.#order.avoid.includes(coins.join(' '))
    );
  }

  /** The two payments of an amount, if greedy overpays it in a way that suits the level. */
  #overpayment(coins: readonly number[], amount: number): Overpayment | null {
    const { amounts, longestGreedy, longestBest } = this.#level;
    if (amount < amounts[0]) return null;
    const [used, fewest] = (['greedy', 'fewest'] as const).map((rule) => costTable(coins, amount, rule)[amount]);
    if (used <= fewest || used > longestGreedy || fewest > longestBest) return null;
    const payments = represent(coins, amount);
    const [greedy, minimal] = [payments.greedy, payments.minimal].map((payment) => payment?.map(Number) ?? []);
    return { amount, greedy, minimal };
  }
}

/** The same order always gives the same puzzle. */
export function makePuzzle(order: PuzzleOrder): Puzzle {
  const maker = new Maker(order);
  return order.kind === 'vote' ? maker.vote() : maker.open(order.kind);
}
