import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { type DialectAdapter, SqliteAdapter, SqliteDialect } from 'kysely';
import { type Backend, codeOf } from './backend.ts';
import { StoreError, UnusableDatabase } from './errors.ts';

/** SQLite can roll back a change of schema, so a migration that is cut off leaves nothing behind. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

class TransactionalDialect extends SqliteDialect {
  override createAdapter(): DialectAdapter {
    return new TransactionalAdapter();
  }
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
  return {
    dialect: new TransactionalDialect({ database }),
    inspect(): void {
      if (database.pragma('quick_check(1)', { simple: true }) !== 'ok') {
        throw new UnusableDatabase(
          `The database ${path} is corrupt. It was left as it is: restore a backup, or move it away.`,
        );
      }
      const tables = database.prepare("select name from sqlite_schema where type = 'table'").pluck().all();
      if (tables.length > 0 && !tables.includes('kysely_migration')) {
        throw new UnusableDatabase(`The database ${path} belongs to another program. It was left as it is.`);
      }
    },
    schemaName: async () => undefined,
    prepare(): void {
      database.pragma('journal_mode = WAL');
      database.pragma('synchronous = FULL');
      database.pragma('secure_delete = ON');
    },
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
