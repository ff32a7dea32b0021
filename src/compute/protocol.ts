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
export interface Refusal {
  readonly refusal: string;
  readonly isLimit: boolean;
}

export function catchRefusal<Result>(work: () => Result): Result | Refusal {
  const result = resultOrRefusal(work);
  return isRefusal(result) ? { refusal: result.message, isLimit: result instanceof LimitError } : result;
}

export const refusalError = ({ refusal, isLimit }: Refusal): Error => new (isLimit ? LimitError : InputError)(refusal);
