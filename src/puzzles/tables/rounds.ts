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

/** Stores the token with which a round's post can be edited from now on. A closed round needs none. */
export async function savePost(sql: Sql, id: string, post: Pick<Round, 'post_token' | 'post_token_at'>): Promise<void> {
  await sql.updateTable('rounds').set(post).where('id', '=', id).where('state', '!=', 'closed').execute();
}

/** Marks a round's solution as in doubt. True only for the first caller, in whichever process. */
export async function beginAnnouncing(sql: Sql, id: string): Promise<boolean> {
  const unannounced = sql.updateTable('rounds').where('id', '=', id).where('announced', '=', ANNOUNCED.no);
  return (await unannounced.set({ announced: ANNOUNCED.inDoubt }).returning('id').executeTakeFirst()) !== undefined;
}

/** All that are open, or the one in a channel. */
export async function openRounds(sql: Sql, channel?: string): Promise<Round[]> {
  const open = sql.selectFrom('rounds').selectAll().where('state', '=', 'open');
  return (await (channel ? open.where('channel_id', '=', channel) : open).execute()).map(toRound);
}

/** The rounds that are past their deadline and not yet closed. */
export function dueRounds(sql: Sql, now: number): Promise<Pick<Round, 'id' | 'guild_id'>[]> {
  return sql
    .selectFrom('rounds')
    .select(['id', 'guild_id'])
    .where('state', 'in', ['open', 'ended'])
    .where('deadline', '<=', now)
    .execute();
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
