import type { Kysely } from 'kysely';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  const rounds = schema.alterTable('rounds');
  await rounds.addColumn('match_id', 'text').execute();
  await rounds.addColumn('match_round', 'integer', (column) => column.notNull().defaultTo(1)).execute();
  await rounds.addColumn('match_length', 'integer', (column) => column.notNull().defaultTo(1)).execute();
  await rounds.addColumn('match_mixed', 'integer', (column) => column.notNull().defaultTo(0)).execute();
  await rounds.addColumn('post_id', 'text', (column) => column.defaultTo('@original')).execute();
  await schema.createIndex('rounds_by_match').on('rounds').columns(['match_id', 'match_round']).execute();
}
