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

/** For a run with no time limit, in which only a limit can have been in the way. */
export function required<T>(part: Known<T>): T {
  if (part.known) return part.value;
  throw new LimitError(part.limit ?? 'Time ran out.');
}

/** How long an answer waits for each thing that is only shown beside it. */
const EXTRA_MS = 1000;

export interface ClockOptions<Report> {
  publish?(report: Report): void;
  /** Only the answer itself is wanted, and nothing that a view shows beside it. */
  readonly bare?: boolean;
}

/** The time that a job has, and its way of telling what it knows so far. */
export abstract class Clock<Report> {
  /** False once something that was asked for has run out of time. */
  complete = true;
  /** True once the report is worth sending even if it stays incomplete. */
  settled = false;
  /** True once a trial has run out of time, which means that the job will be long. */
  struggling = false;
  readonly publish: (report: Report) => void;
  readonly #bare: boolean;
  readonly #start = performance.now();
  readonly #limitMs: number;

  constructor(limitMs: number, { publish = () => {}, bare = false }: ClockOptions<Report> = {}) {
    this.#limitMs = limitMs;
    this.publish = publish;
    this.#bare = bare;
  }

  get elapsedMs(): number {
    return performance.now() - this.#start;
  }

  get remainingMs(): number {
    return this.#limitMs - this.elapsedMs;
  }

  /** Stops the work wherever it is, so the engine needs no clock. Node and a browser have different means for that. */
  protected abstract interruptAfter<T>(ms: number, work: () => T): Known<T>;

  /** Runs `work` for at most `mostMs`, as a trial that will be repeated if it runs out of time. */
  probe<T>(work: () => T, mostMs: number): Known<T> {
    const ms = Math.min(mostMs, this.remainingMs);
    try {
      if (!(ms > 0)) return OUT_OF_TIME;
      const result = ms === Number.POSITIVE_INFINITY ? known(work()) : this.interruptAfter(ms, work);
      if (!result.known) this.struggling = true;
      return result;
    } catch (error) {
      if (error instanceof LimitError) return { known: false, limit: error.message };
      throw error;
    }
  }

  /** Runs `work` until the deadline, or for at most `mostMs`. */
  attempt<T>(work: () => T, mostMs: number = Number.POSITIVE_INFINITY): Known<T> {
    const result = this.probe(work, mostMs);
    if (result === OUT_OF_TIME) this.complete = false;
    return result;
  }

  /** Attempts something that is only shown beside the answer. */
  extra<T>(work: () => T, mostMs: number = EXTRA_MS): Known<T> {
    return this.#bare ? OUT_OF_TIME : this.attempt(work, mostMs);
  }
}

/** Turns an input into a report, within the time on its clock. Both are plain data, to cross threads. */
export interface Job<Input = unknown, Report = unknown> {
  readonly name: string;
  job(input: Input, clock: Clock<Report>): Report;
}
