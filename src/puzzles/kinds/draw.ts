import { gcdOf } from '../../engine/arithmetic.ts';
import { type Coins, type Difficulty, keyOfSet } from '../puzzle.ts';

export type Range = readonly [least: number, most: number];

/** Which sets a level draws. */
export interface Sets {
  readonly hasOne: boolean;
  readonly sizes: Range;
  readonly largestCoin: number;
}

export interface Drawn<Solution> {
  readonly coins: Coins;
  readonly solution: Solution;
}

/** Whether a rule of thumb solves a puzzle. A level is defined by which of them do. */
export type RuleOfThumb<Solution> = (coins: Coins, solution: Solution) => boolean;

/** Each coin with the next. */
export const stepsOf = (coins: Coins): [number, number][] => coins.slice(1).map((high, i) => [coins[i], high]);

/** Some rule of thumb solves an easy puzzle, and none solves any other. */
export function standardOf<Solution>(
  difficulty: Difficulty,
  rules: Readonly<Record<string, RuleOfThumb<Solution>>>,
): RuleOfThumb<Solution> {
  return (coins, solution) =>
    Object.values(rules).some((solves) => solves(coins, solution)) === (difficulty === 'easy');
}

/** After this many misses, no new set is taken to suit a target, and another target is drawn. */
const DRAWS_PER_TARGET = 4000;

/** Draws numbers and sets at random. */
export class Draw {
  readonly between: (least: number, most: number) => number;
  readonly #avoid: readonly string[];

  constructor(between: Draw['between'], avoid: readonly string[]) {
    this.between = between;
    this.#avoid = avoid;
  }

  coins({ hasOne, largestCoin, sizes }: Sets): number[] {
    const coins = new Set(hasOne ? [1] : []);
    const size = this.between(...sizes);
    while (coins.size < size) coins.add(this.between(2, largestCoin));
    return [...coins].sort((a, b) => a - b);
  }

  isFit({ hasOne, largestCoin }: Sets, coins: Coins): boolean {
    return (
      coins.every((coin, i) => coin > (coins[i - 1] ?? (hasOne ? 0 : 1)) && coin <= largestCoin) &&
      gcdOf(coins.map(BigInt)) === 1n &&
      !this.#avoid.includes(keyOfSet(coins))
    );
  }

  /**
   * Draws sets until one has a solution. A target, such as the answer itself, is drawn before the coins, since some
   * answers suit far more sets than others and would be worth guessing.
   */
  search<Solution>(
    sets: Sets,
    targets: Range,
    solve: (coins: Coins, target: number) => Solution | null | false,
  ): Drawn<Solution> {
    for (;;) {
      const target = this.between(...targets);
      for (let tries = 0; tries < DRAWS_PER_TARGET; tries++) {
        const coins = this.coins(sets);
        const solution = solve(coins, target);
        if (solution && this.isFit(sets, coins)) return { coins, solution };
      }
    }
  }
}
