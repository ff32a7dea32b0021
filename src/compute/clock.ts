import { createContext, Script } from 'node:vm';
import { LimitError } from '../engine/errors.ts';

/** A part of an answer. Not knowing is a case of its own, so it can never be mistaken for a result. */
export type Known<T> = { readonly known: true; readonly value: T } | Unknown;

export interface Unknown {
  readonly known: false;
  /** The limit that was in the way, or null if time ran out. */
  readonly limit: string | null;
}

export const OUT_OF_TIME: Unknown = { known: false, limit: null };
export const known = <T>(value: T): Known<T> => ({ known: true, value });
export const valueIfKnown = <T>(part: Known<T> | null): T | undefined => (part?.known ? part.value : undefined);

const sandbox: { work?: () => unknown } = createContext({});
const callWork = new Script('work()');

/** V8 stops the script wherever it is, so the engine needs no clock and no checkpoints. */
function interruptAfter<T>(ms: number, work: () => T): T {
  if (ms === Number.POSITIVE_INFINITY) return work();
  sandbox.work = work;
  try {
    return callWork.runInContext(sandbox, { timeout: Math.ceil(ms) });
  } finally {
    sandbox.work = undefined;
  }
}

/** The time that a job has, and its way of telling what it knows so far. */
export class Clock<Report> {
  /** False once something that was asked for has run out of time. */
  complete = true;
  /** True once the report is worth sending even if it stays incomplete. */
  settled = false;
  readonly publish: (report: Report) => void;
  readonly #deadline: number;

  constructor(limitMs: number, publish: (report: Report) => void = () => {}) {
    this.#deadline = performance.now() + limitMs;
    this.publish = publish;
  }

  get remainingMs(): number {
    return this.#deadline - performance.now();
  }

  /** Runs `work` for at most `mostMs`, as a trial that will be repeated if it runs out of time. */
  probe<T>(work: () => T, mostMs: number): Known<T> {
    const ms = Math.min(mostMs, this.remainingMs);
    try {
      return ms > 0 ? known(interruptAfter(ms, work)) : OUT_OF_TIME;
    } catch (error) {
      if (error instanceof LimitError) return { known: false, limit: error.message };
      if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return OUT_OF_TIME;
      throw error;
    }
  }

  /** Runs `work` until the deadline, or for at most `mostMs`. */
  attempt<T>(work: () => T, mostMs: number = Number.POSITIVE_INFINITY): Known<T> {
    const result = this.probe(work, mostMs);
    if (result === OUT_OF_TIME) this.complete = false;
    return result;
  }
}
