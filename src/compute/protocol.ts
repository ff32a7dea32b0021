import { InputError, isRefusal, LimitError, resultOrRefusal } from '../engine/errors.ts';

/** What a lane sends to a worker. */
export interface Task<Work = unknown> {
  readonly id: number;
  readonly work: Work;
  readonly limitMs: number;
  readonly memoryMiB: number;
}

/** What a worker sends while it works: first that it has started, then each interim result. */
export interface Notice {
  readonly id: number;
  readonly interim?: unknown;
}

/** Why a worker was ended before it had answered. */
export type StopCause = 'time' | 'memory' | 'crash' | 'shutdown';

/** An `InputError` or a `LimitError` as data, since an error loses its class between threads. */
export interface SentRefusal {
  readonly refusal: string;
  readonly code: string;
  readonly isLimit: boolean;
}

export function catchRefusal<Result>(work: () => Result): Result | SentRefusal {
  const result = resultOrRefusal(work);
  if (!isRefusal(result)) return result;
  return { refusal: result.message, code: result.code, isLimit: result instanceof LimitError };
}

/** The result of `catchRefusal`, or else the error that it caught. */
export function orThrow<Result extends object>(sent: Result | SentRefusal): Result {
  if (!('refusal' in sent)) return sent;
  throw new (sent.isLimit ? LimitError : InputError)(sent.refusal, { code: sent.code });
}

/**
 * Piscina first tries to load a worker with `require`. On Node 20, ending a thread while it loads an ES module that
 * way aborts the whole process. Without the feature, Piscina falls back on `import`, which can be ended safely.
 */
export const THREAD_FLAGS: string[] = ['--no-experimental-require-module'];
