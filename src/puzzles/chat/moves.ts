import { ComponentType, TextInputStyle } from 'discord.js';
import type { Request } from '../../bot/command.ts';
import { badInput, InputError, overLimit } from '../../engine/errors.ts';
import { t, translated } from '../../language/translate.ts';
import { present, type View } from '../../replies/view.ts';
import { dayIn, isDaily, isPractice } from '../daily.ts';
import { JUDGING } from '../jobs.ts';
import { type Bill, setText } from '../kinds/kind.ts';
import { kindOf } from '../kinds.ts';
import { type Mover, type Obstacle, recordAnswer, recordHint, standingIn } from '../moves.ts';
import { todayIn } from '../schedule.ts';
import type { Play } from '../tables/plays.ts';
import type { Round } from '../tables/rounds.ts';
import { streakSentence } from '../views/daily.ts';
import {
  answerView,
  BAR_MESSAGES,
  barMessage,
  forFun,
  hintMessage,
  tryAgainButton,
  voteMessage,
} from '../views/moves.ts';
import { type MoveAction, puzzleId } from '../views/puzzle.ts';
import { solutionView } from '../views/round.ts';
import { canHold, coinsIn, emptyTrayId, type Taps, tapsShown, trayView } from '../views/tray.ts';
import { shareButton, streakOf } from './daily.ts';
import { pressEnd } from './ending.ts';
import type { Game } from './game.ts';
import { publicLanguage } from './language.ts';
import { needsNewToken } from './posts.ts';
import { practiceAnswerView } from './practice.ts';
import { rewritePost } from './rounds.ts';
import { keepCurrent } from './turns.ts';

const LONGEST_ANSWER = 200;

const moverOf = ({ user, name, guild }: Request, { id }: Round): Mover => ({ round: id, user, name, guild });

const isOnPost = ({ isFromPublicMessage }: Request, { channel_id }: Round): boolean =>
  isFromPublicMessage && channel_id !== null;

async function refuse(game: Game, request: Request, round: Round, bar: Obstacle): Promise<void> {
  if (bar === 'over' && isOnPost(request, round)) await rewritePost(game, request, round.id);
  await request.responder.tell(barMessage(bar, round));
}

/** Acknowledges a move. Where the post needs a new token, this interaction's takes over. */
async function accept(game: Game, request: Request, round: Round): Promise<boolean> {
  const isRenewing = isOnPost(request, round) && needsNewToken(round);
  if (!(await request.responder.accept(isRenewing ? 'source' : 'reply'))) return false;
  await game.posts.adopt(round.id, request);
  if (isRenewing) void game.posts.turns.take(round.id);
  return true;
}

/** Shows a stored move on the round's post, or on the server's daily one. */
async function updatePost(game: Game, request: Request, { id }: Round): Promise<void> {
  if (!isDaily(id)) return game.posts.turns.take(id);
  if (request.guild === null) return;
  // A schedule from an earlier release has no language stored for its server.
  await publicLanguage(game, request);
  await game.dailyPosts.turns.take(request.guild);
}

/** A part of a kind that a button needs. */
function offered<Part>(part: Part | undefined): Part {
  if (part === undefined) throw badInput`wrong-round: That button does not belong to this round.`;
  return part;
}

const LONGEST_FORM_TITLE = 45;

async function openAnswerForm({ responder }: Request, { id, puzzle }: Round, play: Play): Promise<void> {
  const kind = kindOf(puzzle);
  const { label, placeholder } = offered(kind.form?.(puzzle));
  const component = {
    type: ComponentType.TextInput,
    custom_id: 'answer',
    style: TextInputStyle.Short,
    max_length: LONGEST_ANSWER,
    placeholder,
  } as const;
  // The form hides the post, so it repeats the coins.
  const coins = t`Coins ${setText(puzzle.coins)}`;
  const fits = coins.length <= LONGEST_FORM_TITLE;
  await responder.openForm({
    custom_id: puzzleId('submit', id),
    title: fits ? coins : translated(kind.title),
    components: [
      { type: ComponentType.Label, label, description: forFun(play) || (fits ? undefined : coins), component },
    ],
  });
}

const billOf = ({ puzzle }: Round): Bill => offered(kindOf(puzzle).bill?.(puzzle));

function trayOf(round: Round, play: Play, taps: Taps): View {
  return trayView(round.id, round.puzzle.coins, billOf(round), taps, forFun(play));
}

/** Each tap acts on the tray as the tap before has left it, even if the message does not show that yet. */
async function changeTray(
  game: Game,
  request: Request,
  round: Round,
  play: Play,
  change: (taps: Taps) => Taps,
): Promise<void> {
  const { id, buttonIds } = offered(request.source ?? undefined);
  const before = game.trays.get(id) ?? tapsShown(round.id, buttonIds);
  const after = change(before);
  game.trays.set(id, canHold(round.puzzle.coins, billOf(round), after) ? after : before);
  await keepCurrent(
    async () => (game.trays.has(id) ? trayOf(round, play, game.trays.get(id) as Taps) : undefined),
    (view) => request.responder.replaceSource(view),
  );
}

async function withStreak(game: Game, request: Request, round: Round, view: View): Promise<View> {
  const streak = await streakOf(game, request).catch(() => 0);
  return {
    ...view,
    paragraphs: [...present(view.paragraphs), streak > 0 && streakSentence(streak)],
    buttons: [...present(view.buttons), shareButton(round)],
  };
}

/** Judges the coins in a tray, or else what was typed into the form. */
async function submit(game: Game, request: Request, round: Round, taps?: Taps): Promise<void> {
  const { puzzle } = round;
  const { services, responder, fields } = request;
  const [answer, retry] =
    taps === undefined
      ? [fields.answer ?? '', puzzleId('answer', round.id)]
      : [coinsIn(puzzle.coins, taps).join(' + '), emptyTrayId(round.id)];
  if (taps === undefined && answer.length > LONGEST_ANSWER)
    throw overLimit`answer-too-long: An answer may have ${LONGEST_ANSWER} characters. No attempt was used.`;
  const judgement = await services.compute.errand(JUDGING, { puzzle, answer }).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    return error;
  });
  if (judgement instanceof InputError)
    return responder.tell(t`${judgement.message} No attempt was used.`, [tryAgainButton(retry)]);
  if (isPractice(round.id)) return void (await responder.show(practiceAnswerView(round, judgement, retry)));
  const move = await recordAnswer(game.database, moverOf(request, round), judgement.answer, judgement.grade);
  if (move.bar) return refuse(game, request, round, move.bar);
  const view = answerView(round, judgement, move, retry);
  if (judgement.grade === 'none') return void (await responder.show(view));
  await responder.show(isDaily(round.id) ? await withStreak(game, request, round, view) : view);
  await updatePost(game, request, round);
}

async function giveHint(game: Game, request: Request, round: Round): Promise<void> {
  const hint = offered(kindOf(round.puzzle).hint?.(round.puzzle));
  if (isPractice(round.id)) return request.responder.tell(`💡 ${hint}`);
  const move = await recordHint(game.database, moverOf(request, round));
  await (move.bar ? refuse(game, request, round, move.bar) : request.responder.tell(hintMessage(hint, move.play)));
}

async function vote(game: Game, request: Request, round: Round, choice: string): Promise<void> {
  const judgement = kindOf(round.puzzle).judge(round.puzzle, choice);
  const move = await recordAnswer(game.database, moverOf(request, round), judgement.answer, judgement.grade);
  if (move.bar) return refuse(game, request, round, move.bar);
  await request.responder.tell(voteMessage(round, judgement, move));
  await updatePost(game, request, round);
}

async function refuseOtherDay({ responder }: Request, round: Round, isPast: boolean): Promise<void> {
  if (isPast) await responder.show(solutionView({ round, plays: [] }));
  await responder.tell(
    t`${isPast ? BAR_MESSAGES.over() : t`That day has not begun here.`} \`/puzzle daily\` has today's.`,
  );
}

/** The form and the tray store nothing, but a member who can no longer answer should hear that at once. */
async function offer(
  game: Game,
  request: Request,
  round: Round,
  show: (play: Play) => Promise<unknown>,
): Promise<void> {
  const standing = await game.database.read((sql) => standingIn(sql, round, request.user));
  await (standing.bar ? refuse(game, request, round, standing.bar) : show(standing.play));
}

export async function play(
  game: Game,
  request: Request,
  round: Round,
  action: MoveAction | 'end',
  taps: Taps = '',
): Promise<void> {
  const { id, puzzle } = round;
  const { responder, guild, source } = request;
  const daysAgo = isDaily(id) ? (await todayIn(game.database, guild)).day - dayIn(id) : 0;
  if (daysAgo !== 0) return refuseOtherDay(request, round, daysAgo > 0);
  if (round.state !== 'open') return refuse(game, request, round, 'over');
  const tap = (change: (before: Taps) => Taps): Promise<void> =>
    offer(game, request, round, (soFar) => changeTray(game, request, round, soFar, change));
  const isOurs = (): Promise<boolean> => accept(game, request, round);
  const { ballot, form } = kindOf(puzzle);
  switch (action) {
    case 'end':
      return pressEnd(game, request, round);
    case 'yes':
    case 'no':
      if (offered(ballot) && (await isOurs())) await vote(game, request, round, action);
      return;
    case 'hint':
      if (await isOurs()) await giveHint(game, request, round);
      return;
    case 'answer':
      return offer(game, request, round, (soFar) => openAnswerForm(request, round, soFar));
    case 'submit':
      if (offered(form?.(puzzle)) && (await isOurs())) await submit(game, request, round);
      return;
    case 'tray':
      if (await isOurs()) await offer(game, request, round, (soFar) => responder.show(trayOf(round, soFar, '')));
      return;
    case 'coin':
      return tap((before) => before + taps);
    case 'undo':
      return tap((before) => before.slice(0, -1));
    case 'tap':
      return tap(() => taps);
    case 'pay':
      game.trays.delete(source?.id ?? '');
      if (billOf(round) && (await responder.answerInPlace())) await submit(game, request, round, taps);
  }
}
