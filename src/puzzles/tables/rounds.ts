import type { Puzzle } from '../puzzle.ts';
import { ANNOUNCED, type RoundRow, type Sql } from './schema.ts';

export type Round = Omit<RoundRow, 'puzzle'> & { puzzle: Puzzle };

const toRound = (row: RoundRow): Round => ({ ...row, puzzle: JSON.parse(row.puzzle) });

/** False if the round exists already, or its channel has an open one. */
export async function insertRound(sql: Sql, round: Round): Promise<boolean> {
  const row = { ...round, puzzle: JSON.stringify(round.puzzle) };
  return (
    (await sql
      .insertInto('rounds')
      .values(row)
      .onConflict((conflict) => conflict.doNothing())
      .returning('id')
      .executeTakeFirst()) !== undefined
  );
}

export async function findRound(sql: Sql, id: string): Promise<Round | undefined> {
  const row = await sql.selectFrom('rounds').selectAll().where('id', '=', id).executeTakeFirst();
  return row && toRound(row);
}

/** Every change to a round or its plays starts here, so they take turns on either database. */
export async function lockRound(sql: Sql, id: string): Promise<Round | undefined> {
  const row = await sql
    .updateTable('rounds')
    .set((round) => ({ state: round.ref('state') }))
    .where('id', '=', id)
    .returningAll()
    .executeTakeFirst();
  return row && toRound(row);
}

export async function updateRound(sql: Sql, id: string, changes: Partial<Omit<RoundRow, 'puzzle'>>): Promise<void> {
  await sql.updateTable('rounds').set(changes).where('id', '=', id).execute();
}

export type Post = Pick<Round, 'post_id' | 'post_token' | 'post_token_at'>;

/** Stores how a round's post is reached from now on. A closed round keeps no token. */
export async function savePost(sql: Sql, id: string, post: Post): Promise<void> {
  await sql.updateTable('rounds').set(post).where('id', '=', id).where('state', '!=', 'closed').execute();
}

/** Marks a round's solution as in doubt. True only for the first caller, in whichever process. */
export async function beginAnnouncing(sql: Sql, id: string): Promise<boolean> {
  const unannounced = sql.updateTable('rounds').where('id', '=', id).where('announced', '=', ANNOUNCED.no);
  return (await unannounced.set({ announced: ANNOUNCED.inDoubt }).returning('id').executeTakeFirst()) !== undefined;
}

export async function openRounds(sql: Sql): Promise<Round[]> {
  return (await sql.selectFrom('rounds').selectAll().where('state', '=', 'open').execute()).map(toRound);
}

/** The round that holds a channel: the open one, or between two rounds of a match the next. */
export async function roundHolding(sql: Sql, channel: string): Promise<Round | undefined> {
  const held = sql.selectFrom('rounds').selectAll().where('channel_id', '=', channel);
  const row = await held.where('state', 'in', ['open', 'waiting']).orderBy('match_round').executeTakeFirst();
  return row && toRound(row);
}

/** The rounds that are past their deadline and not yet closed, and the open ones whose post is not confirmed. */
export function dueRounds(sql: Sql, now: number): Promise<Pick<Round, 'id' | 'guild_id'>[]> {
  const rounds = sql.selectFrom('rounds').select(['id', 'guild_id']);
  return rounds
    .where('state', 'in', ['waiting', 'open', 'ended'])
    .where('deadline', '<=', now)
    .union(rounds.where('state', '=', 'open').where('post_id', 'is', null))
    .execute();
}

export async function lastEndedRound(sql: Sql, channel: string): Promise<Round | undefined> {
  const ended = sql
    .selectFrom('rounds')
    .selectAll()
    .where('channel_id', '=', channel)
    .where('state', 'in', ['ended', 'closed']);
  const row = await ended.orderBy('started_at', 'desc').orderBy('id', 'desc').limit(1).executeTakeFirst();
  return row && toRound(row);
}

export async function recentSetKeys(sql: Sql, channel: string, count: number): Promise<string[]> {
  const rows = await sql
    .selectFrom('rounds')
    .select('set_key')
    .where('channel_id', '=', channel)
    .orderBy('started_at', 'desc')
    .limit(count)
    .execute();
  return rows.map((row) => row.set_key);
}

/** Drops what only an open round needs: its token, its deliveries and seals, and members who never played. */
export async function closeRound(sql: Sql, id: string): Promise<void> {
  await updateRound(sql, id, { state: 'closed', post_token: null });
  await sql.deleteFrom('deliveries').where('round_id', '=', id).execute();
  await sql.deleteFrom('seals').where('round_id', '=', id).execute();
  await sql.deleteFrom('plays').where('round_id', '=', id).where('attempts', '=', 0).execute();
}

// A match has no row of its own. It is the rounds that share a `match_id`, which are all stored at its start.

/** In the order of play. A match that ended early has only the rounds that were played. */
export async function roundsOfMatch(sql: Sql, match: string): Promise<Round[]> {
  const rounds = sql.selectFrom('rounds').selectAll().where('match_id', '=', match);
  return (await rounds.orderBy('match_round').execute()).map(toRound);
}

export async function dropWaitingRounds(sql: Sql, match: string, after = 0): Promise<void> {
  const waiting = sql.deleteFrom('rounds').where('match_id', '=', match).where('state', '=', 'waiting');
  await waiting.where('match_round', '>', after).execute();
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
