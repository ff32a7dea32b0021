// Everyone's results in a channel's last round or match, as a file.

import type { Request } from '../../bot/command.ts';
import { badInput } from '../../engine/errors.ts';
import { plural, t } from '../../language/translate.ts';
import { type Cell, csvFile, toCsv } from '../../replies/csv.ts';
import type { View } from '../../replies/view.ts';
import { setText } from '../kinds/kind.ts';
import type { Grade } from '../puzzle.ts';
import { type Board, boardOf, roundIn } from '../rounds.ts';
import { lastEndedRound, type Round, roundsOfMatch } from '../tables/rounds.ts';
import { plainName, type Scorer } from '../views/players.ts';
import { byPoints, placeInMatch } from '../views/standings.ts';
import type { Game } from './game.ts';
import { isInCharge, placeOf } from './place.ts';

const HEADINGS = [
  'name',
  'mention',
  'round',
  'kind',
  'coins',
  'result',
  'attempts',
  'hint',
  'points',
  'total',
  'place',
];
const RESULTS: Record<Grade, string> = { none: 'wrong', good: 'partly right', best: 'right' };

/** A spreadsheet would take `=1+1` for a formula, and `007`, `1/2`, `May 5` or `true` for a value. */
function asText(name: string): string {
  const couldBeValue =
    /^[^\p{L}\p{Extended_Pictographic}]|^(?:true|false)$|^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*[\d\s.,/-]*\d$/iu;
  return couldBeValue.test(name) ? `'${name}` : name;
}

/** A row for each player in each round, with the best player first. */
function rowsOf(boards: readonly Board[], players: readonly Scorer[]): Cell[][] {
  return players.flatMap((player) =>
    boards.map(({ round, plays }) => {
      const play = plays.find(({ user_id }) => user_id === player.user_id);
      return [
        asText(plainName(player)),
        // It tells apart two members of one name. A spreadsheet would round the bare id.
        `<@${player.user_id}>`,
        round.match_round,
        round.puzzle.kind,
        setText(round.puzzle.coins),
        play ? RESULTS[play.grade] : 'no answer',
        play?.attempts ?? 0,
        play?.hinted ? 'yes' : 'no',
        play?.points ?? 0,
        player.points,
        placeInMatch(round, players, player.points),
      ];
    }),
  );
}

function resultsView(boards: readonly Board[], isPlaying: boolean): View {
  const { round, plays, match } = boards[boards.length - 1];
  const players = match?.standings ?? byPoints(plays);
  const summary = match
    ? t`The file has ${plural(players.length, '# player')} in ${plural(boards.length, '# round')} of the last match.`
    : t`The file has ${plural(players.length, '# player')} in the round about ${setText(round.puzzle.coins)}.`;
  return {
    tone: 'plain',
    title: t`📋 Results`,
    paragraphs: [summary, isPlaying && t`A round is not included until it has ended.`],
    files: [csvFile('results.csv', toCsv([HEADINGS, ...rowsOf(boards, players)]))],
  };
}

export async function sendResults({ database }: Game, request: Request): Promise<void> {
  const { channel } = placeOf(request);
  const isPlaying = (await roundIn(database, channel)) !== undefined;
  const last = await database.read((sql) => lastEndedRound(sql, channel));
  if (!last) throw badInput`no-results: No round has ended in this channel yet.`;
  if (!isInCharge(request, last))
    throw badInput`not-your-results: Only the member who started the last round that has ended here, or a moderator, can have its results.`;
  const { match_id, match_round } = last;
  const rounds: Round[] = match_id === null ? [last] : await database.read((sql) => roundsOfMatch(sql, match_id));
  const boards = await Promise.all(rounds.slice(0, match_round).map(({ id }) => boardOf(database, id)));
  await request.responder.show(resultsView(boards as Board[], isPlaying));
}
