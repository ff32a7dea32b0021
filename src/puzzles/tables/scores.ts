import { msg } from '../../language/translate.ts';
import { isDaily, type Streaks, streaksOf } from '../daily.ts';
import { isVote } from '../kinds.ts';
import { hasSolved } from '../points.ts';
import type { Grade } from '../puzzle.ts';
import { todayIn } from '../schedule.ts';
import { saveName } from './plays.ts';
import type { Flag, MemberRow, Sql, Store } from './schema.ts';
import { winsIn } from './wins.ts';

export interface Standing {
  readonly user_id: string;
  readonly name: string | null;
  readonly points: number;
  readonly solved: number;
}

/** Points from a match, or from a host's own coins, count there alone. */
function standings(sql: Sql, guild: string, since: number): Promise<Standing[]> {
  return sql
    .selectFrom('plays')
    .innerJoin('rounds', 'rounds.id', 'plays.round_id')
    .leftJoin('members', (join) =>
      join.onRef('members.user_id', '=', 'plays.user_id').on('members.guild_id', '=', guild),
    )
    .select(({ fn }) => [
      'plays.user_id',
      'name',
      fn.sum<number>('points').as('points'),
      fn.countAll<number>().filterWhere('points', '>', 0).as('solved'),
    ])
    .where('plays.guild_id', '=', guild)
    .where('answered_at', '>=', since)
    .where('match_id', 'is', null)
    .where('own_coins', '=', 0)
    .groupBy(['plays.user_id', 'name'])
    .having(({ fn }) => fn.sum('plays.points'), '>', 0)
    .orderBy(({ fn }) => fn.sum('plays.points'), 'desc')
    .orderBy('plays.user_id')
    .execute();
}

/** The ids of the rounds with this prefix in which someone scored in a server. */
export async function roundsSolvedIn(sql: Sql, guild: string, prefix: string): Promise<string[]> {
  const scored = sql.selectFrom('plays').select('round_id').distinct().where('points', '>', 0);
  const rows = await scored.where('guild_id', '=', guild).where('round_id', 'like', `${prefix}%`).execute();
  return rows.map(({ round_id }) => round_id);
}

export interface Result {
  readonly round_id: string;
  readonly guild_id: string | null;
  readonly points: number;
  readonly place: number | null;
  readonly match_id: string | null;
  readonly own_coins: Flag;
  readonly grade: Grade;
  readonly state: string;
  readonly puzzle: string;
}

function resultsOf(sql: Sql, user: string): Promise<Result[]> {
  return sql
    .selectFrom('plays')
    .innerJoin('rounds', 'rounds.id', 'plays.round_id')
    .select(['round_id', 'plays.guild_id', 'points', 'place', 'match_id', 'own_coins', 'grade', 'state', 'puzzle'])
    .where('user_id', '=', user)
    .where('attempts', '>', 0)
    .execute();
}

export const PERIODS = [msg('month'), msg('all')] as const;
export type Period = (typeof PERIODS)[number];

export interface Winner {
  readonly user_id: string;
  readonly name: string | null;
  readonly wins: number;
}

/** Each list is whole, and has the best first. */
export interface Leaderboard {
  readonly scorers: readonly Standing[];
  readonly winners: readonly Winner[];
}

async function winners(sql: Sql, guild: string, since: number): Promise<Winner[]> {
  const byMember = new Map<string, Winner>();
  for (const { user_id, name, own_coins } of await winsIn(sql, { guild, since }))
    if (!own_coins) byMember.set(user_id, { user_id, name, wins: (byMember.get(user_id)?.wins ?? 0) + 1 });
  return [...byMember.values()].sort((a, b) => b.wins - a.wins || a.user_id.localeCompare(b.user_id));
}

/** The month is the calendar month in UTC. */
export function leaderboard(database: Store, guild: string, period: Period): Promise<Leaderboard> {
  const now = new Date();
  const since = period === 'month' ? Date.UTC(now.getUTCFullYear(), now.getUTCMonth()) : 0;
  return database.read(async (sql) => ({
    scorers: await standings(sql, guild, since),
    winners: await winners(sql, guild, since),
  }));
}

/** Keeps a player's name current, which also gives one to scores that were stored without. */
export function renameIfPlayer(database: Store, member: MemberRow): Promise<void> {
  return database.write(async (sql) => {
    if ((await resultsOf(sql, member.user_id)).some(({ guild_id }) => guild_id === member.guild_id))
      await saveName(sql, member);
  });
}

export interface Stats {
  readonly played: number;
  readonly solved: number;
  readonly firsts: number;
  readonly points: number;
  readonly pointsHere: number;
  readonly streaks: Streaks;
}

export async function statsOf(database: Store, user: string, guild: string | null): Promise<Stats> {
  const results = await database.read((sql) => resultsOf(sql, user));
  const solved = results.filter((one) => hasSolved(one) && !(one.state === 'open' && isVote(JSON.parse(one.puzzle))));
  const total = (some: typeof solved): number =>
    some.reduce((sum, { points, match_id, own_coins }) => sum + (match_id === null && !own_coins ? points : 0), 0);
  return {
    played: results.length,
    solved: solved.length,
    firsts: solved.filter(({ place, round_id }) => place === 1 && !isDaily(round_id)).length,
    points: total(results),
    pointsHere: total(results.filter(({ guild_id }) => guild_id === guild)),
    streaks: streaksOf(
      solved.map(({ round_id }) => round_id),
      (await todayIn(database, guild)).day,
    ),
  };
}

/** It adds up every match that the member played, so it is kept apart from the stats, which each daily puzzle reads. */
export async function matchWinsOf(database: Store, user: string): Promise<number> {
  const wins = await database.read((sql) => winsIn(sql, { user }));
  return wins.filter(({ user_id, own_coins }) => user_id === user && !own_coins).length;
}
