import type { Piscina } from 'piscina';
import { spokenLanguage } from '../language/translate.ts';
import { ByteCache, keyOf } from './cache.ts';
import type { Order, WorkerJob } from './job.ts';
import { Lane, type Outcome, startThreads } from './lane.ts';
import type { MemoryPlan } from './memory.ts';
import { orThrow } from './protocol.ts';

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

/** A question that needs longer than this starts again in the slow lane. */
const QUICK_MS = 150;
const GRACE_MS = 750;

const isComplete = (outcome: Outcome<Extent>): boolean => outcome.status === 'answered' && outcome.report.isComplete;

export interface Asker<Report> {
  readonly member: string;
  /** Whether the last answer will do, even if that was cut short. */
  readonly takesLast: boolean;
  /** Hears when the question turns out to be slow, and then each report that it has on the way. */
  onProgress(interim?: Report): void;
}

interface SlowRun {
  readonly outcome: Promise<Outcome<Extent>>;
  readonly askers: Set<Asker<Extent>>;
}

/**
 * Runs questions off the event loop. Every question gets a short turn in the quick lane, and only those that need
 * more queue for the slow one. Puzzles and pictures have lanes of their own, so nothing waits behind slow work.
 */
export class Compute {
  readonly lanes: Readonly<Record<'quick' | 'slow' | 'puzzles' | 'pictures', Lane>>;
  readonly cache: ByteCache;
  readonly #options: ComputeOptions;
  readonly #pools: Piscina[] = [];
  readonly #quickRuns = new Map<string, Promise<Outcome<Extent>>>();
  readonly #latestOf = new Map<string, Promise<unknown>>();
  readonly #slowRuns = new Map<string, SlowRun>();
  /** When each member's slow question should be over. */
  readonly #slowMembers = new Map<string, number>();

  constructor(options: ComputeOptions) {
    const { timeLimitMs, jobFile, pictureFile, onError, lowPriority = true } = options;
    const { threads, questionMiB: memoryMiB, cacheMiB, ceilingMiB } = options.memory;
    const start = (count: number, file = jobFile, isForLongWork = false): Piscina => {
      const isLow = isForLongWork && lowPriority;
      const pool = startThreads({ file, count, memoryMiB, lowPriority: isLow, isForLongWork }, onError);
      this.#pools.push(pool);
      return pool;
    };
    const quick = start(threads.quick);
    const ownOrQuick = (count: number, file?: string): Piscina => (count > 0 ? start(count, file) : quick);
    const painters = ownOrQuick(threads.pictures, pictureFile);
    const jobs = { file: jobFile, graceMs: GRACE_MS, memoryMiB, onError };
    this.#options = options;
    this.cache = new ByteCache(cacheMiB * 2 ** 20);
    this.lanes = {
      quick: new Lane(quick, { ...jobs, queue: 200, limitMs: Math.min(QUICK_MS, timeLimitMs) }),
      slow: new Lane(start(threads.slow, jobFile, true), {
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

  async ask<Input, Report extends Extent>(
    { name }: WorkerJob<Input, Report>,
    input: Input,
    asker: Asker<Report>,
  ): Promise<Outcome<Report>> {
    const order = { name, input, language: spokenLanguage() };
    const key = keyOf(order);
    const last = this.cache.get(key) as Outcome<Report> | undefined;
    if (last && (asker.takesLast || isComplete(last))) return last;
    const outcome = await this.#run(key, order, asker);
    if (outcome.status !== 'refused') this.cache.set(key, outcome);
    return outcome as Outcome<Report>;
  }

  /** Runs a puzzle's small job, or throws. */
  async errand<Input, Report extends object>({ name }: WorkerJob<Input, Report>, input: Input): Promise<Report> {
    const outcome = await this.lanes.puzzles.run<Report>({ name, input, language: spokenLanguage() });
    if (outcome.status !== 'answered') throw new Error(`The job "${name}" was ${outcome.status}: ${outcome.cause}.`);
    return orThrow(outcome.report);
  }

  /** A PNG, or null if drawing it would hold up the answer. */
  async draw(picture: object): Promise<Buffer | null> {
    const order = { picture, language: spokenLanguage() };
    const key = keyOf(order);
    const cached = this.cache.get(key) as Uint8Array | undefined;
    if (cached) return Buffer.from(cached);
    const outcome = await this.lanes.pictures.run<Uint8Array>(order);
    if (outcome.status !== 'answered') return null;
    this.cache.set(key, outcome.report);
    return Buffer.from(outcome.report);
  }

  /** Resolves once the threads have loaded their code, so that the first asker does not wait for that. */
  async warmUp(picture: object): Promise<void> {
    await Promise.all([this.lanes.quick.run(null), this.draw(picture)]);
  }

  async close(): Promise<void> {
    for (const lane of Object.values(this.lanes)) lane.close();
    await Promise.all(this.#pools.map((pool) => pool.destroy()));
  }

  /** Those who ask the same at the same time share one run. */
  async #run(key: string, order: Order, asker: Asker<Extent>): Promise<Outcome<Extent>> {
    const { member } = asker;
    if (!this.#slowRuns.has(key)) {
      const running = this.#quickRuns.get(key) ?? this.#runQuick(order, member);
      this.#quickRuns.set(key, running);
      const quick = await running;
      this.#quickRuns.delete(key);
      if (!this.#needsMoreTime(quick, member)) return quick;
    }
    const shared = this.#slowRuns.get(key);
    const busyUntil = !shared && this.#slowMembers.get(member);
    if (busyUntil) return { status: 'refused', cause: 'one at a time', retryMs: busyUntil - Date.now() };
    if (shared || !this.lanes.slow.isFull) asker.onProgress();
    const { askers, outcome } = shared ?? this.#startSlow(key, order, member);
    askers.add(asker);
    return outcome;
  }

  /** A member's questions take their quick turns one at a time, so that a burst of them leaves threads for others. */
  #runQuick(order: Order, member: string): Promise<Outcome<Extent>> {
    const running = Promise.resolve(this.#latestOf.get(member)).then(() => this.lanes.quick.run<Extent>(order));
    this.#latestOf.set(member, running);
    return running.finally(() => this.#latestOf.get(member) === running && this.#latestOf.delete(member));
  }

  #startSlow(key: string, order: Order, member: string): SlowRun {
    const askers: SlowRun['askers'] = new Set();
    const turns = Math.floor(this.lanes.slow.load / this.memory.threads.slow) + 1;
    this.#slowMembers.set(member, Date.now() + turns * this.#options.timeLimitMs);
    const running = this.lanes.slow.run<Extent>({ ...order, wantsProgress: true }, (interim) => {
      for (const asker of askers) asker.onProgress(interim);
    });
    const outcome = running.finally(() => {
      this.#slowRuns.delete(key);
      this.#slowMembers.delete(member);
    });
    this.#slowRuns.set(key, { outcome, askers });
    return { outcome, askers };
  }

  #needsMoreTime(quick: Outcome<Extent>, member: string): boolean {
    if (this.#options.timeLimitMs <= QUICK_MS || isComplete(quick)) return false;
    if (quick.status !== 'answered') return quick.cause === 'time';
    // A verdict never queues for the sake of its extras.
    return !quick.report.isSettled || (this.lanes.slow.hasIdleThread && !this.#slowMembers.has(member));
  }
}
