import type { Request } from '../../bot/command.ts';
import { badInput } from '../../engine/errors.ts';
import { t } from '../../language/translate.ts';
import { eraseMember, eraseServer } from '../tables/erasure.ts';
import type { Round } from '../tables/rounds.ts';
import { leaderboard, matchWinsOf, PERIODS, type Period, renameIfPlayer, statsOf } from '../tables/scores.ts';
import { type Erasure, forgetView, leaderboardRanking, leaderboardView, statsView } from '../views/records.ts';
import { type Ranking, rankingOf, rankingView } from '../views/standings.ts';
import type { Game } from './game.ts';
import { publicLanguage, showIn } from './language.ts';
import { managedPlace, placeOf } from './place.ts';
import { endedBoard } from './rounds.ts';

export async function showLeaderboard(game: Game, request: Request, period: Period): Promise<void> {
  const { database } = game;
  const { responder, user, name } = request;
  const { guild } = placeOf(request);
  responder.isPrivate = false;
  // A database that takes no writes can still be read.
  await renameIfPlayer(database, { guild_id: guild, user_id: user, name }).catch(() => {});
  const board = await leaderboard(database, guild, period);
  await showIn(await publicLanguage(game, request), request, () => leaderboardView(board, period));
}

export async function showStats({ database }: Game, { user, guild, responder }: Request): Promise<void> {
  const boards =
    guild === null
      ? []
      : await Promise.all(PERIODS.map(async (period) => [period, await leaderboard(database, guild, period)] as const));
  const stats = { ...(await statsOf(database, user, guild)), wins: await matchWinsOf(database, user) };
  await responder.show(statsView(stats, user, boards));
}

/** Each member turns the pages of a copy of their own. */
async function showRanking({ responder, isFromPublicMessage }: Request, ranking: Ranking, page: number): Promise<void> {
  const view = rankingView(ranking, page);
  await (isFromPublicMessage ? responder.show(view) : responder.replaceSource(view));
}

export async function showLeaders({ database }: Game, request: Request, period: Period, page: number): Promise<void> {
  const board = await leaderboard(database, placeOf(request).guild, period);
  await showRanking(request, leaderboardRanking(board, period, request.user), page);
}

export async function showStandings(game: Game, request: Request, round: Round, page: number): Promise<void> {
  await showRanking(request, rankingOf(await endedBoard(game, round), request.user), page);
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
    choice === 'keep'
      ? t`Nothing was erased`
      : guild
        ? t`This server's puzzle data has been erased`
        : t`Your puzzle data has been erased`;
  await responder.replaceSource({ tone: 'plain', title });
}
