import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { FEATURES } from '../../commands/index.ts';
import { type Bot, createBot } from '../bot/bot.ts';
import { createLog, withoutSecrets } from '../bot/log.ts';
import { heapOption } from '../compute/host.ts';
import { LEAST_MIB } from '../compute/memory.ts';
import { LoopbackDiscord } from '../playground/discord/loopback.ts';
import { isSameOrigin, SITE_PATH, servePlayground } from '../playground/server.ts';
import { parseSettings, type Settings } from '../settings.ts';
import type { Variables } from '../variables.ts';

/** Answers `/healthz` and `/metrics`. Resolves to false for any other path. */
async function serveStatus(bot: Bot, { url = '' }: IncomingMessage, response: ServerResponse): Promise<boolean> {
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

const DEFAULT_PORT = 3000;

/** A port that was asked for must be free. The default gives way to any other. */
async function listen(server: Server, { HOST, PORT }: Settings): Promise<string> {
  const listenOn = (port: number): Promise<unknown> => once(server.listen(port, HOST), 'listening');
  await listenOn(PORT ?? DEFAULT_PORT).catch((error: NodeJS.ErrnoException) => {
    if (PORT === undefined && error.code === 'EADDRINUSE') return listenOn(0);
    throw new Error(`Cannot listen on ${HOST} port ${PORT ?? DEFAULT_PORT} (${error.code}). Check HOST and PORT.`);
  });
  return `http://${isIPv6(HOST) ? `[${HOST}]` : HOST}:${(server.address() as AddressInfo).port}`;
}

function webServer(bot: Bot, playground: LoopbackDiscord | null, host: string): Server {
  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (playground && !isSameOrigin(request, host)) response.writeHead(403).end('Forbidden');
    else if (await serveStatus(bot, request, response)) return;
    else if (playground) await servePlayground(playground, request, response);
    else response.writeHead(404).end('Not found');
  }
  return createServer((request, response) =>
    respond(request, response).catch((error: unknown) => {
      bot.services.log.warn({ err: error }, 'A web request failed');
      response.destroy();
    }),
  );
}

/** Runs the bot until it is told to stop, or cannot go on. Without a token, its Discord is the playground's. */
async function run(given: Settings): Promise<void> {
  const playground = given.DISCORD_TOKEN ? null : await LoopbackDiscord.start();
  const local = playground && {
    DISCORD_TOKEN: playground.token,
    DISCORD_API_URL: playground.apiUrl,
    SHARD_COUNT: undefined,
    SHARD_IDS: undefined,
  };
  const settings = { ...given, ...local };
  const log = createLog(settings);
  if (settings.MEMORY_MIB < LEAST_MIB)
    log.warn(`This host has ${settings.MEMORY_MIB} MiB of memory, and the bot may need ${LEAST_MIB}`);
  const option = heapOption();
  if (option)
    log.warn(
      `${option} cancels the memory caps of the bot's worker threads. Take it out of NODE_OPTIONS or the command line, and set MEMORY_MIB instead`,
    );
  const bot = createBot(FEATURES, settings, log);
  process.on('unhandledRejection', (error) =>
    log.error({ err: error }, 'A promise was rejected, and nothing handled it'),
  );
  const signalled = new Promise<null>((resolve) =>
    process.on('SIGTERM', () => resolve(null)).on('SIGINT', () => resolve(null)),
  );

  async function serveUntilClosed(): Promise<string> {
    const server = webServer(bot, playground, settings.HOST);
    // The playground's page needs the commands, and a real bot's health check should answer while it logs in.
    const early = playground ? undefined : await listen(server, settings);
    const links = await bot.start(settings.DISCORD_TOKEN as string);
    const address = early ?? (await listen(server, settings));
    const { threads, questionMiB } = bot.services.compute.memory;
    // These are for a person, so they show at any log level.
    console.log(
      playground
        ? `No DISCORD_TOKEN is set, so this is the playground: ${address}\nThe web page is beside it: ${address}${SITE_PATH}`
        : JSON.stringify({
            level: 30,
            time: Date.now(),
            msg: 'Ready. Open the invite link to add the bot to a server, or userInstall to add it to your account',
            ...links,
            address,
            memoryMiB: settings.MEMORY_MIB,
            workers: threads.slow,
            questionMiB,
          }),
    );
    return bot.closed;
  }
  try {
    const fatal = await Promise.race([serveUntilClosed(), signalled]);
    if (fatal) throw new Error(fatal);
    log.info('Stopping');
  } finally {
    await bot.stop();
  }
}

export async function serve(variables: Variables): Promise<void> {
  const settings = parseSettings(variables);
  await run(settings).catch((error: Error) => {
    throw new Error(withoutSecrets(error.message, settings.DISCORD_TOKEN));
  });
}
