import { either, msg, plural, t, translated } from '../../language/translate.ts';
import type { View } from '../../replies/view.ts';
import type { Leaderboard, Period, Standing, Stats } from '../tables/scores.ts';
import { medal, nameOf, placeAmong, playersField, withMinus } from './players.ts';
import { puzzleButton } from './puzzle.ts';
import type { Ranking } from './standings.ts';

const LEADERS = 10;
const WINNERS = 5;
const boardTitle = (period: Period): string =>
  period === 'month' ? t`🏆 This server, this month` : t`🏆 This server, all time`;

function scorerLine({ scorers }: Leaderboard, { points, solved, ...member }: Standing): string {
  return t`${medal(placeAmong(scorers, points))} ${nameOf(member)} · **${plural(points, '# point')}** · ${solved} solved`;
}

/** Where a member is on a leaderboard, in its own figures. */
function ownPlace({ scorers, winners }: Leaderboard, user: string): string {
  const own = scorers.find(({ user_id }) => user_id === user);
  const wins = winners.find(({ user_id }) => user_id === user)?.wins;
  const place = own
    ? t`**place ${placeAmong(scorers, own.points)}** of ${scorers.length}, with ${plural(own.points, '# point')} and ${own.solved} solved`
    : t`no place, for lack of points`;
  return wins ? t`${plural(wins, '# match win')}, and ${place}` : place;
}

export function leaderboardView(board: Leaderboard, period: Period): View {
  const winners = board.winners.map((winner) => t`🎉 ${nameOf(winner)} · ${plural(winner.wins, '# win')}`);
  const isEmpty = board.scorers.length + winners.length === 0;
  return {
    tone: 'plain',
    title: boardTitle(period),
    paragraphs: isEmpty
      ? [t`Nobody is on the leaderboard yet. Try \`/puzzle daily\`.`]
      : board.scorers.slice(0, LEADERS).map((scorer) => scorerLine(board, scorer)),
    fields: [winners.length > 0 && playersField(t`Match winners`, winners, '\n', WINNERS)],
    footer: [t`Points come from single rounds and the daily puzzle. A match counts only as a win.`],
    buttons: [!isEmpty && puzzleButton('leaders', `${period}:1`, t`My place`)],
  };
}

export const leaderboardRanking = (board: Leaderboard, period: Period, user: string): Ranking => ({
  title: boardTitle(period),
  own: t`You have ${ownPlace(board, user)}.`,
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
    [msg('Points')]: withMinus(
      boards.length > 0 && pointsHere !== points ? t`${points} (${pointsHere} here)` : String(points),
    ),
    [msg('Solved')]: t`${solved} of ${played}`,
    [msg('Solved first')]: String(firsts),
    [msg('Match wins')]: String(wins),
    [msg('Daily streak')]: t`${plural(streaks.current, '# day')}`,
    [msg('Best streak')]: t`${plural(streaks.best, '# day')}`,
  };
  return {
    tone: 'plain',
    title: t`🧩 Your puzzles, in every server`,
    fields: [
      ...Object.entries(figures).map(([name, value]) => ({ name: translated(name), value, inline: true })),
      boards.length > 0 && {
        name: t`This server's leaderboard`,
        value: boards
          .map(
            ([period, board]) =>
              t`For ${either(period === 'month', 'this month', 'all time')}: ${ownPlace(board, user)}.`,
          )
          .join('\n'),
      },
    ],
    footer: [t`Matches, a host's own coins and rounds for fun count as solved here, but add no points.`],
  };
}

const ERASURES = {
  forget: {
    title: msg('Erase your puzzle data?'),
    what: msg('This erases your name, points, places and streaks in every server.'),
    yes: msg('Yes, erase my data'),
  },
  'forget-server': {
    title: msg("Erase this server's puzzle data?"),
    what: msg(
      'This erases its rounds, its schedule, its settings, and the names and scores of all who played here. That includes the daily puzzles solved here, and so those days of their streaks.',
    ),
    yes: msg('Yes, erase its data'),
  },
} as const;
export type Erasure = keyof typeof ERASURES;

export function forgetView(erasure: Erasure, asker: string): View {
  const { title, what, yes } = ERASURES[erasure];
  return {
    tone: 'unknown',
    title: translated(title),
    paragraphs: [t`${translated(what)} It cannot be undone.`],
    buttons: [puzzleButton(erasure, asker, translated(yes), 'danger'), puzzleButton('keep', asker, t`Cancel`)],
  };
}
