import { mkdirSync, writeFileSync } from 'node:fs';
import { totalmem } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { availableMiB } from '../../src/compute/host.ts';
import { planMemory } from '../../src/compute/memory.ts';
import { parseSettings } from '../../src/settings.ts';
import { openChat, textOf } from '../support/chat.ts';
import { range } from '../support/oracle.ts';
import { botVariables, jsonLines, launchBot } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';
import { hopeless } from '../support/sets.ts';
import { solve } from '../support/solve.ts';

const MIB = 2 ** 20;

function limitOwnGroup(bytes) {
  const limit = vi.spyOn(process, 'constrainedMemory').mockReturnValue(bytes);
  onTestFinished(() => limit.mockRestore());
}

test("MEMORY_MIB defaults to the container's limit", () => {
  limitOwnGroup(260 * MIB);
  expect([{}, { MEMORY_MIB: '300' }].map((variables) => parseSettings(variables).MEMORY_MIB)).toEqual([260, 300]);
  for (const MEMORY_MIB of ['255', '512MB', '0.5'])
    expect(() => parseSettings({ MEMORY_MIB })).toThrow('MEMORY_MIB must be a whole number from 256');
});

test.each([undefined, 0, 2 ** 64])(
  "where Node gives the limit as %s, and there are no cgroups, it is the machine's memory",
  (none) => {
    limitOwnGroup(none);
    expect(availableMiB(scratchFolder())).toBe(Math.floor(totalmem() / MIB));
  },
);

test.each([
  [
    '0::/pod/app/bot\n',
    { 'pod/app/bot/memory.max': 'max', 'pod/app/memory.max': 400 * MIB, 'pod/memory.max': 300 * MIB },
  ],
  ['0::/a.slice/bot\n', { 'a.slice/memory.high': 300 * MIB, 'other/memory.max': 100 * MIB }],
  ['0::/\n', { 'memory.max': 300 * MIB }],
  [
    '5:cpu:/b\n4:memory:/a/bot\n0::/\n',
    {
      'memory/a/bot/memory.limit_in_bytes': 2n ** 63n,
      'memory/a/memory.limit_in_bytes': 300 * MIB,
      'memory/b/memory.limit_in_bytes': MIB,
    },
  ],
])('in the cgroup %j, the lowest limit on the way up counts', (groups, limits) => {
  limitOwnGroup(0);
  const root = scratchFolder();
  const files = Object.entries(limits).map(([path, bytes]) => [`sys/fs/cgroup/${path}`, `${bytes}\n`]);
  for (const [path, text] of [['proc/self/cgroup', groups], ...files]) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  expect(availableMiB(root)).toBe(300);
});

test.each([
  ['--max-old-space-size=900', true],
  ['--no-warnings --max_semi_space_size=64', true],
  ['--no-warnings', false],
])("NODE_OPTIONS=%s is warned of if it cancels the workers' caps", async (NODE_OPTIONS, isWarned) => {
  const { discord } = await openChat();
  const { stdout } = await launchBot(botVariables(discord, { NODE_OPTIONS }));
  expect(/size cancels the memory caps/.test(stdout)).toBe(isWarned);
});

test("on a small host, and only there, V8's young generation is kept from growing", async () => {
  const probe = fileURLToPath(new URL('../support/young-generation.cjs', import.meta.url));
  async function youngBytes(MEMORY_MIB) {
    const { discord } = await openChat();
    const bot = await launchBot(botVariables(discord, { MEMORY_MIB, NODE_OPTIONS: `--require "${probe}"` }));
    bot.child.kill('SIGTERM');
    await bot.exit;
    return Number(bot.stderr);
  }
  const [small, large] = await Promise.all(['256', '4096'].map(youngBytes));
  expect(small).toBeGreaterThan(0);
  expect(large).toBeGreaterThan(2 * small);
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
  expect(await answer(post, solve(post).answer)).toContain('solving it first');
  const chart = await askAll('/check 3 7 10');
  expect([textOf(chart), chart.embeds[0].image]).toEqual([expect.stringContaining('**28**'), expect.anything()]);
  expect((await fetch(`${bot.address}/healthz`)).status).toBe(200);
});
