import { totalmem } from 'node:os';
import { expect, onTestFinished, test, vi } from 'vitest';
import { planMemory } from '../../src/compute/memory.ts';
import { parseSettings } from '../../src/settings.ts';
import { openChat, textOf } from '../support/chat.ts';
import { range } from '../support/oracle.ts';
import { botVariables, jsonLines, launchBot } from '../support/program.ts';
import { hopeless } from '../support/sets.ts';
import { solve } from '../support/solve.ts';

test("MEMORY_MIB defaults to the container's limit, or else to the machine's memory", () => {
  const limit = vi.spyOn(process, 'constrainedMemory');
  onTestFinished(() => limit.mockRestore());
  const under = (bytes, variables = {}) => limit.mockReturnValue(bytes) && parseSettings(variables).MEMORY_MIB;
  expect([under(512 * 2 ** 20), under(512 * 2 ** 20, { MEMORY_MIB: '300' })]).toEqual([512, 300]);
  for (const none of [undefined, 0, 2 ** 64]) expect(under(none)).toBe(Math.floor(totalmem() / 2 ** 20));
  for (const MEMORY_MIB of ['255', '512MB', '0.5'])
    expect(() => parseSettings({ MEMORY_MIB })).toThrow('MEMORY_MIB must be a whole number from 256');
});

test('threads, questions and the cache follow from the memory', () => {
  expect([200, 256, 512, 1024, 2048, 16_384].map((total) => planMemory(total, 4).threads.slow)).toEqual([
    1, 1, 1, 2, 4, 4,
  ]);
  expect(planMemory(16_384, 4)).toMatchObject({
    threads: { quick: 5, slow: 4, puzzles: 1, pictures: 2 },
    questionMiB: 512,
    cacheMiB: 16,
  });
  for (const total of range(256, 5000)) {
    for (const workers of [1, 2, 4, 64]) {
      const { threads, questionMiB, cacheMiB } = planMemory(total, workers);
      const isSound = questionMiB >= 15 && (threads.quick + threads.slow) * questionMiB + cacheMiB < total - 200;
      if (!isSound) expect.fail(`${total} MiB and ${workers} workers give a question ${questionMiB} MiB`);
    }
  }
});

test('in 256 MiB, pictures and puzzles work, a question that does not fit is told so, and the bot lives', async () => {
  const { discord, ask, askAll, answer, begin } = await openChat();
  const bot = await launchBot(botVariables(discord, { MEMORY_MIB: '256', WORKERS: '4', TIME_LIMIT_MS: '100000' }));
  expect(jsonLines(bot.stdout)).toMatchObject([{ memoryMiB: 256, workers: 1, questionMiB: 15 }]);
  expect(textOf(await ask('/transform generators: 389239 737434 971543 operation: quotient by: 7'))).toContain(
    'more than 15 MiB of memory',
  );
  expect(textOf(await ask('/family generators: n, n+1, n+2 from: 2 to: 10^8'))).toContain('filled the memory');

  begin(`/check ${hopeless()}`, { user: 'Member 2' });
  const post = await ask('/puzzle start');
  expect(await answer(post, solve(post).answer)).toContain('first place');
  const chart = await askAll('/check 3 7 10');
  expect([textOf(chart), chart.embeds[0].image]).toEqual([expect.stringContaining('**28**'), expect.anything()]);
  expect((await fetch(`${bot.address}/healthz`)).status).toBe(200);
});
