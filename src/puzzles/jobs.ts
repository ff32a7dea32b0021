import { makePuzzle } from './make.ts';
import { judgeAnswer } from './read-payment.ts';

export const MAKING = { name: 'make a puzzle', job: makePuzzle };
export const JUDGING = { name: 'judge an answer', job: judgeAnswer };
