import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openStore } from '../../src/puzzles/tables/schema.ts';
import { openChat, textOf } from '../support/chat.ts';
import { matchIn } from '../support/match.ts';
import { range } from '../support/oracle.ts';
import { botVariables, jsonLines, launchBot, run } from '../support/program.ts';
import { DATABASES, scratchFolder, sqliteUrl } from '../support/scratch.ts';
import { hopeless } from '../support/sets.ts';
import { solve } from '../support/solve.ts';

const ONE_LINE = /^greedybot: [^\n]+\n$/;

test('with only a token it registers, prints the invite link, and serves its status', async () => {
  const { discord, ask } = await openChat();
  const bot = await launchBot(botVariables(discord, { LOG_LEVEL: 'trace' }));
  expect(jsonLines(bot.stdout).at(-1).invite).toMatch(/oauth2\/authorize\?client_id=\d+/);
  expect(discord.commands.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['check', 'puzzle', 'Check these coins']),
  );
  expect(discord.commands[0]).toMatchObject({ contexts: [0, 1, 2], integration_types: [0, 1] });
  await ask('/check 3 7 10');
  expect(await (await fetch(`${bot.address}/healthz`)).json()).toEqual({
    ok: true,
    gateway: true,
    database: true,
    sweep: true,
  });
  await expect
    .poll(async () => (await fetch(`${bot.address}/metrics`)).text())
    .toContain('greedybot_interactions_total{command="check",outcome="ok"} 1');
  expect((await fetch(bot.address)).status).toBe(404);
  expect(bot.stdout + bot.stderr).not.toContain(discord.token);
});

test('a .env saved on Windows works, and a server id registers the commands there', async () => {
  const { discord } = await openChat();
  const cwd = scratchFolder();
  const lines = Object.entries(botVariables(discord, { DISCORD_GUILD_ID: '42', HOST: '' })).map(
    ([name, value]) => `${name}="${value}" \r\n`,
  );
  writeFileSync(join(cwd, '.env'), `\uFEFF${lines.join('')}`, 'utf16le');
  await launchBot({}, { cwd });
  expect(discord.registrations.map(({ path }) => path)).toEqual([expect.stringContaining('/guilds/42/')]);
});

describe('one clear line, and a non-zero exit, for', () => {
  async function fails(variables, cause, prepare = () => {}) {
    const { discord } = await openChat();
    prepare(discord);
    const { code, stdout, stderr } = await run(['start'], { env: botVariables(discord, variables) });
    expect([code > 0, stdout, stderr]).toEqual([true, '', expect.stringMatching(ONE_LINE)]);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toContain(variables.DISCORD_TOKEN || discord.token);
    expect(discord.gateway.logins).toBeLessThanOrEqual(1);
  }

  test.each([
    [{ DISCORD_TOKEN: 'not-the-token' }, /rejected DISCORD_TOKEN/],
    [{ DISCORD_TOKEN: '', NODE_ENV: 'production' }, /DISCORD_TOKEN is required/],
    [{ TIME_LIMIT_MS: 'soon' }, /TIME_LIMIT_MS must be a whole number/],
    [{ SHARD_COUNT: '2', SHARD_IDS: '1,2' }, /SHARD_IDS/],
    [{ DATABASE_URL: 'mysql://x' }, /DATABASE_URL/],
  ])('%j', (variables, cause) => fails(variables, cause));

  test.each([
    [4004, /DISCORD_TOKEN/],
    [4010, /shards/],
    [4011, /more shards/],
    [4012, /version/],
    [4014, /intents/],
  ])('the close code %i', (code, cause) =>
    fails({}, cause, (discord) => Object.assign(discord.gateway, { refuseWith: code })),
  );

  test('a corrupt database, which stays as it was', async () => {
    const path = join(scratchFolder(), 'corrupt.db');
    writeFileSync(path, 'not a database '.repeat(100));
    await fails({ DATABASE_URL: `file:${path}` }, /corrupt/);
    expect(readFileSync(path, 'utf8')).toBe('not a database '.repeat(100));
  });

  test('a fatal close later on', async () => {
    const { discord } = await openChat();
    const bot = await launchBot(botVariables(discord));
    discord.gateway.disconnect(4004);
    expect([await bot.exit, bot.stderr, discord.gateway.logins]).toEqual([1, expect.stringMatching(ONE_LINE), 1]);
  });
});

test('on SIGTERM the askers of answers that cannot finish are told, and the exit is 0', async () => {
  const { discord, begin } = await openChat();
  const bot = await launchBot(botVariables(discord, { TIME_LIMIT_MS: '100000' }));
  const slow = [1, 2, 3].map((i) => begin(`/check ${hopeless(i)}`, { user: `Member ${i}` }));
  await Promise.all(slow.map((exchange) => exchange.until(({ acknowledgement }) => acknowledgement, 10_000)));
  bot.child.kill('SIGTERM');
  expect(await bot.exit).toBe(0);
  for (const { isAnswered, message } of slow)
    expect([isAnswered, textOf(message)]).toEqual([true, expect.stringContaining('restarting')]);
});

test('after kill -9 the buttons work, every confirmed score is there, and the deadline holds', async () => {
  const { discord, ask, answer, press, submit, answered } = await openChat();
  const env = botVariables(discord, { DATABASE_URL: sqliteUrl() });
  const bot = await launchBot(env);
  const check = await ask('/check 3 7 10', { channel: '1' });
  const post = await ask('/puzzle start minutes: 30');
  const brief = await ask('/puzzle start minutes: 0.1', { channel: '2' });
  const best = solve(post).answer;
  const wrong = await answered(submit(await press(post, 'Answer'), '99'));
  expect(await answer(post, best, { user: 'Member 2' })).toContain('solving it first');
  bot.child.kill('SIGKILL');
  await bot.exit;

  await launchBot(env);
  discord.deliver(wrong);
  await expect.poll(() => discord.refusals.map(({ code }) => code)).toContain(40060);
  expect(await answer(post, '98')).toContain('1 attempt left');
  expect(await answer(post, best)).toContain('**10 points**');
  expect(textOf(await ask('/puzzle leaderboard'))).toMatch(/12 points[\s\S]*10 points/);
  expect(textOf((await press(check, 'Repair')).message)).toContain('Repairing');
  await expect.poll(() => textOf(brief)).toContain('Solution');
});

test.each(DATABASES)(
  'a match on %s survives kill -9 with a half-full tray, and again between rounds',
  async (_, url) => {
    const chat = await openChat();
    const { discord, ask, press, told } = chat;
    const { round, standings, final, reply, posts } = matchIn(chat);
    const env = botVariables(discord, { DATABASE_URL: await url() });
    let bot = await launchBot(env);
    async function crash() {
      bot.child.kill('SIGKILL');
      await bot.exit;
      bot = await launchBot(env);
    }
    const moderator = { user: 'Moderator', moderator: true };
    discord.channels.permissions = 0n;
    const post = await ask('/puzzle start rounds: 2 minutes: 10');
    const [tap, ...moreTaps] = solve(post).taps;
    const tray = await told(await press(post, 'Tap to pay'));
    await press(tray, tap);
    await crash();
    for (const label of [...moreTaps, 'Submit']) await press(tray, label);
    await press(post, 'End round', moderator);
    await standings(1);
    await crash();
    await reply(await round(2));
    await ask('/puzzle end', moderator);
    expect(textOf(await final())).toContain('**Member 1** wins with 24 points');
    expect(posts(/Round \d of 2 ·|match is over/)).toHaveLength(4);
  },
);

// The bot runs as a process of its own, or each commit would hold up the loopback Discord too.
test.each(DATABASES)('50 right answers at once on %s give one first place and 50 scores', async (_, databaseUrl) => {
  const { discord, ask, press, submit, answered } = await openChat();
  const url = await databaseUrl();
  await launchBot(botVariables(discord, { DATABASE_URL: url }));
  const post = await ask('/puzzle start');
  const { answer } = solve(post);
  const players = range(1, 50).map((i) => ({ user: `player ${i}` }));
  const forms = [];
  for (const player of players) forms.push(await press(post, 'Answer', player));
  const exchanges = await Promise.all(players.map((player, i) => answered(submit(forms[i], answer, player))));
  const replies = exchanges.map(({ message }) => textOf(message));
  expect([
    replies.filter((text) => text.includes('Correct')).length,
    replies.filter((text) => text.includes('solving it first')).length,
  ]).toEqual([50, 1]);
  const store = openStore(url);
  const plays = await store
    .read((sql) => sql.selectFrom('plays').selectAll().orderBy('place').execute())
    .finally(() => store.close());
  expect(plays.map(({ place, points }) => [place, points])).toEqual(
    range(1, 50).map((place) => [place, place === 1 ? 12 : 10]),
  );
  await expect.poll(() => textOf(post)).toContain('Solved by · 50');
});

test.each(DATABASES)('two processes on %s start at once, register once, and share scores', async (_, databaseUrl) => {
  const { discord, ask, answer } = await openChat();
  const shared = { DATABASE_URL: await databaseUrl(), SHARD_COUNT: '2' };
  const bots = await Promise.all(
    ['0', '1'].map((id) => launchBot(botVariables(discord, { ...shared, SHARD_IDS: id }))),
  );
  expect([discord.registrations.length, bots.map(({ stdout }) => jsonLines(stdout).length)]).toEqual([1, [1, 1]]);
  const [even, odd] = [2n, 3n].map((n) => ({ guild: String(n << 22n), channel: String(n) }));
  for (const place of [even, odd]) {
    const post = await ask('/puzzle start', place);
    await answer(post, solve(post).answer, place);
  }
  expect(textOf(await ask('/puzzle stats', odd))).toContain('24 (12 here)');
  for (const { address } of bots)
    expect(await (await fetch(`${address}/metrics`)).text()).toContain('command="puzzle"');
});

test('without a token the playground is served, to its own page alone', async () => {
  const { address } = await launchBot({ PORT: '0' });
  const body = JSON.stringify({ member: 'Member 1', action: { command: 'help', options: {} } });
  const status = (headers) =>
    new Promise((resolve) =>
      request(`${address}/api/act`, { method: 'POST', headers }, (response) =>
        resolve(response.resume().statusCode),
      ).end(body),
    );
  expect(await (await fetch(address)).text()).toContain('greedybot playground');
  expect(await status({ origin: address })).toBe(200);
  for (const headers of [
    { origin: 'https://example.org' },
    { origin: 'null' },
    { host: 'example.org' },
    { 'sec-fetch-site': 'cross-site' },
  ]) {
    expect(await status(headers)).toBe(403);
  }
});
