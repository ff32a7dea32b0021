import { type Migration, Migrator } from 'kysely';
import { UnusableDatabase } from './errors.ts';
import * as puzzles from './migrations/001-puzzles.ts';
import type { Sql } from './schema.ts';

/** Only ever add to this list: databases in use have run what is here. */
const MIGRATIONS: Record<string, Migration> = { '001-puzzles': puzzles };

export async function requireKnownFormat(sql: Sql, schemaName: string | undefined): Promise<void> {
  const tables = await sql.introspection.getTables({ withInternalKyselyTables: true });
  if (!tables.some(({ name, schema }) => name === 'kysely_migration' && schema === schemaName)) return;
  const applied = await sql
    .withTables<{ kysely_migration: { name: string } }>()
    .selectFrom('kysely_migration')
    .select('name')
    .execute();
  const unknown = applied.find(({ name }) => !Object.hasOwn(MIGRATIONS, name));
  if (unknown) {
    throw new UnusableDatabase(
      `The database is from a newer version (it has run ${unknown.name}). It was left as it is: upgrade greedybot.`,
    );
  }
}

/** Runs in one transaction under the database's own lock, so processes may start together. */
export async function migrate(sql: Sql, schemaName: string | undefined): Promise<void> {
  const { error } = await new Migrator({
    db: sql,
    migrationTableSchema: schemaName,
    provider: { getMigrations: async () => MIGRATIONS },
  }).migrateToLatest();
  if (error) throw error;
}
