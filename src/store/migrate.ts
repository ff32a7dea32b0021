// Kysely's own migrator takes its lock for the session, and that leaks through PgBouncer in transaction mode. This one
// keeps the same record of what has run, so each can follow the other.

import type { Kysely, Migration } from 'kysely';
import type { Backend } from './backend.ts';
import { UnusableDatabase } from './errors.ts';

type Migrations = Readonly<Record<string, Migration>>;
type History = { kysely_migration: { name: string; timestamp: string } };
export type WithHistory = Kysely<History>;

/** The migrations that a database has yet to run, in order. Throws if it has run one that we do not know. */
export async function pendingMigrations(sql: WithHistory, backend: Backend, migrations: Migrations): Promise<string[]> {
  const hasHistory = (await backend.tableNames(sql)).includes('kysely_migration');
  const applied = hasHistory ? await sql.selectFrom('kysely_migration').select('name').execute() : [];
  const unknown = applied.find(({ name }) => !Object.hasOwn(migrations, name));
  if (unknown) {
    throw new UnusableDatabase(
      `The database is from a newer version (it has run ${unknown.name}). It was left as it is: upgrade greedybot.`,
    );
  }
  return Object.keys(migrations).filter((name) => !applied.some((one) => one.name === name));
}

/** Runs in one transaction under the database's own lock, so processes may start together. */
export function migrate(database: WithHistory, backend: Backend, migrations: Migrations): Promise<void> {
  return database.transaction().execute(async (sql) => {
    await backend.lockSchema<History>(sql);
    await sql.schema
      .createTable('kysely_migration')
      .ifNotExists()
      .addColumn('name', 'varchar(255)', (column) => column.notNull().primaryKey())
      .addColumn('timestamp', 'varchar(255)', (column) => column.notNull())
      .execute();
    for (const name of await pendingMigrations(sql, backend, migrations)) {
      await migrations[name].up(sql);
      await sql.insertInto('kysely_migration').values({ name, timestamp: new Date().toISOString() }).execute();
    }
  });
}
