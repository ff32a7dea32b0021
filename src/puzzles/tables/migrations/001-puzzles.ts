import { type Kysely, sql } from 'kysely';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('rounds')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('guild_id', 'text')
    .addColumn('channel_id', 'text')
    .addColumn('starter_id', 'text')
    .addColumn('state', 'text', (column) => column.notNull())
    .addColumn('puzzle', 'text', (column) => column.notNull())
    .addColumn('set_key', 'text', (column) => column.notNull())
    .addColumn('started_at', 'bigint', (column) => column.notNull())
    .addColumn('deadline', 'bigint', (column) => column.notNull())
    .addColumn('places_given', 'integer', (column) => column.notNull())
    .addColumn('post_token', 'text')
    .addColumn('post_token_at', 'bigint', (column) => column.notNull())
    .execute();
  await schema
    .createIndex('one_open_round_a_channel')
    .on('rounds')
    .column('channel_id')
    .unique()
    .where(sql.ref('state'), '=', 'open')
    .execute();
  await schema.createIndex('rounds_by_state').on('rounds').columns(['state', 'deadline']).execute();
  await schema.createIndex('rounds_by_channel').on('rounds').columns(['channel_id', 'started_at']).execute();
  await schema.createIndex('rounds_by_starter').on('rounds').column('starter_id').execute();

  await schema
    .createTable('plays')
    .addColumn('round_id', 'text', (column) => column.notNull().references('rounds.id'))
    .addColumn('user_id', 'text', (column) => column.notNull())
    .addColumn('guild_id', 'text')
    .addColumn('attempts', 'integer', (column) => column.notNull())
    .addColumn('hinted', 'integer', (column) => column.notNull())
    .addColumn('peeked', 'integer', (column) => column.notNull())
    .addColumn('grade', 'text', (column) => column.notNull())
    .addColumn('points', 'integer', (column) => column.notNull())
    .addColumn('place', 'integer')
    .addColumn('answered_at', 'bigint')
    .addPrimaryKeyConstraint('one_play_a_member', ['round_id', 'user_id'])
    .addUniqueConstraint('one_member_a_place', ['round_id', 'place'])
    .execute();
  await schema.createIndex('plays_by_guild').on('plays').columns(['guild_id', 'answered_at']).execute();
  await schema.createIndex('plays_by_user').on('plays').column('user_id').execute();

  await schema
    .createTable('deliveries')
    .addColumn('interaction_id', 'text', (column) => column.primaryKey())
    .addColumn('round_id', 'text', (column) => column.notNull().references('rounds.id'))
    .execute();
  await schema.createIndex('deliveries_by_round').on('deliveries').column('round_id').execute();
}
