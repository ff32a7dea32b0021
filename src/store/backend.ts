import type { Dialect, Kysely } from 'kysely';

/** A database that is opened to be read is neither migrated nor changed in any other way. */
export type Access = 'read' | 'write';

/** What differs between SQLite and PostgreSQL. */
export interface Backend {
  readonly dialect: Dialect;
  /** Throws if the database must not be used. Runs before anything is written to it. */
  inspect(): void;
  /** Where the database has several schemas, those of the current one. */
  tableNames<Tables>(sql: Kysely<Tables>): Promise<string[]>;
  /** Makes other migrations wait until this transaction ends. */
  lockSchema<Tables>(transaction: Kysely<Tables>): Promise<unknown>;
  /** Runs once the tables are known to be ours. */
  prepare(): void;
  /** Moves the write-ahead log into the database and empties it, since it holds old copies of rows. */
  scrub(): void;
  /** Throws if what is written now would be lost. */
  requirePresent(): void;
  /** `busy` is worth another try at once; `unusable` is not worth waiting for. */
  classify(error: unknown): 'busy' | 'unusable' | 'unavailable';
}

export const errorCodeOf = (error: unknown): string => String((error as { code?: unknown } | null)?.code ?? '');
