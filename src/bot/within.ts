import { setTimeout as sleep } from 'node:timers/promises';

/** The result of `work`, or undefined if that takes longer than `ms`. The work itself goes on. */
export function within<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  return Promise.race([work, sleep(ms, undefined, { ref: false })]);
}
