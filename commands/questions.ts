import type { Question } from '../src/questions/question.ts';
import { ABOUT_COINS } from './about-coins.ts';
import { checkMessage } from './check.ts';
import { RESEARCH } from './research.ts';

const DECLARED = [...ABOUT_COINS, ...RESEARCH, checkMessage];

/** The bot, its workers, `/help` and the terminal program all take their questions from here. */
export const QUESTIONS: readonly Question[] = DECLARED;

type DeclaredOptions = { [One in (typeof DECLARED)[number] as One['name']]: One['options'] };

declare module '../src/replies/asked.ts' {
  interface OptionsByQuestion extends DeclaredOptions {}
}
