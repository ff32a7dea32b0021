import { plural } from '../../replies/format.ts';
import type { View } from '../../replies/view.ts';
import type { Period, Stats } from '../records.ts';
import type { Standing } from '../tables/scores.ts';
import { medal, mention, puzzleId } from './round.ts';

export function leaderboardView(standings: readonly Standing[], period: Period): View {
  const lines = standings.map(({ user_id, points, solved }) => {
    const sharedPlace = standings.findIndex((other) => other.points === points) + 1;
    return `${medal(sharedPlace)} ${mention(user_id)} · **${plural(points, 'point')}** · ${solved} solved`;
  });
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

export function forgetView(user: string): View {
  return {
    tone: 'unknown',
    title: 'Erase your puzzle data?',
    paragraphs: ['This erases your points, places and streaks in every server. It cannot be undone.'],
    buttons: [
      { id: puzzleId('forget', user), label: 'Yes, erase my data', style: 'danger' },
      { id: puzzleId('keep', user), label: 'Cancel' },
    ],
  };
}
