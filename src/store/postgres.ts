import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  PostgresDialect,
  PostgresDriver,
  type PostgresPool,
  type PostgresPoolClient,
  sql,
} from 'kysely';
import pg from 'pg';
import { type Access, type Backend, errorCodeOf } from './backend.ts';
import { UnusableDatabase } from './errors.ts';
import { type Route, routesTo } from './postgres-tls.ts';

const WAIT_MS = 5000;
const SILENCE_MS: number = 2 * WAIT_MS;

const BAD_CERTIFICATE = /CERT|_SIGNATURE|^ERR_O?SSL|^ERR_TLS/;
/** A wrong user or password, or no such database. PgBouncer has the one code 08P01 for all its refusals. */
const REFUSED = /^(28...|3D000|08P01)$/;

/** Tells a failure that waiting cannot mend from one that it may. */
class Connection extends pg.Client {
  override connect(): Promise<pg.Client>;
  override connect(callback: (error: Error) => void): void;
  override connect(callback?: (error: Error) => void): Promise<pg.Client> | undefined {
    if (!callback) return super.connect();
    super.connect((error: Error) => callback(error && this.#explained(error)));
    return undefined;
  }

  #explained(error: Error): Error {
    const code = errorCodeOf(error);
    const socket = this.connection.stream;
    // `pg` gives its own objections no code, but unlike a lost connection they leave the socket open.
    const isObjection = code === '' && !socket.destroyed && !socket.readableEnded;
    const cure = BAD_CERTIFICATE.test(code)
      ? "Add sslrootcert=PATH with your provider's CA file, or use sslmode=require, which does not check it"
      : REFUSED.test(code) || isObjection
        ? 'Check its user, password, database and sslmode'
        : null;
    if (!cure) return error;
    socket.destroy();
    return new UnusableDatabase(`The database at DATABASE_URL cannot be used: ${error.message}. ${cure}.`, {
      cause: error,
    });
  }
}

/** A connection that stops answering is closed, which also takes it out of its pool. */
function watched(client: pg.PoolClient): PostgresPoolClient {
  async function query(sql: string, parameters: unknown[]): Promise<pg.QueryResult> {
    const giveUp = (): unknown => client.connection.stream.destroy(new Error(`no answer in ${SILENCE_MS / 1000} s`));
    const timer = setTimeout(giveUp, SILENCE_MS);
    return client.query(sql, parameters).finally(() => clearTimeout(timer));
  }
  // After a failed rollback, Kysely asks that the connection be discarded.
  return { query, release: (discard?: boolean) => client.release(discard) } as unknown as PostgresPoolClient;
}

function poolFor(route: Route): pg.Pool {
  const types = new pg.TypeOverrides();
  // Our 64-bit values are times in milliseconds and sums of points, all far below 2^53.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({ ...route, types, Client: Connection, connectionTimeoutMillis: WAIT_MS, keepAlive: true });
  // A lost connection also fails the next query, where it is reported. Unheard, it would end the process.
  return pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
}

/** Connects by the first route that the server accepts, and keeps to that one while it does. */
function poolOver(routes: readonly Route[]): PostgresPool {
  const pools = routes.map(poolFor);
  let [working] = pools;
  return {
    async connect(): Promise<PostgresPoolClient> {
      const refusals: UnusableDatabase[] = [];
      for (const pool of new Set([working, ...pools])) {
        try {
          const client = await pool.connect();
          working = pool;
          return watched(client);
        } catch (error) {
          if (!(error instanceof UnusableDatabase)) throw error;
          refusals.push(error);
        }
      }
      // The server's own word says more than that it has no TLS.
      throw refusals.find(({ cause }) => cause instanceof pg.DatabaseError) ?? refusals[refusals.length - 1];
    },
    end: async () => void (await Promise.all(pools.map((pool) => pool.end()))),
  };
}

const DEADLOCK = '40P01';
const NO_RIGHT = '42501';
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
      errorCodeOf(error) === DEADLOCK ? 'busy' : errorCodeOf(error) === NO_RIGHT ? 'unusable' : 'unavailable',
  };
}
