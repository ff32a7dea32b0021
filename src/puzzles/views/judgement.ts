// How an answer went, in the words of both chat and the web page.

import { plural, t, translated } from '../../language/translate.ts';
import { present, type View } from '../../replies/view.ts';
import { dateOf } from '../daily.ts';
import type { Judgement } from '../kinds/kind.ts';
import { kindOf } from '../kinds.ts';
import type { Grade, Puzzle } from '../puzzle.ts';

function headline({ grade, direction }: Judgement): string {
  if (grade !== 'none') return grade === 'best' ? t`✅ Correct!` : t`☑️ Correct, but not the fewest`;
  if (!direction) return t`❌ Not this time`;
  return direction === 'higher' ? t`⬆️ No, the answer is higher` : t`⬇️ No, the answer is lower`;
}

export const judgementView = (judgement: Judgement): View => ({
  tone: judgement.grade === 'none' ? 'no' : 'yes',
  title: headline(judgement),
  paragraphs: [judgement.reason],
  fields: judgement.help,
});

export const dailyTitle = (day: number, { difficulty }: Puzzle): string =>
  t`Daily puzzle, ${dateOf(day)} · ${translated(difficulty)}`;

const SQUARES: Record<Grade, string> = { none: '🟥', good: '🟨', best: '🟩' };

/** It tells how a player did, and nothing of the puzzle. */
export function resultLine(puzzle: Puzzle, grades: readonly Grade[], isHinted: boolean, streak: number): string {
  const used = grades.some((grade) => grade !== 'none') ? grades.length : 'X';
  return present([
    `${grades.map((grade) => SQUARES[grade]).join('')} ${used}/${kindOf(puzzle).attempts}`.trim(),
    isHinted && t`💡 with the hint`,
    streak > 1 && t`🔥 ${plural(streak, '# day')}`,
  ]).join(' · ');
}
