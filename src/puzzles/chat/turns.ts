import { keyOf } from '../../compute/cache.ts';
import type { View } from '../../replies/view.ts';

/** Runs one piece of work for each key at a time. Calls that pile up meanwhile become one more run. */
export class Turns {
  readonly #work: (key: string) => Promise<void>;
  readonly #running = new Map<string, { again: boolean; done: Promise<void> }>();

  /** The work must not reject. */
  constructor(work: (key: string) => Promise<void>) {
    this.#work = work;
  }

  take(key: string): Promise<void> {
    const running = this.#running.get(key);
    if (running) {
      running.again = true;
      return running.done;
    }
    const entry = { again: true, done: Promise.resolve() };
    const runUntilCurrent = async (): Promise<void> => {
      while (entry.again) {
        entry.again = false;
        await this.#work(key);
      }
      this.#running.delete(key);
    };
    this.#running.set(key, entry);
    entry.done = runUntilCurrent();
    return entry.done;
  }

  isBusy(key: string): boolean {
    return this.#running.has(key);
  }

  async idle(): Promise<void> {
    await Promise.all([...this.#running.values()].map(({ done }) => done));
  }
}

/**
 * Sends a post's view, and again for as long as it has changed meanwhile. An edit of ours may land after a newer one
 * from another process, and would otherwise leave the post out of date.
 */
export async function keepCurrent(
  read: () => Promise<View | undefined>,
  send: (view: View) => Promise<unknown>,
): Promise<void> {
  let sent: string | undefined;
  for (let view = await read(); view && keyOf(view) !== sent; view = await read()) {
    await send(view);
    sent = keyOf(view);
  }
}
