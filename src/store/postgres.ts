import { CompiledQuery, type DatabaseConnection, type Driver, PostgresDialect, PostgresDriver, sql } from 'kysely';
import { type Backend, codeOf } from './backend.ts';
import { poolOver, WAIT_MS } from './postgres-pool.ts';
import { routesTo } from './postgres-tls.ts';

const [DEADLOCK, NO_RIGHT] = ['40P01', '42501'];

/** PgBouncer refuses settings for a whole connection. The second frees the locks of one that has gone silent. */
const BEGIN = `begin; set local lock_timeout = ${WAIT_MS}; set local idle_in_transaction_session_timeout = ${3 * WAIT_MS}`;

class TimedDriver extends PostgresDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw(BEGIN));
  }
}

export function postgresBackend(url: string): Backend {
  const config = { pool: poolOver(routesTo(url)) };
  return {
    dialect: new (class extends PostgresDialect {
      override createDriver(): Driver {
        return new TimedDriver(config);
      }
    })(config),
    inspect: () => {},
    schemaName: async (db) => (await sql<{ name: string }>`select current_schema() as name`.execute(db)).rows[0].name,
    prepare: () => {},
    scrub: () => {},
    requirePresent: () => {},
    classify: (error) =>
      codeOf(error) === DEADLOCK ? 'busy' : codeOf(error) === NO_RIGHT ? 'unusable' : 'unavailable',
  };
}
