import type { Database } from './database.ts';
import { UnusableDatabase } from './errors.ts';
import type { Sql, Tables } from './schema.ts';

/** Each table with its key, and after the tables that it refers to. */
const KEYS = {
  rounds: ['id'],
  plays: ['round_id', 'user_id'],
  deliveries: ['interaction_id'],
} as const satisfies Record<keyof Tables, unknown>;
const BATCH = 1000;

async function copyTable(from: Sql, to: Sql, table: keyof Tables): Promise<number> {
  const ordered = KEYS[table].reduce((query, key) => query.orderBy(key), from.selectFrom(table).selectAll());
  for (let copied = 0; ; copied += BATCH) {
    const rows = await ordered.limit(BATCH).offset(copied).execute();
    if (rows.length > 0) await to.insertInto(table).values(rows).execute();
    if (rows.length < BATCH) return copied + rows.length;
  }
}

/** Copies everything or nothing, into a database that has no rounds yet. Returns the rows copied, by table. */
export function copyDatabase(source: Database, target: Database): Promise<Record<string, number>> {
  return target.write(async (to) => {
    if (await to.selectFrom('rounds').select('id').limit(1).executeTakeFirst()) {
      throw new UnusableDatabase('The target database has rounds already. Nothing was copied.');
    }
    // One transaction on the source gives one consistent picture of it.
    return source.write(async (from) => {
      const counts: Record<string, number> = {};
      for (const table of Object.keys(KEYS) as (keyof Tables)[]) counts[table] = await copyTable(from, to, table);
      return counts;
    });
  });
}
