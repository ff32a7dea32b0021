import type { Kysely } from 'kysely';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  const rounds = schema.alterTable('rounds');
  await rounds.addColumn('own_coins', 'integer', (column) => column.notNull().defaultTo(0)).execute();
  await rounds.addColumn('no_winner', 'text').execute();

  const plays = schema.alterTable('plays');
  await plays.addColumn('grades', 'text').execute();
  await plays.addColumn('share_id', 'text').execute();

  await schema
    .createTable('servers')
    .addColumn('guild_id', 'text', (column) => column.primaryKey())
    .addColumn('hosts_role_id', 'text')
    .addColumn('longest_minutes', 'integer')
    .addColumn('reached_day', 'integer')
    .execute();
}
