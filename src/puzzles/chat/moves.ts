import { ComponentType, TextInputStyle } from 'discord.js';
import type { Request } from '../../bot/command.ts';
import { badInput, InputError, overLimit } from '../../engine/errors.ts';
import { present, type View } from '../../replies/view.ts';
import { dayIn, isDaily } from '../daily.ts';
import { JUDGING } from '../jobs.ts';
import type { Form } from '../kinds/kind.ts';
import { kindOf } from '../kinds.ts';
import { type Mover, type Obstacle, recordAnswer, recordHint, standingIn } from '../moves.ts';
import { todayIn } from '../schedule.ts';
import type { Round } from '../tables/rounds.ts';
import { streakSentence } from '../views/daily.ts';
import {
  answerView,
  BAR_MESSAGES,
  barMessage,
  coinsIn,
  hintMessage,
  type Taps,
  tapId,
  trayView,
  tryAgainButton,
  voteMessage,
} from '../views/moves.ts';
import { type MoveAction, puzzleId } from '../views/puzzle.ts';
import { solutionView } from '../views/round.ts';
import { shareButton, streakOf } from './daily.ts';
import type { Game } from './game.ts';
import { needsNewToken } from './posts.ts';
import { pressEnd, rewritePost } from './rounds.ts';

const LONGEST_ANSWER = 200;

const moverOf = ({ user, name, guild }: Request, { id }: Round): Mover => ({ round: id, user, name, guild });

const isOnPost = ({ isFromPublicMessage }: Request, { id }: Round): boolean => isFromPublicMessage && !isDaily(id);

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
async function updatePost({ posts, dailyPosts }: Game, { guild }: Request, { id }: Round): Promise<void> {
  if (!isDaily(id)) await posts.turns.take(id);
  else if (guild !== null) await dailyPosts.turns.take(guild);
}

async function openAnswerForm({ responder }: Request, round: Round, { label, placeholder }: Form): Promise<void> {
  const component = {
    type: ComponentType.TextInput,
    custom_id: 'answer',
    style: TextInputStyle.Short,
    max_length: LONGEST_ANSWER,
    placeholder,
  } as const;
  await responder.openForm({
    custom_id: puzzleId('submit', round.id),
    title: `Coins {${round.puzzle.coins.join(', ')}}`,
    components: [{ type: ComponentType.Label, label, component }],
  });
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
      : [coinsIn(puzzle, taps).join(' '), tapId(round.id, '')];
  if (answer.length > LONGEST_ANSWER)
    throw overLimit`answer-too-long: An answer may have ${LONGEST_ANSWER} characters. No attempt was used.`;
  const judgement = await services.compute.errand(JUDGING, { puzzle, answer }).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    return error;
  });
  if (judgement instanceof InputError)
    return responder.tell(`${judgement.message} No attempt was used.`, [tryAgainButton(retry)]);
  const move = await recordAnswer(game.database, moverOf(request, round), request.id, judgement.grade);
  if (move.bar) return refuse(game, request, round, move.bar);
  const view = answerView(round, judgement, move.play, retry);
  if (judgement.grade === 'none') return void (await responder.show(view));
  await responder.show(isDaily(round.id) ? await withStreak(game, request, round, view) : view);
  await updatePost(game, request, round);
}

async function giveHint(game: Game, request: Request, round: Round, hint: string): Promise<void> {
  const { bar } = await recordHint(game.database, moverOf(request, round));
  await (bar ? refuse(game, request, round, bar) : request.responder.tell(hintMessage(hint)));
}

async function vote(game: Game, request: Request, round: Round, choice: string): Promise<void> {
  const judgement = kindOf(round.puzzle).judge(round.puzzle, choice);
  const move = await recordAnswer(game.database, moverOf(request, round), request.id, judgement.grade);
  if (move.bar) return refuse(game, request, round, move.bar);
  await request.responder.tell(voteMessage(round, judgement, move.play));
  await updatePost(game, request, round);
}

async function refuseOtherDay({ responder }: Request, round: Round, isPast: boolean): Promise<void> {
  if (isPast) await responder.show(solutionView({ round, plays: [] }));
  await responder.tell(`${isPast ? BAR_MESSAGES.over : 'That day has not begun here.'} \`/puzzle daily\` has today's.`);
}

/** The form and the tray store nothing, but a member who can no longer answer should hear that at once. */
async function offer(game: Game, request: Request, round: Round, show: () => Promise<unknown>): Promise<void> {
  const { bar } = await game.database.read((sql) => standingIn(sql, round, request.user));
  await (bar ? refuse(game, request, round, bar) : show());
}

/** A part of a kind that a button needs. */
function offered<Part>(part: Part | undefined): Part {
  if (part === undefined) throw badInput`wrong-round: That button does not belong to this round.`;
  return part;
}

export async function play(
  game: Game,
  request: Request,
  round: Round,
  action: MoveAction | 'end',
  taps: Taps = '',
): Promise<void> {
  const { id, puzzle } = round;
  const { responder, guild } = request;
  const daysAgo = isDaily(id) ? (await todayIn(game.database, guild)).day - dayIn(id) : 0;
  if (daysAgo !== 0) return refuseOtherDay(request, round, daysAgo > 0);
  if (round.state !== 'open') return refuse(game, request, round, 'over');
  if (action === 'end') return pressEnd(game, request, round);
  const kind = kindOf(puzzle);
  if (action === 'yes' || action === 'no') {
    offered(kind.ballot);
    if (await accept(game, request, round)) await vote(game, request, round, action);
    return;
  }
  const form = offered(kind.form?.(puzzle));
  const tray = (): View => trayView(id, puzzle, offered(kind.bill?.(puzzle)), taps);
  if (action === 'answer') return offer(game, request, round, () => openAnswerForm(request, round, form));
  if (action === 'tap') return offer(game, request, round, () => responder.replaceSource(tray()));
  if (!(await (action === 'pay' ? responder.answerInPlace() : accept(game, request, round)))) return;
  if (action === 'tray') return offer(game, request, round, () => responder.show(tray()));
  if (action === 'hint') return giveHint(game, request, round, offered(kind.hint?.(puzzle)));
  await submit(game, request, round, action === 'pay' ? taps : undefined);
}
