import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Dialect, type DialectAdapter, type Driver, SqliteAdapter, SqliteDialect, SqliteDriver } from 'kysely';
import Sqlite from 'libsql';
import { type Backend, codeOf } from './backend.ts';
import { StoreError, UnusableDatabase } from './errors.ts';

/** SQLite can roll back a change of schema, so a migration that is cut off leaves nothing behind. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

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
    override createAdapter(): DialectAdapter {
      return new TransactionalAdapter();
    }
  })({ database: connection });
}

function open(path: string): Sqlite.Database {
  try {
    mkdirSync(dirname(path), { recursive: true });
    // Waiting for a lock here would hold up the event loop, so the caller waits instead.
    return new Sqlite(path, { timeout: 0 });
  } catch (error) {
    throw new UnusableDatabase(`The database ${path} cannot be opened: ${(error as Error).message}.`);
  }
}

export function sqliteBackend(path: string): Backend {
  const database = open(path);
  const fileId = (): bigint | undefined => statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
  const opened = fileId();
  const statements = new Map<string, Sqlite.Statement>();
  function prepare(sql: string): Sqlite.Statement {
    const statement = statements.get(sql) ?? database.prepare(sql);
    statements.set(sql, statement);
    return statement;
  }
  const column = (sql: string): unknown[] => prepare(sql).pluck().all();
  return {
    dialect: dialectOver(database, prepare),
    inspect(): void {
      if (column('pragma quick_check(1)')[0] !== 'ok') {
        throw new UnusableDatabase(
          `The database ${path} is corrupt. It was left as it is: restore a backup, or move it away.`,
        );
      }
      const tables = column("select name from sqlite_schema where type = 'table'");
      if (tables.length > 0 && !tables.includes('kysely_migration')) {
        throw new UnusableDatabase(`The database ${path} belongs to another program. It was left as it is.`);
      }
    },
    schemaName: async () => undefined,
    prepare(): void {
      database.exec('pragma journal_mode = WAL; pragma synchronous = FULL; pragma secure_delete = ON');
    },
    scrub: () => void database.exec('pragma wal_checkpoint(truncate)'),
    requirePresent(): void {
      if (fileId() !== opened)
        throw new StoreError(`The database ${path} was removed or replaced. Put it back, or restart.`);
    },
    classify(error): ReturnType<Backend['classify']> {
      if (/^SQLITE_(BUSY|LOCKED)/.test(codeOf(error))) return 'busy';
      return /^SQLITE_(CORRUPT|NOTADB|READONLY|CANTOPEN)/.test(codeOf(error)) ? 'unusable' : 'unavailable';
    },
  };
}
