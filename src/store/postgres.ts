import { PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { type Backend, codeOf } from './backend.ts';

const WAIT_MS = 5000;
const DEADLOCK = '40P01';
/** A wrong user or password, no such database, or no right to it. */
const MISCONFIGURED = /^(28...|3D000|42501)$/;

export function postgresBackend(connectionString: string): Backend {
  const types = new pg.TypeOverrides();
  // Our 64-bit values are times in milliseconds and sums of points, all far below 2^53.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    connectionTimeoutMillis: WAIT_MS,
    query_timeout: 2 * WAIT_MS,
    lock_timeout: WAIT_MS,
  });
  // A lost connection also fails the next query, where it is reported. Unheard, it would end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  return {
    dialect: new PostgresDialect({ pool }),
    inspect: () => {},
    schemaName: async (db) => (await sql<{ name: string }>`select current_schema() as name`.execute(db)).rows[0].name,
    prepare: () => {},
    scrub: () => {},
    requirePresent: () => {},
    classify: (error) =>
      codeOf(error) === DEADLOCK ? 'busy' : MISCONFIGURED.test(codeOf(error)) ? 'unusable' : 'unavailable',
  };
}
