import { InputError } from '../../engine/errors.ts';
import { barTo } from '../../puzzles/moves.ts';
import type { Difficulty, Kind } from '../../puzzles/puzzle.ts';
import { leaderboard, type Period, statsOf } from '../../puzzles/records.ts';
import {
  type Board,
  boardOf,
  dailyRound,
  endRound,
  type Maker,
  openRoundIn,
  startRound,
} from '../../puzzles/rounds.ts';
import { findPlay, playsOf } from '../../store/plays.ts';
import { plural } from '../../views/format.ts';
import { BAR_MESSAGES } from '../../views/moves.ts';
import { leaderboardView, statsView } from '../../views/records.ts';
import { roundView, solutionView } from '../../views/round.ts';
import { present } from '../../views/view.ts';
import type { Request } from '../command.ts';
import { canEditPost } from './posts.ts';
import { endEarly } from './presses.ts';

const makerFor =
  ({ services }: Request): Maker =>
  (input) =>
    services.compute.errand({ job: 'makePuzzle', input });

function placeOf({ guild, channel }: Request): { guild: string; channel: string } {
  if (guild === null || channel === null) throw new InputError('That needs a server. `/puzzle daily` works anywhere.');
  return { guild, channel };
}

export async function start(
  request: Request,
  wanted: { kind: Kind; difficulty: Difficulty; minutes: number },
): Promise<void> {
  const { id, user, token, responder, services } = request;
  responder.isPrivate = false;
  const round = await startRound(services.database, makerFor(request), {
    ...wanted,
    ...placeOf(request),
    id,
    starter: user,
    postToken: token,
  });
  if (!round)
    throw new InputError('This channel has an open round already. Play that one, or end it with `/puzzle end`.');
  // A round that nobody can see must not block the channel.
  if (!(await responder.show(roundView({ round, plays: [] })))) await endRound(services.database, id);
}

export async function end(request: Request): Promise<void> {
  const { responder, services } = request;
  const round = await openRoundIn(services.database, placeOf(request).channel);
  if (!round) throw new InputError('This channel has no open round.');
  await endEarly(request, round);
  await services.posts.refresh(round.id);
  if (canEditPost(round)) return responder.tell('The round has ended. Its post shows the solution.');
  responder.isPrivate = false;
  await responder.show(roundView((await boardOf(services.database, round.id)) as Board));
}

/** Each member gets a copy of their own, so that one who is done can see the solution. */
export async function daily(request: Request): Promise<void> {
  const { user, responder, services } = request;
  const round = await dailyRound(services.database, makerFor(request));
  const bar = barTo(round, await services.database.read((sql) => findPlay(sql, round.id, user)));
  const view = bar
    ? solutionView({ round, plays: await services.database.read((sql) => playsOf(sql, round.id)) })
    : roundView({ round, plays: [] });
  const { streaks } = await statsOf(services.database, user, null);
  await responder.show({
    ...view,
    paragraphs: [
      ...present(view.paragraphs),
      bar && BAR_MESSAGES[bar],
      `Your streak: ${plural(streaks.current, 'day')}.`,
    ],
  });
}

export async function showLeaderboard(request: Request, period: Period): Promise<void> {
  const { responder, services } = request;
  responder.isPrivate = false;
  await responder.show(leaderboardView(await leaderboard(services.database, placeOf(request).guild, period), period));
}

export async function showStats({ user, guild, responder, services }: Request): Promise<void> {
  await responder.show(statsView(await statsOf(services.database, user, guild), guild !== null));
}
