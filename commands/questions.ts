import type { Question } from '../src/questions/question.ts';
import { ABOUT_COINS } from './about-coins.ts';
import { censusByGenus, censusOfSets } from './census.ts';
import { checkMessage } from './check.ts';
import { design } from './design.ts';
import { family } from './family.ts';
import { prove } from './prove.ts';
import { semigroup } from './semigroup.ts';
import { transform } from './transform.ts';

const DECLARED = [
  ...ABOUT_COINS,
  semigroup,
  transform,
  family,
  prove,
  design,
  censusOfSets,
  censusByGenus,
  checkMessage,
];

/** The bot, its workers, `/help`, the terminal program and the web page all take their questions from here. */
export const QUESTIONS: readonly Question[] = DECLARED;

type DeclaredOptions = { [One in (typeof DECLARED)[number] as One['name']]: One['options'] };

declare module '../src/replies/asked.ts' {
  interface OptionsByQuestion extends DeclaredOptions {}
}
