import type { Log } from '../../bot/log.ts';

const SWEEP_MS = 1000;
/** With no sweep for this long, rounds are not ending. */
const STUCK_MS = 5000;

/** Asks the database each second what is due, instead of keeping timers, so a restart loses nothing. */
export class Sweeper {
  readonly #sweep: () => Promise<unknown>;
  readonly #log: Log;
  #timer: NodeJS.Timeout | undefined;
  #stopped = false;
  #failed = false;
  #sweptAt = performance.now();

  constructor(sweep: () => Promise<unknown>, log: Log) {
    this.#sweep = sweep;
    this.#log = log;
  }

  get isSweeping(): boolean {
    return performance.now() - this.#sweptAt < STUCK_MS;
  }

  start(): void {
    if (!this.#stopped) this.#timer = setTimeout(() => this.#run().finally(() => this.start()), SWEEP_MS);
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  async #run(): Promise<void> {
    try {
      await this.#sweep();
      this.#failed = false;
      this.#sweptAt = performance.now();
    } catch (error) {
      if (!this.#failed) this.#log.warn({ err: error }, 'Puzzles are paused until the database is back');
      this.#failed = true;
    }
  }
}
