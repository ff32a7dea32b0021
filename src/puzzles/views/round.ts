import { askButton } from '../../bot/controls.ts';
import { PLAIN } from '../../input/money/amounts.ts';
import { GENERATORS } from '../../input/options.ts';
import { either, plural, t, translated } from '../../language/translate.ts';
import { checkTheSet } from '../../replies/asked.ts';
import { fitDetails, type Page, pageView } from '../../replies/fit.ts';
import type { Detail } from '../../replies/format.ts';
import { type Button, type Field, type Optional, present, type View } from '../../replies/view.ts';
import { dateOf, dayIn, isDaily, isPractice } from '../daily.ts';
import { bigints, coinsPicture, setText } from '../kinds/kind.ts';
import { isVote, kindOf } from '../kinds.ts';
import { FIRST_PLACE_BONUS, HINT_COST, pointsFor, RANKED_ROUNDS } from '../points.ts';
import { NOTICE_MS } from '../puzzle.ts';
import type { Board, MatchScore } from '../rounds.ts';
import type { Round } from '../tables/rounds.ts';
import { ANNOUNCED } from '../tables/schema.ts';
import { nameOf, playersField, pointsIn } from './players.ts';
import { puzzleButton } from './puzzle.ts';
import { solversField, standingsField, winnerSentence, wrongVotersField } from './standings.ts';

function whatFollows({ round: { match_round, match_length }, plays }: Board, { isFinal }: MatchScore): string | false {
  if (!isFinal) return t`Round ${match_round + 1} of ${match_length} follows in a few seconds.`;
  return (
    match_round < match_length &&
    t`The match ended after ${match_round} of its ${match_length} rounds${either(plays.length === 0, ', with no answer in the last')}.`
  );
}

export const timestamp = (time: number, style: 'R' | 'F'): string => `<t:${Math.ceil(time / 1000)}:${style}>`;

function playButtons({ id, puzzle, channel_id }: Round): Optional<Button> {
  const { ballot, form, bill, hint } = kindOf(puzzle);
  return [
    ballot && puzzleButton('yes', id, translated(ballot.yes), 'primary'),
    ballot && puzzleButton('no', id, translated(ballot.no), 'primary'),
    form && puzzleButton('answer', id, t`Answer`, 'primary'),
    bill && puzzleButton('tray', id, t`Tap to pay`, 'primary'),
    hint && puzzleButton('hint', id, isPractice(id) ? t`Hint` : t`Hint (−${HINT_COST} points)`),
    channel_id !== null && puzzleButton('end', id, t`End round`),
  ];
}

const stage = ({ match_round, match_length }: Round): string => t`Round ${match_round} of ${match_length}`;

function title(round: Round): string {
  const { id, puzzle, match_id } = round;
  const dated = isDaily(id) ? t`Daily puzzle` : isPractice(id) && t`Practice`;
  const name = dated ? `${dated}, ${dateOf(dayIn(id))}` : translated(kindOf(puzzle).title);
  return present([match_id && stage(round), name, setText(puzzle.coins)]).join(' · ');
}

/** Everyone reads the same post, so this has the conditions too. */
function stakes(round: Round): string[] {
  const { id, puzzle, places_given, match_id, own_coins } = round;
  const points = pointsIn(round, pointsFor(puzzle, 'best'));
  const bonus = !isDaily(id) && places_given === 0 && FIRST_PLACE_BONUS;
  return present([
    isVote(puzzle)
      ? t`A vote wins or loses ${points}.`
      : t`It is worth up to ${points}${either(bonus, ', and # more for the first to solve it')}.`,
    own_coins === 1 && t`These are the host's own coins, so nothing goes to the leaderboard.`,
    !isDaily(id) && !match_id && !own_coins && t`Only your first ${RANKED_ROUNDS} rounds of a day count.`,
  ]);
}

/** The puzzle itself, and the buttons to answer it. */
export function questionView(round: Round): View {
  const { id, puzzle, deadline } = round;
  const kind = kindOf(puzzle);
  return {
    tone: 'plain',
    title: `🧩 ${title(round)}`,
    paragraphs: [
      kind.question(puzzle),
      present([kind.rule(puzzle), !isPractice(id) && t`Ends ${timestamp(deadline, 'R')}.`]).join(' '),
    ],
    illustration: kind.openPicture?.(puzzle) ?? coinsPicture(puzzle.coins),
    buttons: playButtons(round),
  };
}

export function openView({ round, plays }: Board): View {
  const { id, puzzle } = round;
  const players = isVote(puzzle) ? playersField(t`Voted`, plays.map(nameOf), ', ') : solversField(plays, false);
  const { attempts } = kindOf(puzzle);
  return {
    ...questionView(round),
    fields: [!isDaily(id) && players],
    footer: [
      translated(puzzle.difficulty),
      isVote(puzzle) ? t`${plural(attempts, '# vote')}, in private.` : t`${plural(attempts, '# attempt')}, in private.`,
      ...stakes(round),
    ],
  };
}

function noticeFor(round: Round): string {
  if (round.state === 'waiting')
    return t`Round ${round.match_round} will be the last, and ends after ${NOTICE_MS / 1000} seconds at most.`;
  return t`Answers count until the round ends (${timestamp(round.deadline, 'R')}).`;
}

export const noticeView = (round: Round): View => ({
  tone: 'unknown',
  title: t`⏳ Last call`,
  paragraphs: [
    t`The starter has called time. ${noticeFor(round)}`,
    round.no_winner === 'cut short' && t`The match is cut short, so it will have standings but no winner.`,
  ],
});

const mostNamed = ({ isBrief, items }: Detail): number | undefined => (isBrief ? Math.ceil(items / 2) : undefined);

function results({ round, plays }: Board, detail: Detail): Optional<Field> {
  const most = mostNamed(detail);
  return [solversField(plays, true, most), isVote(round.puzzle) && wrongVotersField(plays, most)];
}

function briefView(round: Round): View {
  return {
    tone: 'yes',
    title: `🏁 ${title(round)}`,
    paragraphs: [t`Solution: ${kindOf(round.puzzle).solution(round.puzzle)}`],
  };
}

function againButton({ puzzle, duration_ms, match_id, match_length, match_mixed }: Round): Button {
  const setup = present([
    match_mixed ? 'mixed' : puzzle.kind,
    puzzle.difficulty,
    duration_ms,
    match_id && match_length,
  ]);
  return puzzleButton('again', setup.join(':'), match_id ? t`Rematch` : t`Play again`, 'primary');
}

/** So many players of a single round always fit its solution. */
const FEW_PLAYERS = 2;

/** The solution and its reasons, without the players. */
function lessonView(round: Round, detail: Detail): View {
  const { puzzle } = round;
  const set = { generators: bigints(puzzle.coins), unit: PLAIN, duplicates: [] };
  return {
    ...briefView(round),
    fields: kindOf(puzzle).lesson(puzzle, detail),
    footer: [translated(puzzle.difficulty)],
    illustration: kindOf(puzzle).picture?.(puzzle),
    buttons: [askButton(checkTheSet(set), { generators: GENERATORS })],
  };
}

function wholeSolution(board: Board, detail: Detail): View {
  const { round, plays, match } = board;
  const { id, puzzle, own_coins } = round;
  const lesson = lessonView(round, detail);
  const hasStandings = match ? match.standings.length > 0 : plays.length > FEW_PLAYERS;
  const view = {
    ...lesson,
    fields: [...present(lesson.fields), ...results(board, detail)],
    footer: [translated(puzzle.difficulty), t`${plays.length} played`],
    buttons: [
      !own_coins && (match?.isFinal ?? true) && againButton(round),
      hasStandings && puzzleButton('standings', `${id}:1`, t`Standings`),
      ...present(lesson.buttons),
    ],
  };
  if (!match) return view;
  // The standings must fit the first screen, so it leaves all but the two payments to Details.
  const fields = present(view.fields).filter(({ inline }) => inline || !detail.isBrief);
  return {
    ...view,
    title: match.isFinal ? t`🏆 The match is over · ${setText(puzzle.coins)}` : view.title,
    paragraphs: [match.isFinal && winnerSentence(board, match), ...present(view.paragraphs)],
    fields: [...fields, standingsField(board, match, mostNamed(detail))],
    footer: [whatFollows(board, match)],
  };
}

export function solutionView(board: Board, page: Page = 'first'): View {
  const { id, channel_id } = board.round;
  // A daily puzzle lists no players, and may be open in another time zone, so it has no second page to turn to.
  if (channel_id === null) return fitDetails((detail) => lessonView(board.round, detail));
  return pageView(
    page,
    (detail) => wholeSolution(board, detail),
    (other, label) => puzzleButton(other, id, label),
  );
}

/** A round's post. At the end it is brief, unless no other message is known to show the solution. */
export function roundView(board: Board): View {
  if (board.round.state === 'open') return openView(board);
  return board.round.announced === ANNOUNCED.yes ? briefView(board.round) : solutionView(board);
}
