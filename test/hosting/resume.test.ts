import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { unstartedBot } from '../support/bot.ts';
import { textOf } from '../support/chat.ts';

const greet = (socket) => socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 41_250 } }));
const onGateway = (handle) => (server) => new WebSocketServer({ server }).on('connection', handle);

test.each([
  ['refuses connections', (server) => server.close()],
  ['answers 503', (server) => server.on('upgrade', (_, socket) => socket.end('HTTP/1.1 503 Down\r\n\r\n'))],
  ['never answers', (server) => server.on('upgrade', () => {})],
  ['never greets', onGateway(() => {})],
  ['greets and then says nothing', onGateway(greet)],
  ['greets and then closes', onGateway((socket) => greet(socket.on('message', () => socket.close(4000))))],
])('a resume address that %s is tried once, and then the first gateway', async (_, misbehave) => {
  const tries = [];
  const server = createServer().on('connection', (socket) => tries.push(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of tries) socket.destroy();
    server.close();
  });
  const { bot, discord, ask } = await unstartedBot();
  discord.gateway.resumeUrl = `ws://127.0.0.1:${server.address().port}`;
  misbehave(server);
  await bot.start(discord.token);

  discord.gateway.disconnect(4000);
  await expect.poll(() => discord.gateway.logins).toBe(2);
  expect(textOf(await ask('/check 5 8 9'))).toContain('**24**');
  expect([(await bot.health()).gateway, tries.length]).toEqual([true, server.listening ? 1 : 0]);
  expect(discord.gateway.connections).toHaveLength(2);
});
