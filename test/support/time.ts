import { onTestFinished, vi } from 'vitest';

/** Moves the date, which then runs on. If it is `frozen`, only `expect.poll` moves it. Timers are left alone. */
export function travel(ms, { frozen = false } = {}) {
  const now = Date.now() + ms;
  vi.useRealTimers();
  vi.useFakeTimers({ toFake: ['Date'], now, shouldAdvanceTime: !frozen });
  onTestFinished(() => vi.useRealTimers());
}
