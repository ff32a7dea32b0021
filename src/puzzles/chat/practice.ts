// An earlier day's puzzle. It earns nothing and has no limit on attempts, so nothing about it is stored.

import type { Request } from '../../bot/command.ts';
import { badInput } from '../../engine/errors.ts';
import { t, translated } from '../../language/translate.ts';
import type { Button, View } from '../../replies/view.ts';
import { dateOf } from '../daily.ts';
import type { Judgement } from '../kinds/kind.ts';
import { practiceRound } from '../new-rounds.ts';
import { todayIn } from '../schedule.ts';
import type { Round } from '../tables/rounds.ts';
import { judgementView } from '../views/judgement.ts';
import { tryAgainButton } from '../views/moves.ts';
import { puzzleButton } from '../views/puzzle.ts';
import { questionView } from '../views/round.ts';
import type { Game } from './game.ts';

export async function practiceOn({ database, make }: Game, { guild }: Request, day: number): Promise<Round> {
  if (day >= (await todayIn(database, guild)).day)
    throw badInput`day-not-over: The puzzle of ${dateOf(day)} cannot be played for practice until that day is over here.`;
  return practiceRound(database, make, day);
}

const revealButton = ({ id }: Round): Button => puzzleButton('reveal', id, t`Solution`);

export function practiceView(round: Round): View {
  const view = questionView(round);
  return {
    ...view,
    footer: [
      translated(round.puzzle.difficulty),
      t`Try as often as you like. It earns no points, and does not count for a streak.`,
    ],
    buttons: [...(view.buttons ?? []), revealButton(round)],
  };
}

export function practiceAnswerView(round: Round, judgement: Judgement, retry: Button['id']): View {
  return {
    ...judgementView(judgement),
    buttons: [judgement.grade !== 'best' && tryAgainButton(retry), revealButton(round)],
  };
}
