// The rules of the puzzles for a visitor who plays alone. The page loads this file when it is needed.

import { badInput, isRefusal, resultOrRefusal } from '../engine/errors.ts';
import { choice, integer, optional } from '../input/options.ts';
import { readValues } from '../input/values.ts';
import { msg, t } from '../language/translate.ts';
import { dailyId, dailyOrder, dateOf, PRACTICE_PREFIX, readDay } from '../puzzles/daily.ts';
import type { Judgement, Kind } from '../puzzles/kinds/kind.ts';
import { isVote, KIND_NAMES, kindInTurn, kindOf } from '../puzzles/kinds.ts';
import { makePuzzle } from '../puzzles/make.ts';
import { hasSolved } from '../puzzles/points.ts';
import { DIFFICULTIES, type Difficulty, type Puzzle } from '../puzzles/puzzle.ts';
import { dailyTitle, judgementView, resultLine } from '../puzzles/views/judgement.ts';
import type { Typed } from '../questions/address.ts';
import { ask } from '../replies/asked.ts';
import { Detail } from '../replies/format.ts';
import type { View } from '../replies/view.ts';

export { translateWith } from '../language/translate.ts';
export * as tray from '../puzzles/views/tray.ts';

export const KIND_TITLES: readonly (readonly [name: string, title: string])[] = KIND_NAMES.map((kind) => [
  kind,
  kindOf({ kind }).title,
]);

/** One puzzle, as an address names it. */
export interface Game {
  readonly id: string;
  readonly puzzle: Puzzle;
  readonly kind: Kind;
  /** Endless practice has none. */
  readonly day?: number;
  /** Only today's puzzle counts for the streak. */
  readonly isToday: boolean;
  /** Practice has no limit, except for a vote. */
  readonly attempts: number;
}

/** What a visitor has done in a game. Browsers keep it as JSON, so every later release must read it. */
export interface Play {
  /** The attempts, as they were typed. */
  readonly answers: readonly string[];
  readonly solved: boolean;
  readonly hinted: boolean;
  readonly gaveUp: boolean;
}

export const NEW_PLAY: Play = { answers: [], solved: false, hinted: false, gaveUp: false };

function gameOf(id: string, puzzle: Puzzle, day?: number, isToday = false): Game {
  const kind = kindOf(puzzle);
  return {
    id,
    puzzle,
    kind,
    day,
    isToday,
    attempts: isToday || isVote(puzzle) ? kind.attempts : Number.POSITIVE_INFINITY,
  };
}

function dailyGame({ date }: Typed['texts'], today: number): Game {
  const day = date ? readDay(date, today) : today;
  if (day > today) throw badInput`day-not-begun: The puzzle of ${dateOf(day)} comes when that day begins in UTC.`;
  const isToday = day === today;
  return gameOf(isToday ? dailyId(day) : PRACTICE_PREFIX + dateOf(day), makePuzzle(dailyOrder(day)), day, isToday);
}

const PRACTICE_OPTIONS = {
  kind: optional(choice(msg('The kind of puzzle'), KIND_NAMES)),
  difficulty: optional(choice(msg('Its level'), DIFFICULTIES)),
  seed: integer(msg('The same seed gives the same puzzle'), 0, 2 ** 32 - 1),
};

function practiceGame(texts: Typed['texts']): Game {
  const values = readValues(PRACTICE_OPTIONS, texts) as { kind?: string; difficulty?: Difficulty; seed: number };
  const { seed, kind = kindInTurn(seed), difficulty = 'easy' } = values;
  return gameOf([kind, difficulty, seed].join('-'), makePuzzle({ kind, difficulty, seed, avoid: [] }));
}

/** The game at an address, or else why there is none. */
export function gameAt({ name, texts }: Typed, today: number): Game | string {
  const game = resultOrRefusal(() => (name === 'daily' ? dailyGame(texts, today) : practiceGame(texts)));
  return isRefusal(game) ? game.message : game;
}

const judgementsOf = ({ kind, puzzle }: Game, { answers }: Play): Judgement[] =>
  answers.map((answer) => kind.judge(puzzle, answer));

/** What was stored may have been changed by anyone. */
export function playFrom(game: Game, stored: unknown): Play {
  const play = { ...NEW_PLAY, ...(stored as Partial<Play>) };
  const areTexts = Array.isArray(play.answers) && play.answers.every((answer) => typeof answer === 'string');
  return areTexts && !isRefusal(resultOrRefusal(() => judgementsOf(game, play))) ? play : NEW_PLAY;
}

export const isOver = (game: Game, play: Play): boolean =>
  play.gaveUp || play.answers.length >= game.attempts || judgementsOf(game, play).some(({ grade }) => grade === 'best');

/** The play after an answer, or else why that used no attempt. As in chat, a repeat is free, and so is a second answer that is only good. */
export function afterAnswer(game: Game, play: Play, text: string): Play | string {
  if (isOver(game, play)) return play;
  const judgement = resultOrRefusal(() => game.kind.judge(game.puzzle, text));
  if (isRefusal(judgement)) return t`${judgement.message} No attempt was used.`;
  if (judgementsOf(game, play).some(({ answer }) => answer === judgement.answer))
    return t`You gave this answer before, so no attempt was used.`;
  if (judgement.grade === 'good' && play.solved) return t`${judgement.reason} No attempt was used.`;
  return { ...play, answers: [...play.answers, text], solved: play.solved || hasSolved(judgement) };
}

/** A view of each attempt, the latest first. */
export function attemptViews(game: Game, play: Play): View[] {
  const viewOf = (judgement: Judgement): View => {
    const view = judgementView(judgement);
    return isVote(game.puzzle) ? view : { ...view, footer: [t`Your answer was ${judgement.answer}.`] };
  };
  return judgementsOf(game, play).map(viewOf).reverse();
}

export function solutionView({ kind, puzzle }: Game): View {
  const generators = puzzle.coins.join(', ');
  return {
    tone: 'plain',
    title: t`The solution`,
    paragraphs: [kind.solution(puzzle)],
    fields: kind.lesson(puzzle, new Detail()),
    illustration: kind.picture?.(puzzle),
    next: [{ label: t`Explore these coins`, asked: ask('check', { generators }) }],
  };
}

export function shareText(game: Game, play: Play, streak: number): string {
  const grades = judgementsOf(game, play).map(({ grade }) => grade);
  return `greedybot · ${dailyTitle(game.day as number, game.puzzle)}\n${resultLine(game.puzzle, grades, play.hinted, streak)}`;
}
