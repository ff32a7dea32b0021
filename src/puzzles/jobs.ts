import type { Judgement } from './kinds/kind.ts';
import { kindOf } from './kinds.ts';
import { makePuzzle } from './make.ts';
import { ownPuzzle } from './own-sets.ts';
import type { Puzzle } from './puzzle.ts';

export const judgeAnswer = ({ puzzle, answer }: { readonly puzzle: Puzzle; readonly answer: string }): Judgement =>
  kindOf(puzzle).judge(puzzle, answer);

export const MAKING = { name: 'make a puzzle', job: makePuzzle };
export const POSING = { name: "make a puzzle of a host's set", job: ownPuzzle };
export const JUDGING = { name: 'judge an answer', job: judgeAnswer };
