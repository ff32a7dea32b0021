import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Bot } from './bot.ts';

/** Answers `/healthz` and `/metrics`. Resolves to false for any other path. */
export async function serveStatus(bot: Bot, { url = '' }: IncomingMessage, response: ServerResponse): Promise<boolean> {
  const [path] = url.split('?');
  if (path === '/healthz') {
    const health = await bot.health();
    const ok = Object.values(health).every(Boolean);
    response.writeHead(ok ? 200 : 503, { 'content-type': 'application/json' }).end(JSON.stringify({ ok, ...health }));
  } else if (path === '/metrics') {
    const { registry } = bot.services.metrics;
    const text = await registry.metrics();
    response.writeHead(200, { 'content-type': registry.contentType }).end(text);
  }
  return response.headersSent;
}
