import type { Judgement } from './kinds/kind.ts';
import { kindOf } from './kinds.ts';
import { makePuzzle } from './make.ts';
import type { Puzzle } from './puzzle.ts';

export const judgeAnswer = ({ puzzle, answer }: { readonly puzzle: Puzzle; readonly answer: string }): Judgement =>
  kindOf(puzzle).judge(puzzle, answer);

export const MAKING = { name: 'make a puzzle', job: makePuzzle };
export const JUDGING = { name: 'judge an answer', job: judgeAnswer };
