import type { Request } from '../../bot/command.ts';
import { InputError } from '../../engine/errors.ts';
import { type Board, boardOf, endRound, giveNotice, hasScored, roundIn } from '../rounds.ts';
import { NOTICE_MS } from '../rules.ts';
import { type Round, updateRound } from '../tables/rounds.ts';
import { ANNOUNCED } from '../tables/schema.ts';
import { BAR_MESSAGES } from '../views/moves.ts';
import { noticeView, solutionView } from '../views/round.ts';
import type { Game } from './game.ts';
import { placeOf, rewritePost } from './rounds.ts';

/** The reply is the message with the solution. */
async function endAtOnce(game: Game, request: Request, id: string): Promise<void> {
  const { responder } = request;
  if (!(await endRound(game.database, id, ANNOUNCED.yes))) return responder.tell(BAR_MESSAGES.over);
  const updatePost = (): Promise<void> =>
    responder.holdsSource ? rewritePost(game, request, id) : game.posts.turns.take(id);
  await updatePost();
  if (await responder.show(solutionView((await boardOf(game.database, id)) as Board))) return;
  await game.database.write((sql) => updateRound(sql, id, { announced: ANNOUNCED.inDoubt }));
  await updatePost();
}

async function endWithNotice(game: Game, { responder }: Request, id: string): Promise<void> {
  const deadline = await giveNotice(game.database, id);
  if (deadline === null) return responder.tell(BAR_MESSAGES.over);
  await responder.show(noticeView(deadline));
  await game.posts.turns.take(id);
}

/** For the post's button, and for the command. */
export async function endEarly(game: Game, request: Request, round: Round): Promise<void> {
  const { user, isModerator, isFromPublicMessage, responder } = request;
  if (user !== round.starter_id && !isModerator)
    throw new InputError('Only the member who started this round, or a moderator, can end it.');
  const needsNotice = !isModerator && (await hasScored(game.database, round, user));
  // The channel need not hear of a notice that changes nothing.
  responder.isPrivate = needsNotice && round.deadline <= Date.now() + NOTICE_MS;
  if (!(await responder.accept(isFromPublicMessage ? 'source' : 'reply'))) return;
  await game.posts.adopt(round.id, request);
  await (needsNotice ? endWithNotice : endAtOnce)(game, request, round.id);
}

export async function end(game: Game, request: Request): Promise<void> {
  const round = await roundIn(game.database, placeOf(request).channel);
  if (!round) throw new InputError('This channel has no open round.');
  await endEarly(game, request, round);
}
