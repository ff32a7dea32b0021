import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { backoffMs } from '../../src/bot/faults.ts';
import { unstartedBot } from '../support/bot.ts';
import { openChat, textOf } from '../support/chat.ts';
import { range } from '../support/oracle.ts';
import { botVariables, jsonLines, launch, launchBot } from '../support/program.ts';

const works = async ({ ask }) => expect(textOf(await ask('/check 5 8 9'))).toContain('**24**');

test.each([/@me/, /gateway/, /commands/])('503s from %s at the start are ridden out, with one login', async (path) => {
  const chat = await openChat();
  chat.discord.faults.push(...range(1, 2).map(() => ({ path, code: 503 })));
  const bot = await launchBot(botVariables(chat.discord));
  await works(chat);
  expect([chat.discord.gateway.logins, chat.discord.faults, bot.stderr]).toEqual([1, [], '']);
});

test('an API that is not there yet is waited for, and SIGTERM ends the wait', async () => {
  const chat = await openChat();
  const port = Number(new URL(chat.discord.apiUrl).port);
  let isUp = false;
  const proxy = createServer((socket) =>
    isUp
      ? socket
          .on('error', () => {})
          .pipe(connect(port, '127.0.0.1').on('error', () => {}))
          .pipe(socket)
      : socket.destroy(),
  );
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close());
  const env = botVariables(chat.discord, { DISCORD_API_URL: `http://127.0.0.1:${proxy.address().port}/api` });
  const [impatient, patient] = [launch(['start'], { env }), launch(['start'], { env })];
  await expect.poll(() => [impatient, patient].every(({ stdout }) => stdout.includes('Trying again'))).toBe(true);
  impatient.child.kill('SIGTERM');
  expect(await impatient.exit).toBe(0);
  isUp = true;
  await expect.poll(() => patient.stdout).toContain('Ready');
  await works(chat);
});

test('a gateway that answers 503 is tried ever less often', async () => {
  const chat = await unstartedBot();
  chat.discord.gateway.outages = 4;
  await chat.bot.start(chat.discord.token);
  await works(chat);
  const times = chat.discord.gateway.connections;
  expect([times.length, chat.discord.gateway.logins]).toEqual([5, 1]);
  expect(times[4] - times[3]).toBeGreaterThan(backoffMs(2));
  expect([0, 1, 2, 5, 1000].map(backoffMs)).toEqual([1000, 2000, 4000, 30_000, 30_000]);
});

test("when the day's logins run low the next one waits, at the start and later", async () => {
  const { bot, discord, logged } = await unstartedBot();
  Object.assign(discord.loginLimit, { remaining: 1, reset_after: 1500 });
  const started = bot.start(discord.token);
  await expect.poll(() => logged.join()).toContain('logins');
  expect(discord.gateway.logins).toBe(0);
  discord.loginLimit.remaining = 1000;
  await started;

  Object.assign(discord.loginLimit, { remaining: 10, reset_after: 80_000_000 });
  discord.gateway.disconnect(4007);
  await expect.poll(() => logged.filter((line) => line.includes('logins')).length).toBe(2);
  await sleep(1000);
  expect(discord.gateway.connections).toHaveLength(1);
});

test('both install links are printed', async () => {
  const { discord } = await openChat();
  const { invite, userInstall } = jsonLines((await launchBot(botVariables(discord))).stdout).at(-1);
  expect([invite, userInstall]).toEqual([
    expect.stringContaining('scope=bot'),
    expect.stringContaining('integration_type=1'),
  ]);
});

test('an endpoint URL is named, and only the supported install types are registered', async () => {
  const { discord } = await openChat();
  Object.assign(discord.application, {
    interactions_endpoint_url: 'https://example.org',
    integration_types_config: { 0: {} },
  });
  const lines = jsonLines((await launchBot(botVariables(discord))).stdout);
  expect(lines[0].msg).toContain('Interactions Endpoint URL');
  expect(lines.at(-1).userInstall).toBeUndefined();
  expect(discord.commands[0]).toMatchObject({ integration_types: [0], contexts: [0, 1] });
});

test("a proxy that does not serve the application's settings is no obstacle", async () => {
  const chat = await unstartedBot();
  chat.discord.faults.push({ path: /@me/, code: 404 });
  await chat.bot.start(chat.discord.token);
  await works(chat);
});
