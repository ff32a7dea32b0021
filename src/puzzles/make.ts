import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';
import { Draw } from './kinds/draw.ts';
import { kindOf } from './kinds.ts';
import { type Difficulty, keyOfSet, type Puzzle } from './puzzle.ts';

export interface PuzzleOrder {
  readonly kind: string;
  readonly difficulty: Difficulty;
  readonly seed: number;
  /** The keys of sets that must not come up. */
  readonly avoid: readonly string[];
}

/** The same order always gives the same puzzle, in every release, since a date's puzzle must not change. */
export function makePuzzle({ kind, difficulty, seed, avoid }: PuzzleOrder): Puzzle {
  const random = mersenne(seed);
  const draw = new Draw((least, most) => uniformInt(random, least, most), avoid);
  return { kind, difficulty, ...kindOf({ kind }).make(draw, difficulty) };
}

/** One puzzle of each kind in a list, and no set twice. */
export function makeSeries(kinds: readonly string[], difficulty: Difficulty, seed: number): Puzzle[] {
  const seeds = mersenne(seed);
  const puzzles: Puzzle[] = [];
  for (const kind of kinds) {
    const avoid = puzzles.map(({ coins }) => keyOfSet(coins));
    puzzles.push(makePuzzle({ kind, difficulty, seed: seeds.next(), avoid }));
  }
  return puzzles;
}
