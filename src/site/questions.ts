import { ABOUT_COINS } from '../../commands/about-coins.ts';
import { RESEARCH } from '../../commands/research.ts';
import { sharedOptions } from '../input/options.ts';
import type { Question } from '../questions/question.ts';

const withoutTerminalOptions = (questions: readonly Question[]): Question[] =>
  questions.map((question) => ({ ...question, options: sharedOptions(question.options) }));

/** By the name of the worker that answers them. */
export const QUESTIONS_BY_WORKER: Readonly<Record<'coins' | 'research', readonly Question[]>> = {
  coins: withoutTerminalOptions(ABOUT_COINS),
  research: withoutTerminalOptions(RESEARCH),
};

export const PAGE_QUESTIONS: readonly Question[] = Object.values(QUESTIONS_BY_WORKER).flat();
