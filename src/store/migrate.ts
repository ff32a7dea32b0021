import { type Kysely, type Migration, Migrator } from 'kysely';
import { UnusableDatabase } from './errors.ts';

type Migrations = Readonly<Record<string, Migration>>;

export async function requireKnownFormat<Tables>(
  sql: Kysely<Tables>,
  migrations: Migrations,
  schemaName: string | undefined,
): Promise<void> {
  const tables = await sql.introspection.getTables({ withInternalKyselyTables: true });
  if (!tables.some(({ name, schema }) => name === 'kysely_migration' && schema === schemaName)) return;
  const applied = await (sql as unknown as Kysely<{ kysely_migration: { name: string } }>)
    .selectFrom('kysely_migration')
    .select('name')
    .execute();
  const unknown = applied.find(({ name }) => !Object.hasOwn(migrations, name));
  if (unknown) {
    throw new UnusableDatabase(
      `The database is from a newer version (it has run ${unknown.name}). It was left as it is: upgrade greedybot.`,
    );
  }
}

/** Runs in one transaction under the database's own lock, so processes may start together. */
export async function migrate<Tables>(
  sql: Kysely<Tables>,
  migrations: Migrations,
  schemaName: string | undefined,
): Promise<void> {
  const { error } = await new Migrator({
    db: sql,
    migrationTableSchema: schemaName,
    provider: { getMigrations: async () => migrations },
  }).migrateToLatest();
  if (error) throw error;
}
