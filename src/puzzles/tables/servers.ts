import type { ServerRow, Sql } from './schema.ts';

export type Server = ServerRow;

/** A server's row, which is blank until it is first changed. */
export async function findServer(sql: Sql, guild: string): Promise<Server> {
  const row = await sql.selectFrom('servers').selectAll().where('guild_id', '=', guild).executeTakeFirst();
  return (
    row ?? {
      guild_id: guild,
      hosts_role_id: null,
      longest_minutes: null,
      reached_day: null,
      chosen_language: null,
      own_language: null,
    }
  );
}

export async function updateServer(sql: Sql, guild: string, changes: Partial<Server>): Promise<void> {
  const row = { ...changes, guild_id: guild };
  await sql
    .insertInto('servers')
    .values(row)
    .onConflict((conflict) => conflict.column('guild_id').doUpdateSet(row))
    .execute();
}
