import type { Piscina } from 'piscina';
import { ByteCache, keyOf } from './cache.ts';
import type { JobResult, Order, WorkerJob } from './job.ts';
import { Lane, type LaneOutcome, startThreads } from './lane.ts';
import type { MemoryPlan } from './memory.ts';
import { refusalError, type StopCause } from './protocol.ts';

export interface ComputeOptions {
  readonly timeLimitMs: number;
  readonly memory: MemoryPlan;
  readonly onError: (error: unknown) => void;
  /** The modules that the threads run. */
  readonly jobFile: string;
  readonly pictureFile: string;
  /** Whether slow questions give way to other work on the machine, as they do unless this is false. */
  readonly lowPriority?: boolean;
}

/** How far the work on a question got. */
export interface Extent {
  /** No part ran out of time. */
  readonly isComplete: boolean;
  /** No essential part did, so the answer is worth sending. */
  readonly isSettled: boolean;
}

export type Outcome<Report> =
  | { readonly status: 'answered'; readonly report: Report }
  /** The thread was ended. `report` is the last that it published. */
  | { readonly status: 'stopped'; readonly cause: StopCause; readonly report?: Report }
  | { readonly status: 'refused'; readonly cause: 'full' | 'one at a time'; readonly retryMs: number };

/** A question that needs longer than this starts again in the slow lane. */
const QUICK_MS = 150;
const GRACE_MS = 750;
const PARTIAL = 'partial ';

const extentOf = (result: JobResult): Extent =>
  'report' in result ? (result.report as Extent) : { isComplete: true, isSettled: true };

interface SlowRun {
  readonly outcome: Promise<LaneOutcome<JobResult>>;
  readonly listeners: Set<(interim: unknown) => void>;
}

/**
 * Runs questions off the event loop. Every question gets a short turn in the quick lane, and only those that need
 * more queue for the slow one. Puzzles and pictures have lanes of their own, so nothing waits behind slow work.
 */
export class Compute {
  readonly lanes: Readonly<Record<'quick' | 'slow' | 'puzzles', Lane<JobResult>> & { pictures: Lane<Uint8Array> }>;
  readonly cache: ByteCache;
  readonly #options: ComputeOptions;
  readonly #pools: Piscina[] = [];
  readonly #quickRuns = new Map<string, Promise<LaneOutcome<JobResult>>>();
  readonly #slowRuns = new Map<string, SlowRun>();
  /** When each member's slow question should be over. */
  readonly #slowMembers = new Map<string, number>();

  constructor(options: ComputeOptions) {
    const { timeLimitMs, jobFile, pictureFile, onError, lowPriority = true } = options;
    const { threads, questionMiB: memoryMiB, cacheMiB, ceilingMiB } = options.memory;
    const start = (count: number, file = jobFile, isLow = false): Piscina => {
      const pool = startThreads({ file, count, memoryMiB, lowPriority: isLow }, onError);
      this.#pools.push(pool);
      return pool;
    };
    const quick = start(threads.quick);
    const ownOrQuick = (count: number, file?: string): Piscina => (count > 0 ? start(count, file) : quick);
    const painters = ownOrQuick(threads.pictures, pictureFile);
    const jobs = { file: jobFile, graceMs: GRACE_MS, memoryMiB };
    this.#options = options;
    this.cache = new ByteCache(cacheMiB * 2 ** 20);
    this.lanes = {
      quick: new Lane(quick, { ...jobs, queue: 200, limitMs: Math.min(QUICK_MS, timeLimitMs) }),
      slow: new Lane(start(threads.slow, jobFile, lowPriority), {
        ...jobs,
        queue: 3 * threads.slow,
        limitMs: timeLimitMs,
        ceilingMiB,
      }),
      puzzles: new Lane(ownOrQuick(threads.puzzles), { ...jobs, queue: 500, limitMs: 2000 }),
      // The queue is short on purpose: under load an answer goes out without its picture instead of waiting.
      pictures: new Lane(painters, { ...jobs, file: pictureFile, queue: 6 * painters.maxThreads, limitMs: 2000 }),
    };
  }

  get memory(): MemoryPlan {
    return this.#options.memory;
  }

  /** `onProgress` hears when the question turns out to be slow, and then each report that it has on the way. */
  async ask<Input, Report extends Extent>(
    { name }: WorkerJob<Input, Report>,
    input: Input,
    member: string,
    onProgress: (interim?: Report) => void = () => {},
  ): Promise<Outcome<Report>> {
    const question: Order = { name, input };
    const key = keyOf(question);
    const cached = this.cache.get(key) as Report | undefined;
    if (cached) return { status: 'answered', report: cached };

    if (!this.#slowRuns.has(key)) {
      const quick = await this.#runQuick(key, question);
      if (!this.#needsMoreTime(quick, member)) return this.#answer(key, quick);
    }
    const busyUntil = this.#slowRuns.has(key) ? undefined : this.#slowMembers.get(member);
    if (busyUntil) return { status: 'refused', cause: 'one at a time', retryMs: busyUntil - Date.now() };
    if (this.#slowRuns.has(key) || !this.lanes.slow.isFull) onProgress();
    const run = this.#slowRuns.get(key) ?? this.#startSlow(key, { ...question, wantsProgress: true }, member);
    run.listeners.add(onProgress as (interim: unknown) => void);
    return this.#answer(key, await run.outcome);
  }

  /** The last answer to a question, if it was cut short and is still in the cache. `ask` would try afresh. */
  lastPartial<Input, Report>({ name }: WorkerJob<Input, Report>, input: Input): Outcome<Report> | undefined {
    return this.cache.get(PARTIAL + keyOf({ name, input })) as Outcome<Report> | undefined;
  }

  /** Runs a puzzle's small job, or throws. */
  async errand<Input, Report>({ name }: WorkerJob<Input, Report>, input: Input): Promise<Report> {
    const outcome = this.#outcome<Report>(await this.lanes.puzzles.run({ name, input }));
    if (outcome.status !== 'answered') throw new Error(`The job "${name}" was ${outcome.status}: ${outcome.cause}.`);
    return outcome.report;
  }

  /** A PNG, or null if drawing it would hold up the answer. */
  async draw(picture: object): Promise<Buffer | null> {
    const key = keyOf(picture);
    const cached = this.cache.get(key) as Uint8Array | undefined;
    if (cached) return Buffer.from(cached);
    const outcome = await this.lanes.pictures.run(picture);
    this.#logFault(outcome);
    if (outcome.status !== 'done') return null;
    this.cache.set(key, outcome.result);
    return Buffer.from(outcome.result);
  }

  /** Resolves once the threads have loaded their code, so that the first asker does not wait for that. */
  async warmUp(picture: object): Promise<void> {
    await Promise.all([this.lanes.quick.run(null), this.draw(picture)]);
  }

  async close(): Promise<void> {
    for (const lane of Object.values(this.lanes)) lane.close();
    await Promise.all(this.#pools.map((pool) => pool.destroy()));
  }

  #runQuick(key: string, question: Order): Promise<LaneOutcome<JobResult>> {
    const run = this.#quickRuns.get(key) ?? this.#remembered(key, this.lanes.quick.run(question), this.#quickRuns);
    this.#quickRuns.set(key, run);
    return run;
  }

  #startSlow(key: string, question: Order, member: string): SlowRun {
    const listeners: SlowRun['listeners'] = new Set();
    const turns = Math.floor(this.lanes.slow.load / this.memory.threads.slow) + 1;
    this.#slowMembers.set(member, Date.now() + turns * this.#options.timeLimitMs);
    const running = this.lanes.slow.run(question, (interim) => {
      for (const listener of listeners) listener(interim);
    });
    const outcome = this.#remembered(key, running, this.#slowRuns).finally(() => this.#slowMembers.delete(member));
    const run = { outcome, listeners };
    this.#slowRuns.set(key, run);
    return run;
  }

  async #remembered(
    key: string,
    running: Promise<LaneOutcome<JobResult>>,
    runs: Map<string, unknown>,
  ): Promise<LaneOutcome<JobResult>> {
    const outcome = await running;
    runs.delete(key);
    if (outcome.status === 'done' && 'report' in outcome.result && extentOf(outcome.result).isComplete)
      this.cache.set(key, outcome.result.report);
    return outcome;
  }

  #needsMoreTime(quick: LaneOutcome<JobResult>, member: string): boolean {
    if (this.#options.timeLimitMs <= QUICK_MS || quick.status === 'full') return false;
    if (quick.status === 'stopped') return quick.cause === 'time';
    const { isComplete, isSettled } = extentOf(quick.result);
    if (isComplete) return false;
    // A verdict never queues for the sake of its extras.
    return !isSettled || (this.lanes.slow.hasIdleThread && !this.#slowMembers.has(member));
  }

  #answer<Report>(key: string, run: LaneOutcome<JobResult>): Outcome<Report> {
    const outcome = this.#outcome<Report>(run);
    if (run.status === 'done' && extentOf(run.result).isComplete) this.cache.delete(PARTIAL + key);
    else if (outcome.status !== 'refused') this.cache.set(PARTIAL + key, outcome);
    return outcome;
  }

  #outcome<Report>(outcome: LaneOutcome<JobResult>): Outcome<Report> {
    this.#logFault(outcome);
    if (outcome.status === 'full') return { status: 'refused', cause: 'full', retryMs: this.#options.timeLimitMs };
    if (outcome.status === 'stopped')
      return { status: 'stopped', cause: outcome.cause, report: outcome.interim as Report | undefined };
    if ('refusal' in outcome.result) throw refusalError(outcome.result);
    return { status: 'answered', report: outcome.result.report as Report };
  }

  #logFault(outcome: LaneOutcome<unknown>): void {
    if (outcome.status === 'stopped' && outcome.error) this.#options.onError(outcome.error);
  }
}
