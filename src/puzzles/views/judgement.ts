// How an answer went, in the words of both chat and the web page.

import { plural } from '../../replies/format.ts';
import { present, type View } from '../../replies/view.ts';
import { dateOf } from '../daily.ts';
import type { Judgement } from '../kinds/kind.ts';
import { kindOf } from '../kinds.ts';
import type { Grade, Puzzle } from '../puzzle.ts';

function headline({ grade, direction }: Judgement): string {
  if (grade !== 'none') return grade === 'best' ? '✅ Correct!' : '☑️ Correct, but not the fewest';
  return direction ? `${direction === 'higher' ? '⬆️' : '⬇️'} No, the answer is ${direction}` : '❌ Not this time';
}

export const judgementView = (judgement: Judgement): View => ({
  tone: judgement.grade === 'none' ? 'no' : 'yes',
  title: headline(judgement),
  paragraphs: [judgement.reason],
  fields: judgement.help,
});

export const dailyTitle = (day: number, { difficulty }: Puzzle): string =>
  `Daily puzzle, ${dateOf(day)} · ${difficulty}`;

const SQUARES: Record<Grade, string> = { none: '🟥', good: '🟨', best: '🟩' };

/** It tells how a player did, and nothing of the puzzle. */
export function resultLine(puzzle: Puzzle, grades: readonly Grade[], isHinted: boolean, streak: number): string {
  const used = grades.some((grade) => grade !== 'none') ? grades.length : 'X';
  return present([
    `${grades.map((grade) => SQUARES[grade]).join('')} ${used}/${kindOf(puzzle).attempts}`.trim(),
    isHinted && '💡 with the hint',
    streak > 1 && `🔥 ${plural(streak, 'day')}`,
  ]).join(' · ');
}
