import type { Sql } from './schema.ts';

export interface Standing {
  readonly user_id: string;
  readonly name: string | null;
  readonly points: number;
  readonly solved: number;
}

/** Points from a match count in that match alone. */
export function standings(sql: Sql, guild: string, since: number, count: number): Promise<Standing[]> {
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
    .groupBy(['plays.user_id', 'name'])
    .having(({ fn }) => fn.sum('plays.points'), '>', 0)
    .orderBy(({ fn }) => fn.sum('plays.points'), 'desc')
    .orderBy('plays.user_id')
    .limit(count)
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
}

export function resultsOf(sql: Sql, user: string): Promise<Result[]> {
  return sql
    .selectFrom('plays')
    .innerJoin('rounds', 'rounds.id', 'plays.round_id')
    .select(['round_id', 'plays.guild_id', 'points', 'place', 'match_id'])
    .where('user_id', '=', user)
    .where('attempts', '>', 0)
    .execute();
}
