// A match has no row of its own. It is the rounds that share a `match_id`, which are all stored at its start.

import { type Round, toRound } from './rounds.ts';
import type { Sql } from './schema.ts';

/** In the order of play. A match that ended early has only the rounds that were played. */
export async function roundsOfMatch(sql: Sql, match: string): Promise<Round[]> {
  const rounds = sql.selectFrom('rounds').selectAll().where('match_id', '=', match);
  return (await rounds.orderBy('match_round').execute()).map(toRound);
}

export async function dropWaitingRounds(sql: Sql, match: string): Promise<void> {
  await sql.deleteFrom('rounds').where('match_id', '=', match).where('state', '=', 'waiting').execute();
}

export interface MatchPlayer {
  readonly user_id: string;
  readonly name: string | null;
  readonly points: number;
}

/** Those who have answered in a match up to and including this round, with the most points first. */
export function matchStandings(sql: Sql, { match_id, match_round }: Round): Promise<MatchPlayer[]> {
  return sql
    .selectFrom('rounds')
    .innerJoin('plays', 'plays.round_id', 'rounds.id')
    .leftJoin('members', (join) =>
      join.onRef('members.user_id', '=', 'plays.user_id').onRef('members.guild_id', '=', 'rounds.guild_id'),
    )
    .select(({ fn }) => ['plays.user_id', 'name', fn.sum<number>('points').as('points')])
    .where('match_id', '=', match_id)
    .where('match_round', '<=', match_round)
    .where('attempts', '>', 0)
    .groupBy(['plays.user_id', 'name'])
    .orderBy(({ fn }) => fn.sum('plays.points'), 'desc')
    .orderBy('plays.user_id')
    .execute();
}
