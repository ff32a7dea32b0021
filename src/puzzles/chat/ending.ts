import type { Request } from '../../bot/command.ts';
import { badInput } from '../../engine/errors.ts';
import { stopMatch } from '../matches.ts';
import { type Board, boardOf, endRound, giveNotice, hasScored, roundIn } from '../rounds.ts';
import { NOTICE_MS } from '../rules.ts';
import { type Round, updateRound } from '../tables/rounds.ts';
import { ANNOUNCED } from '../tables/schema.ts';
import { BAR_MESSAGES } from '../views/moves.ts';
import { noticeView, solutionView } from '../views/round.ts';
import type { Game } from './game.ts';
import { placeOf, rewritePost } from './rounds.ts';

/** The reply is the message with the solution, unless Discord has made it private. */
async function endAtOnce(game: Game, request: Request, id: string): Promise<void> {
  const { responder } = request;
  const announced = responder.isPrivate ? ANNOUNCED.no : ANNOUNCED.yes;
  if (!(await endRound(game.database, id, announced))) return responder.tell(BAR_MESSAGES.over);
  const updatePost = (): Promise<void> =>
    responder.holdsSource ? rewritePost(game, request, id) : game.posts.turns.take(id);
  await updatePost();
  const hasArrived = await responder.show(solutionView((await boardOf(game.database, id)) as Board));
  if (announced === ANNOUNCED.no || (hasArrived && !responder.isPrivate)) return;
  await game.database.write((sql) => updateRound(sql, id, { announced: ANNOUNCED.inDoubt }));
  await updatePost();
}

async function endWithNotice(game: Game, { responder }: Request, id: string): Promise<void> {
  const deadline = await giveNotice(game.database, id);
  if (deadline === null) return responder.tell(BAR_MESSAGES.over);
  await responder.show(noticeView(deadline));
  await game.posts.turns.take(id);
}

/** Whether the others get notice. Throws if this member may not end the round at all. */
function needsNotice({ database }: Game, { user, isModerator }: Request, round: Round): Promise<boolean> | false {
  if (user !== round.starter_id && !isModerator)
    throw badInput('not-yours-to-end')`Only the member who started this round, or a moderator, can end it.`;
  return !isModerator && hasScored(database, round, user);
}

/** The button of a round's post. In a match, the next round follows. */
export async function pressEnd(game: Game, request: Request, round: Round): Promise<void> {
  const { responder } = request;
  const givesNotice = await needsNotice(game, request, round);
  // The channel need not hear of a notice that changes nothing.
  responder.isPrivate = givesNotice && round.deadline <= Date.now() + NOTICE_MS;
  if (!(await responder.accept('source'))) return;
  await game.posts.adopt(round.id, request);
  await (givesNotice ? endWithNotice : endAtOnce)(game, request, round.id);
}

/** The command, which ends a match too. Between two rounds, the one before becomes the last. */
export async function end(game: Game, request: Request): Promise<void> {
  const [{ database }, { responder }] = [game, request];
  const round = await roundIn(database, placeOf(request).channel);
  if (!round) throw badInput('no-open-round')`This channel has no open round.`;
  const givesNotice = await needsNotice(game, request, round);
  responder.isPrivate = false;
  if (!(await responder.accept())) return;
  const last = (round.match_id !== null && (await stopMatch(database, round.match_id))) || round;
  if (last.state === 'open') await (givesNotice ? endWithNotice : endAtOnce)(game, request, last.id);
  else await responder.show(solutionView((await boardOf(database, last.id)) as Board));
}
