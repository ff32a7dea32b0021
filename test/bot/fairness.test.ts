import { readdirSync } from 'node:fs';
import { getPriority } from 'node:os';
import { expect, test, vi } from 'vitest';
import { QUESTIONS } from '../../commands/questions.ts';
import { replying } from '../../src/bot/reply.ts';
import { ByteCache } from '../../src/compute/cache.ts';
import { startBot } from '../support/bot.ts';
import { isPrivate, textOf } from '../support/chat.ts';
import { range } from '../support/oracle.ts';
import { hopeless } from '../support/sets.ts';
import { solve } from '../support/solve.ts';

const AS_DEPLOYED = { lowPriority: undefined };

test.runIf(process.platform === 'linux' && getPriority() < 19)('slow threads alone have a low priority', async () => {
  const lowered = () => readdirSync('/proc/self/task').filter((thread) => getPriority(Number(thread)) > getPriority());
  await startBot({ WORKERS: '2' }, AS_DEPLOYED);
  await expect.poll(lowered).toHaveLength(2);
});

test('with the slow lane full, quick questions, puzzles and suggestions are answered, and more slow ones are told', async () => {
  const { begin, ask, answer, answered, discord, bot } = await startBot({}, AS_DEPLOYED);
  const slow = range(1, 4).map((i) => begin(`/check ${hopeless(i)}`, { user: `slow ${i}` }));
  await expect.poll(() => bot.services.compute.lanes.slow.load).toBe(4);

  expect(textOf(await ask('/check 3 7 10', { user: 'slow 1' }))).toContain('**28**');
  const post = await ask('/puzzle start');
  expect(await answer(post, solve(post).answer)).toContain('Correct');
  expect(
    (await answered(discord.act({ command: 'check', options: { generators: 'us' }, focus: 'generators' }))).choices,
  ).not.toHaveLength(0);

  for (const [user, cause] of [
    ['slow 1', /one at a time\. Try again in \d+ s/],
    ['another', /queue is full\. Try again in \d+ s/],
  ]) {
    const exchange = await answered(begin(`/check ${hopeless(9)}`, { user }));
    await expect.poll(() => [exchange.message, ...exchange.followUps].find(isPrivate)?.content).toMatch(cause);
  }
  expect(slow.some(({ isAnswered }) => isAnswered)).toBe(false);
  await bot.services.compute.close();
});

test('a text is read in a worker, and one that is slow to read goes on in the slow lane', async () => {
  const { ask, bot } = await startBot();
  const { quick, slow } = bot.services.compute.lanes;
  // With no time at all, the quick lane cannot finish reading.
  vi.spyOn(quick, 'run').mockImplementation(async ({ input }) => ({
    status: 'answered',
    report: replying(QUESTIONS).job(input, 0),
  }));
  const slowRun = vi.spyOn(slow, 'run');
  expect(textOf(await ask('/check 1, 5, 2,500'))).toContain('ambiguous');
  expect(slowRun.mock.calls.map(([{ input }]) => input.texts)).toEqual([{ generators: '1, 5, 2,500' }]);
});

test("one member's questions take their quick turns one at a time, and another's does not wait for them", async () => {
  const { begin, ask, answered, bot } = await startBot();
  const { quick } = bot.services.compute.lanes;
  const run = quick.run.bind(quick);
  const started = [];
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  vi.spyOn(quick, 'run').mockImplementation(async (order) => {
    if (started.push(order.input.texts.generators) === 1) await held;
    return run(order);
  });
  const burst = ['1 301', '1 302'].map((coins) => begin(`/check ${coins}`));
  await Promise.all(burst.map((exchange) => exchange.until(({ acknowledgement }) => acknowledgement, 60_000)));
  await ask('/check 1 303', { user: 'Member 2' });
  release();
  await Promise.all(burst.map(answered));
  expect(started).toEqual(['1 301', '1 303', '1 302']);
});

test('the 21st question in 30 s is refused, for that member alone', async () => {
  const { ask } = await startBot();
  const replies = await Promise.all(range(1, 21).map(() => ask('/check 2 5')));
  expect(replies.filter(isPrivate).map(textOf)).toEqual([expect.stringMatching(/Try again in \d+ s/)]);
  expect(textOf(await ask('/check 2 5', { user: 'Member 2' }))).toContain('is greedy');
});

test('the same question is computed once, whether asked at the same time or later', async () => {
  const { ask, bot } = await startBot();
  const run = vi.spyOn(bot.services.compute.lanes.quick, 'run');
  const textFor = async (user) => textOf(await ask('/check 5 800 900', { user }));
  const together = await Promise.all([textFor('a'), textFor('b')]);
  expect([together[1], await textFor('c')]).toEqual([together[0], together[0]]);
  expect(run).toHaveBeenCalledOnce();
});

test('the cache is bounded by bytes', () => {
  const cache = new ByteCache(100_000);
  for (const i of range(1, 100)) cache.set(String(i), 'x'.repeat(10_000));
  expect(cache.bytes).toBeLessThanOrEqual(100_000);
  expect([cache.get('1'), cache.get('100')]).toEqual([undefined, 'x'.repeat(10_000)]);
});

test('when the painters are busy the chart is dropped, not the answer', async () => {
  const { ask, bot } = await startBot();
  vi.spyOn(bot.services.compute.lanes.pictures, 'load', 'get').mockReturnValue(1000);
  const reply = await ask('/check 3 7 10');
  expect([textOf(reply), reply.attachments]).toEqual([expect.stringContaining('**28**'), []]);
});
