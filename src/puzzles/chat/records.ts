import { inviteLink } from '../../bot/application.ts';
import type { Request } from '../../bot/command.ts';
import { InputError } from '../../engine/errors.ts';
import { plural } from '../../replies/format.ts';
import { present } from '../../replies/view.ts';
import { barTo } from '../moves.ts';
import type { Difficulty, Kind } from '../puzzle.ts';
import { leaderboard, type Period, statsOf } from '../records.ts';
import { type Board, boardOf, dailyRound, endRound, openRoundIn, startRound } from '../rounds.ts';
import { findPlay, playsOf } from '../tables/plays.ts';
import { BAR_MESSAGES } from '../views/moves.ts';
import { forgetView, leaderboardView, statsView } from '../views/records.ts';
import { roundView, solutionView } from '../views/round.ts';
import type { Game } from './game.ts';
import { canEditPost } from './posts.ts';
import { endEarly } from './presses.ts';

function placeOf({ guild, channel }: Request): { guild: string; channel: string } {
  if (guild === null || channel === null) throw new InputError('That needs a server. `/puzzle daily` works anywhere.');
  return { guild, channel };
}

export async function start(
  game: Game,
  request: Request,
  wanted: { kind: Kind; difficulty: Difficulty; minutes: number },
): Promise<void> {
  const { id, user, token, responder, services } = request;
  if (request.isForcedPrivate) {
    throw new InputError(
      `A round needs a group, and only you would see it: you installed me for yourself, and this server keeps the replies of such apps private. Someone with Manage Server can add me here: <${inviteLink(services.client.application?.id ?? '')}>. Meanwhile, \`/puzzle daily\` works anywhere.`,
    );
  }
  responder.isPrivate = false;
  const round = await startRound(game.database, game.make, {
    ...wanted,
    ...placeOf(request),
    id,
    starter: user,
    postToken: token,
  });
  if (!round)
    throw new InputError('This channel has an open round already. Play that one, or end it with `/puzzle end`.');
  // A round that nobody can see must not block the channel.
  if (!(await responder.show(roundView({ round, plays: [] })))) await endRound(game.database, id);
}

export async function end(game: Game, request: Request): Promise<void> {
  const { responder } = request;
  const round = await openRoundIn(game.database, placeOf(request).channel);
  if (!round) throw new InputError('This channel has no open round.');
  responder.isPrivate = canEditPost(round);
  if (!(await endEarly(game, request, round, 'reply'))) return;
  await game.posts.refresh(round.id);
  if (responder.isPrivate) return responder.tell('The round has ended. Its post shows the solution.');
  await responder.show(roundView((await boardOf(game.database, round.id)) as Board));
}

/** Each member gets a copy of their own, so that one who is done can see the solution. */
export async function daily(game: Game, request: Request): Promise<void> {
  const { user, responder } = request;
  const round = await dailyRound(game.database, game.make);
  const bar = barTo(round, await game.database.read((sql) => findPlay(sql, round.id, user)));
  const view = bar
    ? solutionView({ round, plays: await game.database.read((sql) => playsOf(sql, round.id)) })
    : roundView({ round, plays: [] });
  const { streaks } = await statsOf(game.database, user, null);
  await responder.show({
    ...view,
    paragraphs: [
      ...present(view.paragraphs),
      bar && BAR_MESSAGES[bar],
      `Your streak: ${plural(streaks.current, 'day')}.`,
    ],
  });
}

export async function showLeaderboard(game: Game, request: Request, period: Period): Promise<void> {
  const { responder } = request;
  responder.isPrivate = false;
  await responder.show(leaderboardView(await leaderboard(game.database, placeOf(request).guild, period), period));
}

export async function showStats(game: Game, { user, guild, responder }: Request): Promise<void> {
  await responder.show(statsView(await statsOf(game.database, user, guild), guild !== null));
}

export async function askToForget({ user, responder }: Request): Promise<void> {
  await responder.show(forgetView(user));
}
