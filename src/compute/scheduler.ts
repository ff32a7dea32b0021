// A job declares the parts of its answer, and the one scheduler here runs them within the time that there is.

import { LimitError } from '../engine/errors.ts';
import { type Known, known, OUT_OF_TIME, PENDING, required } from './known.ts';

/** Stops work wherever it is, so the engine needs no clock. Node and a browser have different means for that. */
export type Interrupt = <T>(ms: number, work: () => T) => Known<T>;

/** How a part is run. By default it has one turn, with all the time that is left. */
export interface PartOptions {
  readonly mostMs?: number;
  /** Its share of the time that is left, so that later parts have some too. */
  readonly share?: number;
  /** It gets a short turn first, and a long one only after all other parts, so that none of them waits for it. */
  readonly hasTrial?: boolean;
  /** The part is left out unless this holds, which may depend on earlier parts. */
  readonly when?: () => unknown;
  /** It is an extra that `--json` prints too. */
  readonly isInResult?: boolean;
}

export class Part<T = unknown> {
  now: Known<T> = PENDING;
  readonly work: () => T;
  readonly options: PartOptions;

  constructor(work: () => T, options: PartOptions) {
    this.work = work;
    this.options = options;
  }

  /** For the work of a later part. If this one is not known, then nor is that one, for the same reason. */
  get value(): T {
    return required(this.now);
  }

  /** Null for a part that is left out. */
  get ifWanted(): Known<T> | null {
    return !this.options.when || this.options.when() ? this.now : null;
  }
}

/** Declares its parts, and returns a function that makes a report from what they have found so far. */
export type Job<Report> = (scheduler: Scheduler) => () => Report;

export interface Timing {
  readonly timeMs: number;
  readonly interrupt: Interrupt;
  /** Only the result is wanted, and nothing that a view shows beside it. */
  readonly isBare?: boolean;
  /** The least time between two reports from a long part. */
  readonly progressMs?: number;
}

/** How long an answer waits for an extra, unless that says otherwise. */
export const EXTRA_MS = 1000;
const TRIAL_MS = 100;
/** Until a job has taken this long, trials may be longer, so that a nearly quick job needs no second round. */
const FIRST_ROUND_MS = 1000;
const PROGRESS_MS = 1500;
/** A report can be costly, so the work goes on for this many times as long before the next. */
const WORK_PER_REPORT = 10;
/** Work is slow until its code has been compiled, so its pace is judged only after this long, and with a margin. */
const PACE_MS = 500;
const PACE_MARGIN = 2;

export class Scheduler {
  readonly essentials: Part[] = [];
  readonly #extras: Part[] = [];
  readonly #timing: Timing;
  readonly #start = performance.now();
  #publish = (): void => {};
  #publishedAt = this.#start;
  #publishingMs = 0;
  /** Whether a trial was too short, which means that the job will be long. */
  isSlow = false;
  /** About how long the job would have taken, if `keepPace` has ended it. */
  neededMs: number | null = null;

  constructor(timing: Timing) {
    this.#timing = timing;
  }

  /** A part of the answer itself. These run first, in the order in which they are declared. */
  essential<T>(work: () => T, options: PartOptions = {}): Part<T> {
    const part = new Part(work, options);
    this.essentials.push(part);
    return part;
  }

  /** A part that is shown beside the answer. A busy bot answers without it. */
  extra<T>(work: () => T, options: PartOptions = {}): Part<T> {
    const part = new Part(work, { mostMs: EXTRA_MS, ...options });
    if (options.isInResult || !this.#timing.isBare) this.#extras.push(part);
    return part;
  }

  /** A long part calls this often, to have its progress shown now and then. */
  readonly showProgress = (): void => {
    const waitMs = Math.max(this.#timing.progressMs ?? PROGRESS_MS, WORK_PER_REPORT * this.#publishingMs);
    if (performance.now() - this.#publishedAt >= waitMs) this.#publish();
  };

  /** Ends a long part as out of time, once the share of it that is done shows that it cannot finish. */
  keepPace(shareDone: () => number): void {
    const elapsedMs = performance.now() - this.#start;
    if (elapsedMs < PACE_MS || elapsedMs / shareDone() <= PACE_MARGIN * this.#timing.timeMs) return;
    this.neededMs = elapsedMs / shareDone();
    required(OUT_OF_TIME);
  }

  /** Whether no essential part has run out of time. */
  get isSettled(): boolean {
    return this.essentials.every(({ now }) => now !== OUT_OF_TIME);
  }

  get isComplete(): boolean {
    return this.isSettled && this.#extras.every(({ now }) => now !== OUT_OF_TIME);
  }

  /**
   * Runs a job. Its first step may be long too, since that reads the question. What is known goes to `onProgress`
   * before each long turn of an essential part, and once before the extras.
   */
  run<Report>(job: Job<Report>, onProgress?: (soFar: Report) => void): Report {
    const report = required(this.#within(this.#remainingMs, () => job(this)));
    this.#publish = () => {
      const start = performance.now();
      onProgress?.(report());
      this.#publishedAt = performance.now();
      this.#publishingMs = this.#publishedAt - start;
    };
    const unfinished: Part[] = [];
    let previous: Part | undefined;
    for (const part of [...this.essentials, ...this.#extras]) {
      if (!part.ifWanted) continue;
      const isShort = part.options.hasTrial && this.essentials.includes(part);
      if (previous && this.essentials.includes(previous) && !isShort) this.#publish();
      previous = part;
      if (!part.options.hasTrial) part.now = this.#attempt(part, part.options.share ?? 1);
      else if (!this.#passesTrial(part)) unfinished.push(part);
    }
    for (const part of unfinished) {
      this.isSlow = true;
      this.#publish();
      part.now = this.#attempt(part, part === unfinished.at(-1) ? 1 : 1 / 2);
    }
    return report();
  }

  get #remainingMs(): number {
    return this.#timing.timeMs - (performance.now() - this.#start);
  }

  #passesTrial(part: Part): boolean {
    const trialMs = Math.max(TRIAL_MS, (FIRST_ROUND_MS - (performance.now() - this.#start)) / 2);
    const outcome = this.#attempt(part, 1 / 2, trialMs);
    if (outcome !== OUT_OF_TIME) part.now = outcome;
    return outcome !== OUT_OF_TIME;
  }

  #attempt(
    { work, options }: Part,
    share: number,
    mostMs = options.mostMs ?? Number.POSITIVE_INFINITY,
  ): Known<unknown> {
    try {
      return this.#within(Math.min(mostMs, share * this.#remainingMs), work);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return error.code === 'out-of-time' ? OUT_OF_TIME : { known: false, limit: error.message };
    }
  }

  #within<T>(ms: number, work: () => T): Known<T> {
    if (ms === Number.POSITIVE_INFINITY) return known(work());
    return ms > 0 ? this.#timing.interrupt(ms, work) : OUT_OF_TIME;
  }
}
