import { setTimeout as sleep } from 'node:timers/promises';
import { isLasting } from './faults.ts';
import type { Log } from './log.ts';

const LONGEST_BACKOFF_MS = 30_000;

export const backoffMs = (failures: number): number => Math.min(1000 * 2 ** failures, LONGEST_BACKOFF_MS);

/** Waits for Discord, until the bot is stopped. */
export class Patience {
  readonly #log: Log;
  readonly #stopped = new AbortController();

  constructor(log: Log) {
    this.#log = log;
  }

  /** Rejects if the bot is stopped meanwhile. */
  async wait(ms: number, reason: string, err?: unknown): Promise<void> {
    this.#stopped.signal.throwIfAborted();
    if (ms > 0) this.#log.warn({ err }, `${reason} Trying again in ${Math.ceil(ms / 1000)} s`);
    await sleep(ms, undefined, { signal: this.#stopped.signal });
  }

  /** Repeats a request until Discord accepts or refuses it. */
  async persist<T>(request: () => Promise<T>): Promise<T> {
    for (let failures = 0; ; failures++) {
      try {
        return await request();
      } catch (error) {
        if (isLasting(error)) throw error;
        await this.wait(backoffMs(failures), 'Discord is not available.', error);
      }
    }
  }

  stop(): void {
    this.#stopped.abort();
  }
}
