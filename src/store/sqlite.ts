import { existsSync, mkdirSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { type Dialect, type Driver, SqliteDialect, SqliteDriver } from 'kysely';
import type Sqlite from 'libsql';
import { type Access, type Backend, errorCodeOf } from './backend.ts';
import { StoreError, UnusableDatabase } from './errors.ts';

/**
 * libsql does not reset a statement that met a lock, and nothing can commit until it is reset. So transactions take
 * their lock first, and statements are kept: running one again resets it.
 */
function dialectOver(database: Sqlite.Database, prepare: (sql: string) => Sqlite.Statement): Dialect {
  const connection = {
    prepare,
    close: () => void database.close(),
    get inTransaction(): boolean {
      return database.inTransaction;
    },
  };
  class LockingDriver extends SqliteDriver {
    override async beginTransaction(): Promise<void> {
      // A commit blocks until the disk answers. A queue of them, run back to back, would make acknowledgements late.
      await nextTurn();
      database.exec('begin immediate');
    }
  }
  return new (class extends SqliteDialect {
    override createDriver(): Driver {
      return new LockingDriver({ database: connection });
    }
  })({ database: connection });
}

/** SQLite is loaded only when it is used. Its native part is not built for every platform, and PostgreSQL does not need it. */
function loadSqlite(): typeof Sqlite {
  try {
    return createRequire(import.meta.url)('libsql');
  } catch (error) {
    const [cause] = (error as Error).message.split('\n');
    throw new UnusableDatabase(`SQLite cannot be loaded on this machine: ${cause}. Use a PostgreSQL DATABASE_URL.`);
  }
}

function open(path: string, access: Access): Sqlite.Database {
  const Connection = loadSqlite();
  try {
    if (access === 'read') {
      // The log is beside the file itself, not beside a link to it.
      const isWhole = !existsSync(`${realpathSync(path)}-wal`);
      // Calling a file immutable keeps SQLite from making a log for it, and from reading one.
      return new Connection(`${pathToFileURL(path)}?mode=ro&immutable=${Number(isWhole)}`);
    }
    mkdirSync(dirname(path), { recursive: true });
    // Waiting for a lock here would hold up the event loop, so the caller waits instead.
    return new Connection(path, { timeout: 0 });
  } catch (error) {
    throw new UnusableDatabase(`The database ${path} cannot be opened: ${(error as Error).message}.`);
  }
}

export function sqliteBackend(path: string, access: Access): Backend {
  const database = open(path, access);
  const fileId = (): bigint | undefined => statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
  const opened = fileId();
  const statements = new Map<string, Sqlite.Statement>();
  function prepare(sql: string): Sqlite.Statement {
    const statement = statements.get(sql) ?? database.prepare(sql);
    statements.set(sql, statement);
    return statement;
  }
  const column = (sql: string): unknown[] => prepare(sql).pluck().all();
  const tableNames = (): string[] => column("select name from sqlite_schema where type = 'table'") as string[];
  return {
    dialect: dialectOver(database, prepare),
    inspect(): void {
      if (column('pragma quick_check(1)')[0] !== 'ok') {
        throw new UnusableDatabase(
          `The database ${path} is corrupt. It was left as it is: restore a backup, or move it away.`,
        );
      }
      const tables = tableNames();
      if (tables.length > 0 && !tables.includes('kysely_migration')) {
        throw new UnusableDatabase(`The database ${path} belongs to another program. It was left as it is.`);
      }
    },
    tableNames: async () => tableNames(),
    // Every transaction here has the whole database to itself.
    lockSchema: async () => {},
    prepare(): void {
      database.exec('pragma journal_mode = WAL; pragma synchronous = FULL; pragma secure_delete = ON');
    },
    scrub: () => void database.exec('pragma wal_checkpoint(truncate)'),
    requirePresent(): void {
      if (fileId() !== opened)
        throw new StoreError(`The database ${path} was removed or replaced. Put it back, or restart.`);
    },
    classify(error): ReturnType<Backend['classify']> {
      if (/^SQLITE_(BUSY|LOCKED)/.test(errorCodeOf(error))) return 'busy';
      return /^SQLITE_(CORRUPT|NOTADB|READONLY|CANTOPEN)/.test(errorCodeOf(error)) ? 'unusable' : 'unavailable';
    },
  };
}
