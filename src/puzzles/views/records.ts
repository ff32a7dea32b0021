import { plural } from '../../replies/format.ts';
import type { View } from '../../replies/view.ts';
import type { Leaderboard, Period, Standing, Stats } from '../tables/scores.ts';
import { medal, nameOf, placeAmong, playersField, withMinus } from './players.ts';
import { puzzleButton } from './puzzle.ts';
import type { Ranking } from './standings.ts';

const LEADERS = 10;
const WINNERS = 5;
const PERIOD_NAMES: Record<Period, string> = { month: 'this month', all: 'all time' };
const WHAT_COUNTS = 'Points come from single rounds and the daily puzzle. A match counts only as a win.';

function scorerLine({ scorers }: Leaderboard, { points, solved, ...member }: Standing): string {
  return `${medal(placeAmong(scorers, points))} ${nameOf(member)} · **${plural(points, 'point')}** · ${solved} solved`;
}

/** Where a member is on a leaderboard, in its own figures. */
function ownPlace({ scorers, winners }: Leaderboard, user: string): string {
  const own = scorers.find(({ user_id }) => user_id === user);
  const wins = winners.find(({ user_id }) => user_id === user)?.wins;
  const place = own
    ? `**place ${placeAmong(scorers, own.points)}** of ${scorers.length}, with ${plural(own.points, 'point')} and ${own.solved} solved`
    : 'no place, for lack of points';
  return wins ? `${plural(wins, 'match win')}, and ${place}` : place;
}

export function leaderboardView(board: Leaderboard, period: Period): View {
  const winners = board.winners.map((winner) => `🎉 ${nameOf(winner)} · ${plural(winner.wins, 'win')}`);
  const isEmpty = board.scorers.length + winners.length === 0;
  return {
    tone: 'plain',
    title: `🏆 This server, ${PERIOD_NAMES[period]}`,
    paragraphs: isEmpty
      ? ['Nobody is on the leaderboard yet. Try `/puzzle daily`.']
      : board.scorers.slice(0, LEADERS).map((scorer) => scorerLine(board, scorer)),
    fields: [winners.length > 0 && playersField('Match winners', winners, '\n', WINNERS)],
    footer: [WHAT_COUNTS],
    buttons: [!isEmpty && puzzleButton('leaders', `${period}:1`, 'My place')],
  };
}

export const leaderboardRanking = (board: Leaderboard, period: Period, user: string): Ranking => ({
  title: `🏆 This server, ${PERIOD_NAMES[period]}`,
  own: `You have ${ownPlace(board, user)}.`,
  count: board.scorers.length,
  lineAt: (i) => scorerLine(board, board.scorers[i]),
  action: 'leaders',
  subject: period,
});

/** In a server, it has that server's leaderboard for each period. */
export function statsView(
  stats: Stats & { readonly wins: number },
  user: string,
  boards: readonly (readonly [Period, Leaderboard])[],
): View {
  const { played, solved, firsts, points, pointsHere, wins, streaks } = stats;
  const figures = {
    Points: withMinus(boards.length > 0 && pointsHere !== points ? `${points} (${pointsHere} here)` : String(points)),
    Solved: `${solved} of ${played}`,
    'Solved first': String(firsts),
    'Match wins': String(wins),
    'Daily streak': plural(streaks.current, 'day'),
    'Best streak': plural(streaks.best, 'day'),
  };
  return {
    tone: 'plain',
    title: '🧩 Your puzzles, in every server',
    fields: [
      ...Object.entries(figures).map(([name, value]) => ({ name, value, inline: true })),
      boards.length > 0 && {
        name: "This server's leaderboard",
        value: boards.map(([period, board]) => `For ${PERIOD_NAMES[period]}: ${ownPlace(board, user)}.`).join('\n'),
      },
    ],
    footer: ["Matches, a host's own coins and rounds for fun count as solved here, but add no points."],
  };
}

const ERASURES = {
  forget: ['your', 'This erases your name, points, places and streaks in every server.', 'my'],
  'forget-server': [
    "this server's",
    'This erases its rounds, its schedule, its settings, and the names and scores of all who played here. That includes the daily puzzles solved here, and so those days of their streaks.',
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
