import type { Page } from '../../replies/pages.ts';
import type { Button } from '../../replies/view.ts';

export const PUZZLE_PREFIX = 'puzzle';
export type PuzzleAction =
  Page | 'answer' | 'submit' | 'hint' | 'yes' | 'no' | 'end' | 'again' | 'share' | 'forget' | 'forget-server' | 'keep';

export const puzzleId = (action: PuzzleAction, subject: string): string => [PUZZLE_PREFIX, action, subject].join(':');

export function puzzleButton(action: PuzzleAction, subject: string, label: string, style?: Button['style']): Button {
  return { id: puzzleId(action, subject), label, style };
}
