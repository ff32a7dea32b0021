import type { Request } from '../../bot/command.ts';
import { badInput, type InputError } from '../../engine/errors.ts';
import { inLanguage } from '../../language/in-node.ts';
import { either, plural, spokenLanguage } from '../../language/translate.ts';
import type { Page } from '../../replies/fit.ts';
import type { View } from '../../replies/view.ts';
import { POSING } from '../jobs.ts';
import { type NewRound, type Setup, startRound } from '../new-rounds.ts';
import { splitSets } from '../own-sets.ts';
import { DEFAULT_MINUTES, type Puzzle } from '../puzzle.ts';
import { type Board, boardOf, endRound, roundIn, stopMatch } from '../rounds.ts';
import type { Round } from '../tables/rounds.ts';
import { ANNOUNCED } from '../tables/schema.ts';
import { roundView, solutionView } from '../views/round.ts';
import type { Game } from './game.ts';
import { publicLanguage, showIn } from './language.ts';
import { inviteIn, isInCharge, placeOf } from './place.ts';
import { requireMayStart } from './settings.ts';

function channelIsTaken(request: Request, round?: Round): InputError {
  const mayEnd = round && isInCharge(request, round);
  return badInput`channel-taken: This channel has a match or an open round already. Join in, or ${either(mayEnd, 'end it with `/puzzle end`', 'wait until it is over')}.`;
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
  const holder = await roundIn(database, channel);
  if (holder || starting.has(channel)) throw channelIsTaken(request, holder);
  starting.add(channel);
  try {
    if (!(await request.responder.accept())) return null;
    requireAudience(request);
    const round = await startRound(database, make, wanted);
    if (!round) throw channelIsTaken(request);
    return round;
  } finally {
    starting.delete(channel);
  }
}

async function ownPuzzles(
  { services }: Request,
  sets: readonly string[],
  { kind, difficulty }: Setup,
): Promise<Puzzle[]> {
  const puzzles: Puzzle[] = [];
  for (const [index, text] of sets.entries())
    puzzles.push(await services.compute.errand(POSING, { text, kind, difficulty, index }));
  return puzzles;
}

/** What `/puzzle start` is given. */
export interface Wanted extends Partial<Setup> {
  readonly generators?: string;
}

export async function start(game: Game, request: Request, wanted: Wanted): Promise<void> {
  const { id, user, token, responder } = request;
  const place = placeOf(request);
  const sets = wanted.generators === undefined ? undefined : splitSets(wanted.generators);
  const { difficulty = 'easy', minutes = DEFAULT_MINUTES[difficulty], rounds = sets?.length ?? 1 } = wanted;
  if (sets && sets.length !== rounds)
    throw badInput`rounds-and-sets: Each set is one round, and you gave ${plural(sets.length, '# set')} for ${plural(rounds, '# round')}. Leave \`rounds\` out.`;
  const setup = { kind: wanted.kind ?? (rounds > 1 ? 'mixed' : 'beat'), difficulty, minutes, rounds };
  responder.isPrivate = false;
  await requireMayStart(game, request, place.guild, rounds * minutes);
  const language = await publicLanguage(game, request);
  const round = await acceptAndStore(game, request, {
    ...setup,
    ...place,
    own: sets && (await ownPuzzles(request, sets, setup)),
    id,
    starter: user,
    postToken: token,
  });
  if (!round) return;
  if ((await showIn(language, request, () => roundView({ round, plays: [] }))) && !responder.isPrivate) return;
  // A round that nobody can see must not block the channel.
  await stopMatch(game.database, id);
  await endRound(game.database, id, ANNOUNCED.yes);
  requireAudience(request);
}
async function replacePressed(game: Game, request: Request, view: () => View): Promise<void> {
  const language = request.isFromPublicMessage ? await publicLanguage(game, request) : spokenLanguage();
  await inLanguage(language, () => request.responder.replaceSource(view()));
}

/** Puts the round as it now stands on the pressed post, which works however old the post is. */
export async function rewritePost(game: Game, request: Request, id: string): Promise<void> {
  const board = (await boardOf(game.database, id)) as Board;
  await replacePressed(game, request, () => roundView(board));
}

export async function endedBoard({ database }: Game, round: Round): Promise<Board> {
  if (round.state === 'open') throw badInput`round-still-open: The solution comes when the round ends.`;
  return (await boardOf(database, round.id)) as Board;
}

export async function turnSolution(game: Game, request: Request, round: Round, page: Page): Promise<void> {
  const board = await endedBoard(game, round);
  await replacePressed(game, request, () => solutionView(board, page));
}
