import { renameSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { sql } from 'kysely';
import Sqlite from 'libsql';
import { describe, expect, test } from 'vitest';
import { builtFile } from '../../src/built-file.ts';
import { startThreads } from '../../src/compute/lane.ts';
import { sqlitePath } from '../../src/store/database.ts';
import { startBot, unstartedBot } from '../support/bot.ts';
import { isPrivate, textOf } from '../support/chat.ts';
import { range } from '../support/oracle.ts';
import { onPostgres, POSTGRES, postgresUrl } from '../support/scratch.ts';
import { hopeless } from '../support/sets.ts';
import { solve } from '../support/solve.ts';

/** No puzzle has coins this large, so the reply is never held back as a spoiler. */
const stillWorks = async ({ ask }) =>
  expect(textOf(await ask('/check 1 301 401', { user: 'later' }))).toContain('**602**');

test.each([
  ['crashes', '101 105', /crashed/, {}],
  ['fills its heap', '102 105', /more memory/, { MEMORY_MIB: '256' }],
  ['will not stop', '103 105', /Time ran out/, { TIME_LIMIT_MS: '500' }],
  ['takes the process past its memory', '104 105', /more memory/, { MEMORY_MIB: '256' }],
])('a worker that %s is replaced, and the asker is told', async (_, coins, cause, variables) => {
  const jobFile = fileURLToPath(new URL('../support/faulty-worker.mjs', import.meta.url));
  const chat = await startBot(variables, { jobFile });
  // More often than there are threads.
  for (const _turn of range(1, 3)) expect(textOf(await chat.ask(`/check ${coins}`))).toMatch(cause);
  await stillWorks(chat);
});

test('ending a worker while it loads its code does not end the process', async () => {
  for (const step of range(1, 40)) {
    const pool = startThreads({ file: builtFile('commands/worker.js'), count: 2, memoryMiB: 64 }, () => {});
    await sleep(5 * step);
    await pool.destroy();
    expect(pool.threads).toEqual([]);
  }
});

test('stopping lets an answer in flight finish', async () => {
  const { begin, bot } = await startBot({ TIME_LIMIT_MS: '1500' });
  const exchange = begin(`/check ${hopeless()}`);
  await expect.poll(() => bot.services.compute.lanes.slow.load).toBe(1);
  await bot.stop();
  expect(textOf(exchange.message)).toContain('Time ran out');
});

test('the gateway drops and resumes, and what was asked meanwhile is answered', async () => {
  const chat = await startBot();
  chat.discord.gateway.disconnect(4000);
  const missed = chat.begin('/check 3 7 10');
  await expect.poll(async () => (await chat.bot.health()).gateway, { interval: 5 }).toBe(false);
  expect(textOf((await chat.answered(missed)).message)).toContain('**28**');
  await expect.poll(() => chat.bot.health()).toEqual({ gateway: true, database: true, sweep: true });
  expect(chat.discord.gateway.logins).toBe(1);
});

describe('Discord answers', () => {
  test.each([
    ['429', { code: 429 }],
    ['500', { code: 500 }],
    ['500 after taking the reply, and then 40060', { code: 500, after: true }],
    ['50035', { code: 50035 }],
  ])('%s, and the answer still arrives', async (_, fault) => {
    const chat = await startBot();
    chat.discord.faults.push({ path: /callback/, ...fault });
    expect(textOf(await chat.ask('/check 3 7 10'))).toContain('**28**');
    await stillWorks(chat);
    expect(chat.discord.refusals[0].code).toBe(fault.code);
  });

  test.each([
    [10062, /callback/, '/check 3 7 10'],
    [40060, /callback/, '/check 3 7 10'],
    [50027, /webhooks/, `/check ${hopeless()}`],
  ])('%i, which is logged without a token and not tried again', async (code, path, line) => {
    const chat = await startBot({ TIME_LIMIT_MS: '1500' });
    chat.discord.faults.push({ path, code });
    const exchange = chat.begin(line);
    const { interaction } = exchange;
    await expect.poll(() => chat.logged.map((entry) => JSON.parse(entry).err?.code)).toContain(code);
    await stillWorks(chat);
    await expect.poll(() => chat.bot.services.metrics.registry.metrics()).toContain('outcome="ok"} 2');
    expect([chat.discord.refusals.length, exchange.isAnswered]).toEqual([1, false]);
    expect(chat.logged.join()).not.toMatch(new RegExp(`${interaction.token}|${chat.discord.token}`));
  });
});

describe('a long 429', () => {
  const ban = (path) => ({ path, code: 429, retryAfter: 3600 });

  test('at the start is logged with its request and its length', async () => {
    const { bot, discord, logged } = await unstartedBot();
    discord.faults.push(ban(/gateway/));
    void bot.start(discord.token);
    await expect.poll(() => logged.join()).toMatch(/GET \/gateway\/bot.* 360[01] s/);
  });

  test('on a reply is logged without the token', async () => {
    const { discord, begin, logged } = await startBot();
    discord.faults.push(ban(/webhooks/));
    const { interaction } = begin('/check 3 7 10');
    await expect.poll(() => logged.join()).toMatch(/PATCH \/webhooks.* 360[01] s/);
    expect(logged.join()).not.toContain(interaction.token);
  });

  test('on an acknowledgement is logged and not waited for, since Discord would refuse it by then', async () => {
    const { discord, begin, logged, bot } = await startBot();
    discord.faults.push(ban(/callback/));
    const exchange = begin('/check 3 7 10');
    await expect.poll(() => bot.services.metrics.registry.metrics()).toContain('outcome="ok"} 1');
    expect([exchange.acknowledgement, logged.join()]).toEqual([null, expect.stringMatching(/callback.* 360[01] s/)]);
  });
});

test('a 429 that names no wait is given one, and logged', async () => {
  const { bot, discord, logged } = await unstartedBot();
  discord.faults.push({ path: /@me/, code: 429, retryAfter: null });
  await bot.start(discord.token);
  expect(logged.join()).toMatch(/GET \/applications.* 5 s/);
});

test('a secret that gets into a log line is taken out', async () => {
  const { bot, logged, discord } = await startBot();
  bot.services.log.error(
    { err: new Error(`${discord.token} /webhooks/12/abc.def postgres://me:hunter2@db/x`) },
    discord.token,
  );
  expect(JSON.parse(logged.at(-1))).toMatchObject({
    msg: '[hidden]',
    err: { message: '[hidden] /webhooks/12/[hidden] postgres://me:[hidden]@db/x' },
  });
});

describe('the database is', () => {
  /** `breakIt` resolves to a function that mends it. */
  async function survives(chat, breakIt) {
    const post = await chat.ask('/puzzle start');
    const form = await chat.press(post, 'Answer');
    const mend = await breakIt();
    const { message } = await chat.answered(chat.submit(form, solve(post).answer));
    expect([isPrivate(message), message.content]).toEqual([true, expect.stringContaining('Puzzles cannot run')]);
    await stillWorks(chat);
    expect(await chat.bot.health()).toMatchObject({ gateway: true, database: false });
    await mend();
    expect(await chat.answer(post, solve(post).answer)).toContain('solving it first');
    expect((await chat.bot.health()).database).toBe(true);
  }

  test('locked', async () => {
    const chat = await startBot();
    await survives(chat, () => {
      const other = new Sqlite(sqlitePath(chat.settings.DATABASE_URL));
      other.exec('begin exclusive');
      return () => other.exec('rollback');
    });
  });

  test('gone', async () => {
    const chat = await startBot();
    const path = sqlitePath(chat.settings.DATABASE_URL);
    await survives(chat, () => {
      renameSync(path, `${path}.away`);
      return () => renameSync(`${path}.away`, path);
    });
  });

  test('full', async () => {
    const chat = await startBot();
    const limitPages = (pages) =>
      chat.bot.state.database.read((db) => sql.raw(`pragma max_page_count = ${pages}`).execute(db));
    await limitPages(1);
    // The pages that it has already hold a few rounds.
    const starts = [];
    for (const i of range(1, 40))
      starts.push(await chat.answered(chat.begin('/puzzle start', { user: `starter ${i}`, channel: String(i) })));
    await expect.poll(() => starts.at(-1).followUps.map(textOf).join()).toContain('Puzzles cannot run');
    expect(chat.logged.join()).toContain('disk is full');
    await stillWorks(chat);
    await limitPages(1000);
    expect(textOf(await chat.ask('/puzzle start'))).toContain('Beat greedy');
  });

  test.runIf(POSTGRES)('gone, on PostgreSQL', async () => {
    const url = await postgresUrl();
    const name = new URL(url).pathname.slice(1);
    await survives(await startBot({ DATABASE_URL: url }), async () => {
      await onPostgres(`alter database ${name} allow_connections false`);
      await onPostgres(`select pg_terminate_backend(pid) from pg_stat_activity where datname = '${name}'`);
      return () => onPostgres(`alter database ${name} allow_connections true`);
    });
  });
});
