import type { Kysely } from 'kysely';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  const servers = schema.alterTable('servers');
  await servers.addColumn('chosen_language', 'text').execute();
  await servers.addColumn('own_language', 'text').execute();
}
