import type { Request } from '../../bot/command.ts';
import { badInput } from '../../engine/errors.ts';
import { NOTICE_MS } from '../puzzle.ts';
import { type Board, boardOf, endRound, giveNotice, hasScored, roundIn, stopMatch } from '../rounds.ts';
import { type Round, updateRound } from '../tables/rounds.ts';
import { ANNOUNCED } from '../tables/schema.ts';
import { BAR_MESSAGES } from '../views/moves.ts';
import { noticeView, solutionView } from '../views/round.ts';
import type { Game } from './game.ts';
import { publicLanguage, showIn } from './language.ts';
import { isInCharge, placeOf } from './place.ts';
import { rewritePost } from './rounds.ts';

async function showSolution(game: Game, request: Request, id: string): Promise<boolean> {
  const board = (await boardOf(game.database, id)) as Board;
  return showIn(await publicLanguage(game, request), request, () => solutionView(board));
}

/** The reply is the message with the solution, unless Discord has made it private. */
async function endAtOnce(game: Game, request: Request, id: string): Promise<void> {
  const { responder } = request;
  const announced = responder.isPrivate ? ANNOUNCED.no : ANNOUNCED.yes;
  if (!(await endRound(game.database, id, announced))) return responder.tell(BAR_MESSAGES.over());
  const updatePost = (): Promise<void> =>
    responder.holdsSource ? rewritePost(game, request, id) : game.posts.turns.take(id);
  await updatePost();
  const hasArrived = await showSolution(game, request, id);
  if (announced === ANNOUNCED.no || (hasArrived && !responder.isPrivate)) return;
  await game.database.write((sql) => updateRound(sql, id, { announced: ANNOUNCED.inDoubt }));
  await updatePost();
}

async function endWithNotice(game: Game, request: Request, id: string): Promise<void> {
  const round = await giveNotice(game.database, id);
  if (!round) return request.responder.tell(BAR_MESSAGES.over());
  await showIn(await publicLanguage(game, request), request, () => noticeView(round));
  await game.posts.turns.take(id);
}

/**
 * Lets a member end a round, and tells `work` whether the others get notice. A second tap is refused before it is
 * acknowledged, since only then can the refusal be private.
 */
async function ending(
  { database, ending: underWay }: Game,
  request: Request,
  round: Round,
  work: (givesNotice: boolean) => Promise<void>,
): Promise<void> {
  const { user, isModerator } = request;
  if (!isInCharge(request, round))
    throw badInput`not-yours-to-end: Only the member who started this round, or a moderator, can end it.`;
  const key = `${round.id} ${user}`;
  if (underWay.has(key)) throw badInput`already-ending: You have asked to end this round already.`;
  underWay.add(key);
  try {
    await work(!isModerator && (await hasScored(database, round, user)));
  } finally {
    underWay.delete(key);
  }
}

const isEndingSoon = ({ state, deadline }: Round): boolean => state === 'waiting' || deadline <= Date.now() + NOTICE_MS;

/** The button of a round's post. In a match, the next round follows. */
export function pressEnd(game: Game, request: Request, round: Round): Promise<void> {
  const { responder } = request;
  return ending(game, request, round, async (givesNotice) => {
    // The channel need not hear of a notice that changes nothing.
    responder.isPrivate = givesNotice && isEndingSoon(round);
    if (!(await responder.accept('source'))) return;
    await game.posts.adopt(round.id, request);
    await (givesNotice ? endWithNotice : endAtOnce)(game, request, round.id);
  });
}

/**
 * The command, which ends a match too. Between two rounds, the notice is one more round. Without notice, the round
 * before becomes the last.
 */
export async function end(game: Game, request: Request): Promise<void> {
  const { database } = game;
  const { responder, user } = request;
  const round = await roundIn(database, placeOf(request).channel);
  if (!round) throw badInput`no-open-round: This channel has no open round.`;
  const { match_id, match_round, match_length, state, no_winner, starter_id } = round;
  await ending(game, request, round, async (givesNotice) => {
    const stopsNothing = no_winner === 'cut short' || (state === 'open' && match_round === match_length);
    responder.isPrivate = givesNotice && stopsNothing && isEndingSoon(round);
    if (!(await responder.accept())) return;
    const stop = { isByStarter: user === starter_id, through: givesNotice ? match_round : undefined };
    const last = (match_id !== null && (await stopMatch(database, match_id, stop))) || round;
    if (givesNotice) await endWithNotice(game, request, last.id);
    else if (last.state === 'open') await endAtOnce(game, request, last.id);
    else await showSolution(game, request, last.id);
  });
}
