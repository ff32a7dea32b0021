import { Events } from 'discord.js';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { COMMANDS } from '../../commands/index.ts';
import { Compute, type ComputeOptions } from '../compute/compute.ts';
import type { Settings } from '../settings.ts';
import { Database } from '../store/database.ts';
import { UnusableDatabase } from '../store/errors.ts';
import { createClient, isConnected, logIn, watchGateway } from './client.ts';
import type { Log } from './log.ts';
import { createMetrics } from './metrics.ts';
import { Posts } from './puzzles/posts.ts';
import { QUESTION_RATE } from './question.ts';
import { inviteLink, registerCommands } from './register.ts';
import { Router } from './router.ts';
import type { Services } from './services.ts';
import { within } from './within.ts';

export interface Bot {
  readonly services: Services;
  /** Resolves to the reason, if Discord closes the gateway for good. */
  readonly closed: Promise<string>;
  /** Logs in and registers the commands. Resolves to the invite link. */
  start(token: string): Promise<string>;
  health(): Promise<{ gateway: boolean; database: boolean }>;
  /** Lets answers in flight finish, and tells the askers of those that take too long. */
  stop(): Promise<void>;
}

/** Together less than the 10 s that Docker allows between SIGTERM and SIGKILL. */
const FINISH_MS = 5000;
const TELL_MS = 2000;
const CLOSE_MS = 1000;
const HEALTH_MS = 2500;

export function createBot(settings: Settings, log: Log, computeOptions: Partial<ComputeOptions> = {}): Bot {
  const database = new Database(settings.DATABASE_URL);
  const onError = (error: unknown): void => log.error({ err: error }, 'A worker failed');
  const compute = new Compute({
    timeLimitMs: settings.TIME_LIMIT_MS,
    workers: settings.WORKERS,
    onError,
    ...computeOptions,
  });
  const client = createClient(settings);
  const shared = { compute, database, log, metrics: createMetrics(compute) };
  const services: Services = {
    ...shared,
    posts: new Posts(client, shared),
    questionRate: new RateLimiterMemory(QUESTION_RATE),
  };
  const router = new Router(COMMANDS, services);
  const closed = watchGateway(client, log);
  client.on(Events.InteractionCreate, (interaction) => router.receive(interaction));

  return {
    services,
    closed,
    async start(token): Promise<string> {
      await database.ready().catch((error: unknown) => {
        if (error instanceof UnusableDatabase) throw error;
        log.warn({ err: error }, 'Starting without the database. Questions work, and puzzles will once it is back');
      });
      await compute.warmUp();
      const ready = await logIn(client, token, closed);
      // Exactly one process has shard 0, so processes never race to register.
      if (ready.ws.shards.has(0)) {
        const twice = await registerCommands(ready, COMMANDS, settings.DISCORD_GUILD_ID).catch((error: Error) => {
          const advice = settings.DISCORD_GUILD_ID
            ? ` Check DISCORD_GUILD_ID, and invite the bot first: ${inviteLink(ready)}`
            : '';
          throw new Error(`Could not register the commands: ${error.message}.${advice}`);
        });
        if (twice) log.warn('Global commands are registered too, so this server will show each command twice');
      }
      services.posts.startSweeping();
      return inviteLink(ready);
    },
    async health(): ReturnType<Bot['health']> {
      return { gateway: isConnected(client), database: (await within(HEALTH_MS, database.isHealthy())) ?? false };
    },
    async stop(): Promise<void> {
      await within(FINISH_MS, router.idle());
      await within(TELL_MS, Promise.all([compute.close(), router.idle(), services.posts.stop()]));
      // The client announces a reconnection that it will not make.
      client.removeAllListeners(Events.ShardReconnecting);
      await within(CLOSE_MS, Promise.allSettled([client.destroy(), database.close()]));
    },
  };
}
