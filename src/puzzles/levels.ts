import type { Difficulty, Kind } from './puzzle.ts';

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

export const LEVELS: Record<Kind, Record<Difficulty, Level>> = {
  beat: { easy: EASY, medium: MEDIUM, hard: HARD },
  find: {
    easy: EASY,
    medium: { ...MEDIUM, largestCoin: 60, longestBest: 4 },
    hard: { ...HARD, sizes: [4, 4], amounts: [30, 99], longestBest: 5 },
  },
  vote: { easy: EASY, medium: { ...MEDIUM, amounts: [12, 99] }, hard: { ...HARD, sizes: [3, 4], amounts: [20, 120] } },
};
