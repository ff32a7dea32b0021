/** The database cannot be used just now. */
export class StoreError extends Error {
  override readonly name: string = 'StoreError';
}

/** Waiting will not help: someone has to mend the database or its setting. */
export class UnusableDatabase extends StoreError {
  override readonly name = 'UnusableDatabase';
}
