// What the game needs to know of a kind of puzzle, and the pieces that every kind uses.

import { badInput } from '../../engine/errors.ts';
import type { Generators } from '../../engine/generators.ts';
import { PLAIN } from '../../input/money/amounts.ts';
import { parseInteger } from '../../input/readers/amount.ts';
import { t } from '../../language/translate.ts';
import type { Shown } from '../../questions/question.ts';
import { coinIllustration, type PaymentRow } from '../../replies/coin-illustration.ts';
import { Detail, Format } from '../../replies/format.ts';
import type { Field, Illustration } from '../../replies/view.ts';
import type { Coins, Difficulty, Grade, Puzzle } from '../puzzle.ts';
import type { Draw, Drawn } from './draw.ts';

export interface Judgement {
  readonly grade: Grade;
  /** The same for every way of writing one answer. */
  readonly answer: string;
  readonly reason: string;
  /** Where the right number lies, after a wrong one. */
  readonly direction?: 'higher' | 'lower';
  readonly help?: readonly Field[];
}

export interface Form {
  readonly label: string;
  readonly placeholder: string;
}

/** What a tray of coins must come to. */
export interface Bill {
  readonly amount: number;
  readonly fewerThan: number;
}

export interface Kind<Solution = unknown> {
  readonly title: string;
  readonly attempts: number;
  /** Where the help after a miss can halve what is left to try, a miss halves the points too. */
  readonly halvesOnMiss?: boolean;

  make(draw: Draw, difficulty: Difficulty): Drawn<Solution>;
  /** For a host's own coins. Throws an `InputError` that says why they do not suit this kind. */
  solve(coins: Coins, difficulty: Difficulty): Solution;

  /** It must not depend on the answer. */
  question(puzzle: Puzzle<Solution>): string;
  /** What a newcomer must know to understand the question. */
  rule(puzzle: Puzzle<Solution>): string;
  /** By default, an open puzzle shows its coins. */
  openPicture?(puzzle: Puzzle<Solution>): Illustration | null;
  hint?(puzzle: Puzzle<Solution>): string;

  /** A kind is answered in a form, or else by voting `yes` or `no` with buttons of these labels. */
  form?(puzzle: Puzzle<Solution>): Form;
  readonly ballot?: { readonly yes: string; readonly no: string };
  /** Where the answer is a payment, it can be tapped as well as typed. */
  bill?(puzzle: Puzzle<Solution>): Bill;
  /** Throws an `InputError` for an answer that should cost no attempt. */
  judge(puzzle: Puzzle<Solution>, answer: string): Judgement;

  /** The answer, in a sentence. */
  solution(puzzle: Puzzle<Solution>): string;
  /** Why that is the answer. If it is to be brief, it must leave room for the players' results. */
  lesson(puzzle: Puzzle<Solution>, detail: Detail): Field[];
  picture?(puzzle: Puzzle<Solution>): Illustration | null;

  /** Whether a reply about other coins than the puzzle's own would give the answer away. */
  isGivenAway?(puzzle: Puzzle<Solution>, shown: Shown): boolean;
}

export const format: Format = new Format(new Detail());

export const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
export const bigints = (numbers: readonly number[]): bigint[] => numbers.map(BigInt);
export const areSame = (one: Generators, other: Generators): boolean =>
  one.length === other.length && one.every((coin, i) => coin === other[i]);
export const setText = (coins: Coins): string => format.set(bigints(coins));
export const paymentText = (coins: Coins, payment: readonly number[]): string =>
  format.payment(bigints(payment), bigints(coins));

export const PICTURE_NAME = 'puzzle.png';

export const coinsRow = (coins: Coins): PaymentRow => ({
  title: t`The coins`,
  paint: 'plain',
  payment: coins.map(() => 1n),
  spoken: coins.join(', '),
});

export const rowsPicture = (coins: Coins, rows: readonly PaymentRow[], heading?: string): Illustration | null =>
  coinIllustration(PICTURE_NAME, rows, { generators: bigints(coins), unit: PLAIN }, heading);

export const coinsPicture = (coins: Coins): Illustration | null => rowsPicture(coins, [coinsRow(coins)]);

/** The limit keeps a guess exact as a double, and quick to judge. */
export function readGuess(text: string, what: string): number {
  const guess = parseInteger(text, what);
  if (guess <= 0n || guess > 10n ** 12n) throw badInput`amount-out-of-range: ${what} must be from 1 to 10^12.`;
  return Number(guess);
}

export const rightGuess = (guess: number, reason: string): Judgement => ({
  grade: 'best',
  answer: String(guess),
  reason,
});

export const wrongGuess = (guess: number, right: number, reason: string): Judgement => ({
  grade: 'none',
  answer: String(guess),
  reason,
  direction: guess < right ? 'higher' : 'lower',
});
