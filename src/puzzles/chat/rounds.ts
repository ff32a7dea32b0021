import { inviteLink } from '../../bot/application.ts';
import type { Request } from '../../bot/command.ts';
import { badInput, type InputError } from '../../engine/errors.ts';
import type { Page } from '../../replies/fit.ts';
import { type NewRound, type Setup, startRound } from '../new-rounds.ts';
import { NOTICE_MS } from '../puzzle.ts';
import { type Board, boardOf, endRound, giveNotice, hasScored, roundIn, stopMatch } from '../rounds.ts';
import { type Round, updateRound } from '../tables/rounds.ts';
import { ANNOUNCED } from '../tables/schema.ts';
import { BAR_MESSAGES } from '../views/moves.ts';
import { noticeView, roundView, solutionView } from '../views/round.ts';
import type { Game } from './game.ts';

export function placeOf({ guild, channel }: Request): { guild: string; channel: string } {
  if (guild === null || channel === null)
    throw badInput`needs-server: That needs a server. \`/puzzle daily\` works anywhere.`;
  return { guild, channel };
}

export const inviteIn = ({ services }: Request): string => `<${inviteLink(services.client.application?.id ?? '')}>`;

function channelIsTaken(): InputError {
  return badInput`channel-taken: This channel has a match or an open round already. Join in, or end it with \`/puzzle end\`.`;
}

function requireAudience(request: Request): void {
  if (!request.responder.isPrivate) return;
  throw badInput`round-would-be-private: A round needs a group, and only you would see it, because Discord has made my reply private. It may do that if you have installed me for yourself. Someone with Manage Server can add me here: ${inviteIn(request)}. Meanwhile, \`/puzzle daily\` works anywhere.`;
}

/** Null if the interaction turns out not to be ours. */
async function acceptAndStore(
  { database, make, starting }: Game,
  request: Request,
  wanted: NewRound,
): Promise<Round | null> {
  const { channel } = wanted;
  // A refusal can be private only if it comes before the acknowledgement, so this looks for a reason first.
  if ((await roundIn(database, channel)) || starting.has(channel)) throw channelIsTaken();
  starting.add(channel);
  try {
    if (!(await request.responder.accept())) return null;
    requireAudience(request);
    const round = await startRound(database, make, wanted);
    if (!round) throw channelIsTaken();
    return round;
  } finally {
    starting.delete(channel);
  }
}

export async function start(game: Game, request: Request, wanted: Setup): Promise<void> {
  const { id, user, token, responder } = request;
  responder.isPrivate = false;
  const round = await acceptAndStore(game, request, {
    ...wanted,
    ...placeOf(request),
    id,
    starter: user,
    postToken: token,
  });
  if (!round) return;
  if ((await responder.show(roundView({ round, plays: [] }))) && !responder.isPrivate) return;
  // A round that nobody can see must not block the channel.
  await stopMatch(game.database, id);
  await endRound(game.database, id, ANNOUNCED.yes);
  requireAudience(request);
}

/** Puts the round as it now stands on the pressed post, which works however old the post is. */
export async function rewritePost(game: Game, { responder }: Request, id: string): Promise<void> {
  await responder.replaceSource(roundView((await boardOf(game.database, id)) as Board));
}

export async function turnSolution(game: Game, { responder }: Request, round: Round, page: Page): Promise<void> {
  if (round.state === 'open') throw badInput`round-still-open: The solution comes when the round ends.`;
  await responder.replaceSource(solutionView((await boardOf(game.database, round.id)) as Board, page));
}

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
    throw badInput`not-yours-to-end: Only the member who started this round, or a moderator, can end it.`;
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
  const { database } = game;
  const { responder } = request;
  const round = await roundIn(database, placeOf(request).channel);
  if (!round) throw badInput`no-open-round: This channel has no open round.`;
  const givesNotice = await needsNotice(game, request, round);
  responder.isPrivate = false;
  if (!(await responder.accept())) return;
  const last = (round.match_id !== null && (await stopMatch(database, round.match_id))) || round;
  if (last.state === 'open') await (givesNotice ? endWithNotice : endAtOnce)(game, request, last.id);
  else await responder.show(solutionView((await boardOf(database, last.id)) as Board));
}
