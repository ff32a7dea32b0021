import { plural } from '../../replies/format.ts';
import type { View } from '../../replies/view.ts';
import type { Period, Standing, Stats } from '../tables/scores.ts';
import { medal, nameOf, placeAmong } from './players.ts';
import { puzzleButton } from './puzzle.ts';

export function leaderboardView(standings: readonly Standing[], period: Period): View {
  const lines = standings.map(
    ({ points, solved, ...member }) =>
      `${medal(placeAmong(standings, points))} ${nameOf(member)} · **${plural(points, 'point')}** · ${solved} solved`,
  );
  return {
    tone: 'plain',
    title: `🏆 This server, ${period === 'month' ? 'this month' : 'all time'}`,
    paragraphs: [lines.join('\n') || 'Nobody has scored yet. Try `/puzzle start`.'],
  };
}

export function statsView({ played, solved, firsts, points, pointsHere, streaks }: Stats, inServer: boolean): View {
  const figures = {
    Points: inServer && pointsHere !== points ? `${points} (${pointsHere} here)` : String(points),
    Solved: `${solved} of ${played}`,
    'First places': String(firsts),
    'Daily streak': plural(streaks.current, 'day'),
    'Best streak': plural(streaks.best, 'day'),
  };
  return {
    tone: 'plain',
    title: '🧩 Your puzzles',
    fields: Object.entries(figures).map(([name, value]) => ({ name, value, inline: true })),
  };
}

const ERASURES = {
  forget: ['your', 'This erases your name, points, places and streaks in every server.', 'my'],
  'forget-server': [
    "this server's",
    'This erases its rounds, its schedule, and the names and scores of all who played here. That includes the daily puzzles solved here, and so those days of their streaks.',
    'its',
  ],
} as const;
export type Erasure = keyof typeof ERASURES;

export function forgetView(erasure: Erasure, asker: string): View {
  const [whose, what, short] = ERASURES[erasure];
  return {
    tone: 'unknown',
    title: `Erase ${whose} puzzle data?`,
    paragraphs: [`${what} It cannot be undone.`],
    buttons: [
      puzzleButton(erasure, asker, `Yes, erase ${short} data`, 'danger'),
      puzzleButton('keep', asker, 'Cancel'),
    ],
  };
}
