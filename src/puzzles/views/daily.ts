import { either, plural, t } from '../../language/translate.ts';
import { DETAIL_ITEMS } from '../../replies/fit.ts';
import { Detail } from '../../replies/format.ts';
import { type Field, present, type View } from '../../replies/view.ts';
import { dateOf, dayIn } from '../daily.ts';
import { setText } from '../kinds/kind.ts';
import { kindOf } from '../kinds.ts';
import { hasSolved } from '../points.ts';
import type { Board } from '../rounds.ts';
import { gradesOf, type NamedPlay } from '../tables/plays.ts';
import type { Round } from '../tables/rounds.ts';
import type { Schedule } from '../tables/schedules.ts';
import { dailyTitle, resultLine } from './judgement.ts';
import { nameOf, playersField } from './players.ts';
import { openView, timestamp } from './round.ts';

export const streakSentence = (days: number): string => t`Your streak: ${plural(days, '# day')}.`;

const solvers = (name: string, { plays }: Board): Field =>
  playersField(name, plays.filter(hasSolved).map(nameOf), ', ');

function yesterdayFields(board: Board): Field[] {
  const { id, puzzle } = board.round;
  const kind = kindOf(puzzle);
  const payments = kind.lesson(puzzle, new Detail(DETAIL_ITEMS, true)).filter(({ inline }) => inline);
  const lines = [
    kind.solution(puzzle),
    ...payments.map(({ name, value }) => `${name}: ${value}`),
    t`\`/puzzle daily date: ${dateOf(dayIn(id))}\` has the reasons.`,
  ];
  return [
    { name: t`Yesterday · ${setText(puzzle.coins)}`, value: lines.join('\n') },
    solvers(t`Solved yesterday by`, board),
  ];
}

export function dailyPostView(today: Board, yesterday: Board | undefined, streak: number): View {
  const view = openView(today);
  return {
    ...view,
    paragraphs: [
      ...present(view.paragraphs),
      streak > 0
        ? t`🔥 This server's streak: **${plural(streak, '# day')}**.`
        : t`One solver starts a streak for this server.`,
    ],
    fields: [solvers(t`Solved today by`, today), ...(yesterday ? yesterdayFields(yesterday) : [])],
  };
}

export const shareView = ({ id, puzzle }: Round, play: NamedPlay, streak: number): View => ({
  tone: 'yes',
  title: dailyTitle(dayIn(id), puzzle),
  paragraphs: [`**${nameOf(play)}** ${resultLine(puzzle, gradesOf(play), play.hinted === 1, streak)}`],
  footer: [t`Play it with /puzzle daily`],
});

export function scheduledView(
  { channel_id, time, zone, role_id, next_at }: Schedule,
  before: Schedule | undefined,
): View {
  return {
    tone: 'yes',
    title: t`📅 The daily puzzle is scheduled`,
    paragraphs: [
      t`It comes to this channel every day at **${time}**, \`${zone}\` time${either(role_id && role_id, ', with a ping for <@&#>')}.`,
      t`The next is due ${timestamp(next_at, 'R')}, on ${timestamp(next_at, 'F')} by your own clock.`,
      before &&
        before.channel_id !== channel_id &&
        t`A server has one schedule, so it no longer comes to <#${before.channel_id}>.`,
    ],
    footer: [t`Stop it with /puzzle unschedule`],
  };
}
