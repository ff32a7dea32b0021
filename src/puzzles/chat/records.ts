import type { Request } from '../../bot/command.ts';
import { badInput } from '../../engine/errors.ts';
import { eraseMember, eraseServer } from '../tables/erasure.ts';
import { leaderboard, type Period, renameIfPlayer, statsOf } from '../tables/scores.ts';
import { type Erasure, forgetView, leaderboardView, statsView } from '../views/records.ts';
import { managedPlace } from './daily.ts';
import type { Game } from './game.ts';
import { placeOf } from './rounds.ts';

export async function showLeaderboard({ database }: Game, request: Request, period: Period): Promise<void> {
  const { responder, user, name } = request;
  const { guild } = placeOf(request);
  responder.isPrivate = false;
  // A database that takes no writes can still be read.
  await renameIfPlayer(database, { guild_id: guild, user_id: user, name }).catch(() => {});
  await responder.show(leaderboardView(await leaderboard(database, guild, period), period));
}

export async function showStats(game: Game, { user, guild, responder }: Request): Promise<void> {
  await responder.show(statsView(await statsOf(game.database, user, guild), guild !== null));
}

export async function askToErase(request: Request, erasure: Erasure): Promise<void> {
  if (erasure === 'forget-server') managedPlace(request);
  await request.responder.show(forgetView(erasure, request.user));
}

export async function decideErasure(
  { database }: Game,
  request: Request,
  choice: Erasure | 'keep',
  asker: string,
): Promise<void> {
  const { user, responder } = request;
  if (user !== asker)
    throw badInput`not-your-question: That question was for another member. Use \`/puzzle forget-me\`.`;
  const guild = choice === 'forget-server' && managedPlace(request).guild;
  if (!(await responder.accept('source'))) return;
  if (choice !== 'keep') await database.erase((sql) => (guild ? eraseServer(sql, guild) : eraseMember(sql, user)));
  const title =
    choice === 'keep' ? 'Nothing was erased' : `${guild ? "This server's" : 'Your'} puzzle data has been erased`;
  await responder.replaceSource({ tone: 'plain', title });
}
