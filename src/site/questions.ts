import { QUESTIONS } from '../../commands/questions.ts';
import { sharedOptions } from '../input/options.ts';
import type { Question } from '../questions/question.ts';

/** The questions that can be typed, each without the options that only a terminal has. */
export const PAGE_QUESTIONS: readonly Question[] = QUESTIONS.filter(({ inMenu }) => !inMenu).map((question) => ({
  ...question,
  options: sharedOptions(question.options),
}));
