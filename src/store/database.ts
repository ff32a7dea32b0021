import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Kysely, type Migration } from 'kysely';
import { type Access, type Backend, errorCodeOf } from './backend.ts';
import { StoreError, UnusableDatabase } from './errors.ts';
import { postgresBackend } from './postgres.ts';
import { sqliteBackend } from './sqlite.ts';

// Kysely's own migrator takes its lock for the session, and that leaks through PgBouncer in transaction mode. This one
// keeps the same record of what has run, so each can follow the other.

type Migrations = Readonly<Record<string, Migration>>;
type History = { kysely_migration: { name: string; timestamp: string } };
export type WithHistory = Kysely<History>;

/** The migrations that a database has yet to run, in order. Throws if it has run one that we do not know. */
async function pendingMigrations(sql: WithHistory, backend: Backend, migrations: Migrations): Promise<string[]> {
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
function migrate(database: WithHistory, backend: Backend, migrations: Migrations): Promise<void> {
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

const LOCK_WAIT_MS = 2000;

export const sqlitePath = (url: string): string =>
  url.startsWith('file:///') ? fileURLToPath(url) : url.replace(/^file:/, '');

/** What a database holds. */
export interface Schema<Tables> {
  /** By name, in order. Only ever add to them: databases in use have run what is there. */
  readonly migrations: Readonly<Record<string, Migration>>;
  /** Each table with its key, and after the tables that it refers to. */
  readonly keys: { readonly [Name in keyof Tables]: readonly (keyof Tables[Name] & string)[] };
  /** For a health check: a cheap read, and a write that changes nothing. */
  read(sql: Kysely<Tables>): Promise<unknown>;
  write(sql: Kysely<Tables>): Promise<unknown>;
}

/** SQLite or PostgreSQL. Every failure comes out as a `StoreError`, and the next call tries afresh. */
export class Database<Tables> {
  readonly schema: Schema<Tables>;
  readonly #access: Access;
  readonly #backend: Backend;
  readonly #sql: Kysely<Tables>;
  #migrated: Promise<void> | undefined;
  #lastWriteFailed = false;

  constructor(url: string, schema: Schema<Tables>, access: Access = 'write') {
    this.#access = access;
    this.schema = schema;
    this.#backend = url.startsWith('file:') ? sqliteBackend(sqlitePath(url), access) : postgresBackend(url, access);
    this.#sql = new Kysely({ dialect: this.#backend.dialect });
  }

  /** Checks the database and brings its schema up to date. */
  ready(): Promise<void> {
    this.#migrated ??= this.#patiently(async () => {
      const sql = this.#sql as unknown as WithHistory;
      const backend = this.#backend;
      const { migrations } = this.schema;
      backend.inspect();
      const pending = await pendingMigrations(sql, backend, migrations);
      if (this.#access === 'read') return;
      backend.prepare();
      if (pending.length > 0) await migrate(sql, backend, migrations);
    }).catch((error: unknown) => {
      this.#migrated = undefined;
      throw error;
    });
    return this.#migrated;
  }

  async read<T>(work: (sql: Kysely<Tables>) => Promise<T>): Promise<T> {
    await this.ready();
    return this.#patiently(() => work(this.#sql));
  }

  /** A database of an older format that is only read may lack some of the schema's tables. */
  tableNames(): Promise<string[]> {
    return this.read((sql) => this.#backend.tableNames(sql));
  }

  /** One transaction, which is on disk when this resolves. `work` may be run again. */
  async write<T>(work: (sql: Kysely<Tables>) => Promise<T>): Promise<T> {
    try {
      const result = await this.read((sql) => sql.transaction().execute(work));
      this.#lastWriteFailed = false;
      return result;
    } catch (error) {
      this.#lastWriteFailed = true;
      throw error;
    }
  }

  /** A locked or full database can still be read, so after a failed write this tries one. */
  async isHealthy(): Promise<boolean> {
    const probe = this.#lastWriteFailed ? this.write(this.schema.write) : this.read(this.schema.read);
    return probe.then(
      () => true,
      () => false,
    );
  }

  /** A write that deletes people's data, of which SQLite's files then keep no copy. */
  async erase(work: (sql: Kysely<Tables>) => Promise<void>): Promise<void> {
    await this.write(work);
    await this.#scrub();
  }

  async close(): Promise<void> {
    // libsql closes its file only when the collector runs, which leaves the log behind.
    if (this.#access === 'write') await this.#migrated?.then(() => this.#scrub()).catch(() => {});
    await this.#sql.destroy();
  }

  /** Holds the connection meanwhile, so that no transaction is open. */
  #scrub(): Promise<void> {
    return this.#patiently(() => this.#sql.connection().execute(async () => this.#backend.scrub()));
  }

  async #patiently<T>(work: () => Promise<T>): Promise<T> {
    const deadline = Date.now() + LOCK_WAIT_MS;
    for (;;) {
      try {
        this.#backend.requirePresent();
        return await work();
      } catch (error) {
        if (this.#backend.classify(error) !== 'busy' || Date.now() > deadline) throw this.#explain(error);
        await sleep(10 + 30 * Math.random());
      }
    }
  }

  #explain(error: unknown): StoreError {
    if (error instanceof StoreError) return error;
    const cause = (error as Error).message || errorCodeOf(error);
    if (this.#backend.classify(error) !== 'unusable')
      return new StoreError(`The database is not available: ${cause}.`, { cause: error });
    const fault = /CORRUPT|NOTADB/.test(errorCodeOf(error)) ? 'is corrupt' : 'cannot be used';
    return new UnusableDatabase(`The database at DATABASE_URL ${fault}: ${cause}. It was left as it is.`, {
      cause: error,
    });
  }
}
