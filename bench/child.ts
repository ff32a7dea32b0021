import { TASKS } from './tasks.ts';

process.once('message', async ({ name, args }: { name: keyof typeof TASKS; args: unknown[] }) => {
  const task = TASKS[name] as (...args: unknown[]) => unknown;
  const start = performance.now();
  const result = await task(...args);
  const firstMs = performance.now() - start;
  process.send?.({ result, firstMs, peakMiB: process.resourceUsage().maxRSS / 1024 }, () => process.exit());
});
