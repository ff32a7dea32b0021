import { LimitError } from './errors.ts';

/** Computes a value when it is first asked for. A limit is remembered too. An interrupted computation leaves nothing behind. */
export function lazy<T>(compute: () => T): () => T {
  let cell: { value: T } | LimitError | undefined;
  return () => {
    try {
      cell ??= { value: compute() };
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      cell = error;
    }
    if (cell instanceof LimitError) throw cell;
    return cell.value;
  };
}
