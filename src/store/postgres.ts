import { CompiledQuery, type DatabaseConnection, type Driver, PostgresDialect, PostgresDriver, sql } from 'kysely';
import { type Access, type Backend, codeOf } from './backend.ts';
import { poolOver, WAIT_MS } from './postgres-pool.ts';
import { routesTo } from './postgres-tls.ts';

const [DEADLOCK, NO_RIGHT] = ['40P01', '42501'];
/** Any number will do, if no other program on the database uses it. */
const MIGRATION_LOCK = 241_210_884;

/** A reader sees the whole database as it was at one moment. */
const BEGIN: Record<Access, string> = { read: 'begin isolation level repeatable read, read only', write: 'begin' };
/** PgBouncer refuses settings for a whole connection. The second frees the locks of one that has gone silent. */
const TIMEOUTS = `set local lock_timeout = ${WAIT_MS}; set local idle_in_transaction_session_timeout = ${3 * WAIT_MS}`;

const TABLES = sql<{ name: string }>`select tablename as name from pg_tables where schemaname = current_schema()`;

export function postgresBackend(url: string, access: Access): Backend {
  const config = { pool: poolOver(routesTo(url)) };
  class TimedDriver extends PostgresDriver {
    override async beginTransaction(connection: DatabaseConnection): Promise<void> {
      await connection.executeQuery(CompiledQuery.raw(`${BEGIN[access]}; ${TIMEOUTS}`));
    }
  }
  return {
    dialect: new (class extends PostgresDialect {
      override createDriver(): Driver {
        return new TimedDriver(config);
      }
    })(config),
    inspect: () => {},
    tableNames: async (db) => (await TABLES.execute(db)).rows.map(({ name }) => name),
    lockSchema: (transaction) => sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(transaction),
    prepare: () => {},
    scrub: () => {},
    requirePresent: () => {},
    classify: (error) =>
      codeOf(error) === DEADLOCK ? 'busy' : codeOf(error) === NO_RIGHT ? 'unusable' : 'unavailable',
  };
}
