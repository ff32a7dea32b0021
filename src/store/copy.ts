import type { Kysely } from 'kysely';
import type { Database } from './database.ts';
import { UnusableDatabase } from './errors.ts';

/** Tables of any names and columns. */
type AnyTables = Record<string, Record<string, unknown>>;

const BATCH = 1000;

async function copyTable(
  from: Kysely<AnyTables>,
  to: Kysely<AnyTables>,
  table: string,
  keys: readonly string[],
): Promise<number> {
  const ordered = keys.reduce((query, key) => query.orderBy(key), from.selectFrom(table).selectAll());
  for (let copied = 0; ; copied += BATCH) {
    const rows = await ordered.limit(BATCH).offset(copied).execute();
    if (rows.length > 0) await to.insertInto(table).values(rows).execute();
    if (rows.length < BATCH) return copied + rows.length;
  }
}

async function requireNoRows(sql: Kysely<AnyTables>, tables: readonly string[]): Promise<void> {
  for (const table of tables) {
    if (await sql.selectFrom(table).selectAll().limit(1).executeTakeFirst())
      throw new UnusableDatabase(`The target database has ${table} already. Nothing was copied.`);
  }
}

/** For a look at a target before it is opened for writing, which would migrate it. */
export async function requireEmpty<Tables>(database: Database<Tables>): Promise<void> {
  const target = database as unknown as Database<AnyTables>;
  const present = await target.tableNames();
  const tables = Object.keys(target.schema.keys).filter((table) => present.includes(table));
  await target.read((sql) => requireNoRows(sql, tables));
}

/**
 * Copies everything or nothing, into a database that has no rows yet. Returns the rows copied, by table. A source of an
 * older format is read as it is: its rows get the defaults of the columns that it lacks, just as in a migration.
 */
export async function copyDatabase<Tables>(
  ...both: [source: Database<Tables>, target: Database<Tables>]
): Promise<Record<string, number>> {
  const [source, target] = both as unknown as Database<AnyTables>[];
  const tables = Object.entries(source.schema.keys);
  const present = await source.tableNames();
  if (!tables.some(([table]) => present.includes(table)))
    throw new UnusableDatabase("The source database has none of greedybot's tables. Nothing was copied.");
  return target.write(async (to) => {
    await requireNoRows(to, Object.keys(source.schema.keys));
    // One transaction on the source gives one consistent picture of it.
    return source.write(async (from) => {
      const counts: Record<string, number> = {};
      for (const [table, keys] of tables)
        counts[table] = present.includes(table) ? await copyTable(from, to, table, keys) : 0;
      return counts;
    });
  });
}
