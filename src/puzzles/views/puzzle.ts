import type { Page } from '../../replies/fit.ts';
import type { Button } from '../../replies/view.ts';

export const PUZZLE_PREFIX = 'puzzle';
/**
 * What a player does in a round. `answer` opens the form that `submit` sends, and `tray` the tray that `pay` sends.
 * `coin` adds to the tray, and `tap` replaces all that is in it.
 */
export type MoveAction = 'answer' | 'submit' | 'tray' | 'coin' | 'undo' | 'tap' | 'pay' | 'hint' | 'yes' | 'no';
export type PuzzleAction =
  | MoveAction
  | Page
  | 'end'
  | 'again'
  | 'standings'
  | 'leaders'
  | 'reveal'
  | 'share'
  | 'forget'
  | 'forget-server'
  | 'keep';

export const puzzleId = (action: PuzzleAction, subject: string): string => [PUZZLE_PREFIX, action, subject].join(':');

export function puzzleButton(action: PuzzleAction, subject: string, label: string, style?: Button['style']): Button {
  return { id: puzzleId(action, subject), label, style };
}
