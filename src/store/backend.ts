import type { Dialect } from 'kysely';

/** What differs between SQLite and PostgreSQL. */
export interface Backend {
  readonly dialect: Dialect;
  /** Throws if the database must not be used. Runs before anything is written to it. */
  inspect(): void;
  /** Runs once the schema is known to be ours. */
  prepare(): void;
  /** Throws if what is written now would be lost. */
  requirePresent(): void;
  /** `busy` is worth another try at once; `unusable` is not worth waiting for. */
  classify(error: unknown): 'busy' | 'unusable' | 'unavailable';
}

export const codeOf = (error: unknown): string => String((error as { code?: unknown } | null)?.code ?? '');
