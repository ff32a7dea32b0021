// The game that is open, and what the visitor has played.

import { allKept, keep } from '../../html/storage.ts';
import { t } from '../../language/translate.ts';
import { dayOf, type Streaks, streaksOf } from '../../puzzles/daily.ts';
import type { Typed } from '../../questions/address.ts';
import type { Game, Play } from '../game.ts';
import { load, notLoadedView } from './scripts.ts';
import { state, update } from './state.ts';

/** As in a chat that has no schedule, the day changes at midnight in UTC. */
export const today = (): number => dayOf(Date.now());

export async function openGame(typed: Typed): Promise<void> {
  const before = state.game;
  update({ isBusy: true });
  const rules = await load('game');
  if (state.typed !== typed) return;
  rules?.translateWith(() => state.catalogue);
  const found = rules?.gameAt(typed, today());
  if (typeof found === 'object') {
    update({ game: found, isBusy: false, ...(found.id !== before?.id && { taps: '', remark: '' }) });
    return;
  }
  const view = found
    ? { tone: 'unknown' as const, title: t`There is no such puzzle`, paragraphs: [found] }
    : notLoadedView();
  update({ game: null, isBusy: false, answer: { view } });
}

/** Endless practice would fill the browser's storage, so it is remembered only while the page is open. */
const practised = new Map<string, Play>();

function parsed(text = ''): Partial<Play> | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

export const playOf = (game: Game): Play =>
  practised.get(game.id) ?? greedybot.game.playFrom(game, parsed(allKept().get(game.id)));

export function record(game: Game, play: Play): void {
  if (game.day === undefined) practised.set(game.id, play);
  else keep(game.id, JSON.stringify(play));
}

export const solvedIds = (): string[] => [...allKept()].flatMap(([id, text]) => (parsed(text)?.solved ? id : []));
export const streaks = (): Streaks => streaksOf(solvedIds(), today());
