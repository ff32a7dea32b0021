import { judgeAnswer } from './judge.ts';
import { makePuzzle } from './make.ts';

export const MAKING = { name: 'make a puzzle', job: makePuzzle };
export const JUDGING = { name: 'judge an answer', job: judgeAnswer };
