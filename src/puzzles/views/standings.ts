// Who stands where, in a round, a match or a server.

import { listed, msg, plural, t, translated } from '../../language/translate.ts';
import type { Field, View } from '../../replies/view.ts';
import { hasSolved } from '../points.ts';
import type { Board, MatchScore } from '../rounds.ts';
import type { NamedPlay } from '../tables/plays.ts';
import { medal, nameOf, placeAmong, playersField, pointsIn, type Scorer, withMinus } from './players.ts';
import { type PuzzleAction, puzzleButton } from './puzzle.ts';

const pointsOf = ({ points, ranked }: NamedPlay): string =>
  ranked ? withMinus(t`${plural(points, '# point')}`) : t`for fun`;

export const byPoints = (plays: readonly NamedPlay[]): NamedPlay[] => plays.toSorted((a, b) => b.points - a.points);

/** Medals follow points. Those can still change while a round is open, so they are shown at its end. */
function playLine(plays: readonly NamedPlay[], play: NamedPlay, withPoints: boolean): string {
  const mark = play.points > 0 ? medal(placeAmong(plays, play.points)) : hasSolved(play) ? '☑️' : '❌';
  return `${mark} ${nameOf(play)}${withPoints ? ` · ${pointsOf(play)}` : ''}`;
}

export function solversField(plays: readonly NamedPlay[], withPoints: boolean, most?: number): Field {
  const lines = byPoints(plays.filter(hasSolved)).map((play) => playLine(plays, play, withPoints));
  return playersField(t`Solved by`, lines, '\n', most);
}

export function wrongVotersField(plays: readonly NamedPlay[], most?: number): Field | false {
  const lines = plays.filter((play) => !hasSolved(play)).map((play) => `${nameOf(play)} · ${pointsOf(play)}`);
  return lines.length > 0 && playersField(t`Voted wrongly`, lines, '\n', most);
}

/** A winner who has erased their data still holds first place. */
export const placeInMatch = ({ no_winner }: Board['round'], standings: readonly Scorer[], points: number): number =>
  placeAmong(standings, points) + (no_winner === 'erased' ? 1 : 0);

function matchLines({ round, plays }: Board, { standings }: MatchScore): string[] {
  return standings.map((player) => {
    const { points, user_id } = player;
    const gain = plays.find((play) => play.user_id === user_id)?.points ?? 0;
    const change = gain === 0 ? '' : ` (${gain > 0 ? '+' : ''}${gain})`;
    const place = placeInMatch(round, standings, points);
    const mark = points > 0 && round.no_winner !== 'cut short' ? medal(place) : `#${place}`;
    return `${mark} ${nameOf(player)} · ${withMinus(`**${points}**${change}`)}`;
  });
}

export const standingsField = (board: Board, match: MatchScore, most?: number): Field =>
  playersField(match.isFinal ? t`Final standings` : t`Standings`, matchLines(board, match), '\n', most);

/** More winners than this are counted, and not named. */
const MOST_NAMED = 3;

const NO_WINNER = {
  'cut short': msg('Its starter cut the match short, so it has no winner.'),
  erased: msg('The winner has since erased their data.'),
} as const;

export function winnerSentence({ round: { no_winner } }: Board, { standings }: MatchScore): string {
  if (no_winner) return translated(NO_WINNER[no_winner]);
  const best = standings[0]?.points ?? 0;
  if (best <= 0) return t`Nobody finished with any points, so there is no winner.`;
  const names = standings.filter(({ points }) => points === best).map(nameOf);
  const winners = names.length > MOST_NAMED ? t`${plural(names.length, '# player')}` : listed(names);
  return t`🎉 **${winners}** ${plural(names.length, 'wins', 'share the win')} with ${plural(best, '# point')}!`;
}

const LINES_ON_A_PAGE = 12;

/** A list for one member to page through. */
export interface Ranking {
  readonly title: string;
  /** Where that member stands. */
  readonly own: string;
  readonly count: number;
  /** A server may have thousands of lines, so only those of one page are written. */
  lineAt(index: number): string;
  /** What its buttons hold, before the number of the page. */
  readonly action: PuzzleAction;
  readonly subject: string;
}

export function rankingView({ title, own, count, lineAt, action, subject }: Ranking, wantedPage: number): View {
  const pages = Math.max(1, Math.ceil(count / LINES_ON_A_PAGE));
  const page = Math.min(wantedPage, pages);
  const first = (page - 1) * LINES_ON_A_PAGE;
  const lines = Array.from({ length: Math.min(LINES_ON_A_PAGE, count - first) }, (_, i) => lineAt(first + i));
  return {
    tone: 'plain',
    title,
    paragraphs: [own, ...lines],
    footer: [pages > 1 && t`Page ${page} of ${pages}`],
    buttons:
      pages > 1
        ? [
            { ...puzzleButton(action, `${subject}:${page - 1}`, t`Previous`), isDisabled: page === 1 },
            { ...puzzleButton(action, `${subject}:${page + 1}`, t`Next`), isDisabled: page === pages },
          ]
        : [],
  };
}

/** Everyone who played a round that has ended, or its match up to there. */
export function rankingOf(board: Board, user: string): Ranking {
  const { round, plays, match } = board;
  const players: readonly Scorer[] = match?.standings ?? plays;
  const points = players.find(({ user_id }) => user_id === user)?.points;
  const place = placeInMatch(round, players, points ?? 0);
  const lines = match ? matchLines(board, match) : byPoints(plays).map((play) => playLine(plays, play, true));
  return {
    title: match
      ? t`📋 Standings after round ${round.match_round} of ${round.match_length}`
      : t`📋 Standings of this round`,
    own:
      points === undefined
        ? t`You have no answer in these standings.`
        : t`You are in **place ${place}** of ${Math.max(place, players.length)}, with ${pointsIn(round, points)}.`,
    count: lines.length,
    lineAt: (i) => lines[i],
    action: 'standings',
    subject: round.id,
  };
}
