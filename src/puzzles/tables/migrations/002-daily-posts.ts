import type { Kysely } from 'kysely';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .alterTable('rounds')
    .addColumn('duration_ms', 'integer', (column) => column.notNull().defaultTo(120_000))
    .execute();
  await schema
    .alterTable('rounds')
    .addColumn('announced', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();
  await schema.createIndex('rounds_by_guild').on('rounds').column('guild_id').execute();
  await schema
    .alterTable('plays')
    .addColumn('ranked', 'integer', (column) => column.notNull().defaultTo(1))
    .execute();

  await schema
    .createTable('members')
    .addColumn('guild_id', 'text', (column) => column.notNull())
    .addColumn('user_id', 'text', (column) => column.notNull())
    .addColumn('name', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('one_name_a_server', ['guild_id', 'user_id'])
    .execute();
  await schema.createIndex('members_by_user').on('members').column('user_id').execute();

  await schema
    .createTable('allowances')
    .addColumn('user_id', 'text', (column) => column.primaryKey())
    .addColumn('day', 'integer', (column) => column.notNull())
    .addColumn('used', 'integer', (column) => column.notNull())
    .execute();

  await schema
    .createTable('seals')
    .addColumn('round_id', 'text', (column) => column.notNull().references('rounds.id'))
    .addColumn('mark', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('one_seal_a_member', ['round_id', 'mark'])
    .execute();

  await schema
    .createTable('schedules')
    .addColumn('guild_id', 'text', (column) => column.primaryKey())
    .addColumn('channel_id', 'text', (column) => column.notNull())
    .addColumn('time', 'text', (column) => column.notNull())
    .addColumn('zone', 'text', (column) => column.notNull())
    .addColumn('role_id', 'text')
    .addColumn('next_at', 'bigint', (column) => column.notNull())
    .addColumn('tried_at', 'bigint', (column) => column.notNull())
    .addColumn('day', 'integer')
    .addColumn('message_id', 'text')
    .execute();
  await schema.createIndex('schedules_by_time').on('schedules').column('next_at').execute();
}
