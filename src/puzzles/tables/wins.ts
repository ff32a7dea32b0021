// A win is not stored. It follows from the points of a match that is over.

import type { Flag, Sql } from './schema.ts';

export interface Win {
  readonly match_id: string;
  readonly own_coins: Flag;
  readonly user_id: string;
  readonly name: string | null;
}

/** The matches of a server that ended since a time, or all that a member played in. */
type Scope = { readonly guild: string; readonly since: number } | { readonly user: string };

/** Players who tie each have a win. */
export async function winsIn(sql: Sql, scope: Scope): Promise<Win[]> {
  const matches = sql.selectFrom('rounds').select('match_id').where('match_id', 'is not', null);
  const wanted =
    'user' in scope
      ? matches.innerJoin('plays', 'plays.round_id', 'rounds.id').where('user_id', '=', scope.user)
      : matches.where('guild_id', '=', scope.guild).where('deadline', '>=', scope.since);
  const totals = await sql
    .selectFrom('rounds')
    .innerJoin('plays', 'plays.round_id', 'rounds.id')
    .leftJoin('members', (join) =>
      join.onRef('members.user_id', '=', 'plays.user_id').onRef('members.guild_id', '=', 'rounds.guild_id'),
    )
    .select(({ fn }) => ['match_id', 'own_coins', 'plays.user_id', 'name', fn.sum<number>('points').as('points')])
    .where('match_id', 'in', wanted)
    .where('match_id', 'not in', matches.where('state', 'in', ['waiting', 'open']))
    .where('no_winner', 'is', null)
    .groupBy(['match_id', 'own_coins', 'plays.user_id', 'name'])
    .having(({ fn }) => fn.sum('plays.points'), '>', 0)
    .$narrowType<{ match_id: string }>()
    .execute();
  const most = new Map<string, number>();
  for (const { match_id, points } of totals) most.set(match_id, Math.max(points, most.get(match_id) ?? 0));
  return totals.filter(({ match_id, points }) => points === most.get(match_id));
}

export async function denyWin(sql: Sql, match: string, reason: 'cut short' | 'erased'): Promise<void> {
  await sql.updateTable('rounds').set({ no_winner: reason }).where('match_id', '=', match).execute();
}

/** Before a member's points are erased, this sees to it that no runner-up inherits their wins. */
export async function retireWins(sql: Sql, user: string): Promise<void> {
  const wins = await winsIn(sql, { user });
  const stillWon = new Set(wins.filter(({ user_id }) => user_id !== user).map(({ match_id }) => match_id));
  for (const { match_id } of wins) if (!stillWon.has(match_id)) await denyWin(sql, match_id, 'erased');
}
