import { isDaily, type Streaks, streaksOf } from './daily.ts';
import { hasSolved } from './rules.ts';
import { todayIn } from './schedule.ts';
import { saveName } from './tables/members.ts';
import type { MemberRow, Store } from './tables/schema.ts';
import { resultsOf, type Standing, standings } from './tables/scores.ts';

export const PERIODS = ['month', 'all'] as const;
export type Period = (typeof PERIODS)[number];

const LEADERS = 10;

/** The month is the calendar month in UTC. */
export function leaderboard(database: Store, guild: string, period: Period): Promise<Standing[]> {
  const now = new Date();
  const since = period === 'month' ? Date.UTC(now.getUTCFullYear(), now.getUTCMonth()) : 0;
  return database.read((sql) => standings(sql, guild, since, LEADERS));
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
  const solved = results.filter(hasSolved);
  const total = (some: typeof solved): number =>
    some.reduce((sum, { points, match_id }) => sum + (match_id === null ? points : 0), 0);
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
