import type { Sql } from './schema.ts';

export interface Standing {
  readonly user_id: string;
  readonly points: number;
  readonly solved: number;
}

export function standings(sql: Sql, guild: string, since: number, count: number): Promise<Standing[]> {
  return sql
    .selectFrom('plays')
    .select(({ fn }) => ['user_id', fn.sum<number>('points').as('points'), fn.countAll<number>().as('solved')])
    .where('guild_id', '=', guild)
    .where('answered_at', '>=', since)
    .where('plays.points', '>', 0)
    .groupBy('user_id')
    .orderBy(({ fn }) => fn.sum('plays.points'), 'desc')
    .orderBy('user_id')
    .limit(count)
    .execute();
}

export interface Result {
  readonly round_id: string;
  readonly guild_id: string | null;
  readonly points: number;
  readonly place: number | null;
}

export function resultsOf(sql: Sql, user: string): Promise<Result[]> {
  return sql
    .selectFrom('plays')
    .select(['round_id', 'guild_id', 'points', 'place'])
    .where('user_id', '=', user)
    .where('attempts', '>', 0)
    .execute();
}
