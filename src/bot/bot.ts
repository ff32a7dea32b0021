import { type ApplicationIntegrationType, type Client, Events } from 'discord.js';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { builtFile } from '../built-file.ts';
import { Compute, type ComputeOptions } from '../compute/compute.ts';
import { planMemory } from '../compute/memory.ts';
import type { Picture } from '../replies/pictures/picture.ts';
import type { Settings } from '../settings.ts';
import {
  commandIds,
  type InstallLinks,
  installLinks,
  inviteLink,
  readInstallTypes,
  registerCommands,
} from './application.ts';
import { createClient, isConnected, logIn, loginFailure, takeInteractionsAtOnce, watchGateway } from './client.ts';
import type { Buttons, Command } from './command.ts';
import { Patience, waitAtMost } from './faults.ts';
import type { Log } from './log.ts';
import { QUESTION_RATE } from './question.ts';
import { Router } from './router.ts';
import { Metrics, type Services } from './services.ts';
import { paceLogins } from './shards.ts';

/** Work that goes on between commands, for as long as the bot runs. */
export interface Background {
  /** Runs before the login, and rejects if the bot must not start. */
  prepare(): Promise<void>;
  start(): void;
  health(): Promise<Record<string, boolean>>;
  /** Resolves once the work in hand is done. */
  stop(): Promise<void>;
  close(): Promise<void>;
}

/** What the bot is handed to offer. */
export interface Features<State extends Background> {
  /** The built module that knows the commands' jobs. */
  readonly jobFile: string;
  open(services: Services, settings: Settings): State;
  commands(state: State): Command[];
  buttons(state: State): Buttons;
}

export interface Bot<State = unknown> {
  readonly services: Services;
  readonly state: State;
  /** Resolves to the reason, if Discord closes the gateway for good. */
  readonly closed: Promise<string>;
  /** Logs in and registers the commands. It waits out Discord's passing faults, and rejects on any other. */
  start(token: string): Promise<InstallLinks>;
  health(): Promise<Record<string, boolean>>;
  /** Lets answers in flight finish, and tells the askers of those that take too long. */
  stop(): Promise<void>;
}

/** Together less than the 10 s that Docker allows between SIGTERM and SIGKILL. */
const FINISH_MS = 5000;
const TELL_MS = 2000;
const CLOSE_MS = 1000;

const FIRST_PICTURE: Picture = { kind: 'shares', axis: '', points: [] };

/** The address of the web page, unless Discord is known to refuse links to it. */
function linkableSite(siteUrl: string | undefined, log: Log): string | undefined {
  if (siteUrl === undefined || new URL(siteUrl).hostname.includes('.')) return siteUrl;
  log.warn('The host of SITE_URL has no dot. Discord refuses such a link, so answers will have none');
  return undefined;
}

export function createBot<State extends Background>(
  features: Features<State>,
  settings: Settings,
  log: Log,
  computeOptions: Partial<ComputeOptions> = {},
): Bot<State> {
  const onError = (error: unknown): void => log.error({ err: error }, 'A worker failed');
  const compute = new Compute({
    timeLimitMs: settings.TIME_LIMIT_MS,
    memory: planMemory(settings.MEMORY_MIB, settings.WORKERS),
    onError,
    jobFile: features.jobFile,
    pictureFile: builtFile('bundles/pictures.cjs'),
    ...computeOptions,
  });
  const patience = new Patience(log);
  const client = createClient(settings, patience, log);
  const questionRate = new RateLimiterMemory(QUESTION_RATE);
  const services: Services = {
    client,
    compute,
    log,
    metrics: new Metrics(compute),
    questionRate,
    commandIds: new Map(),
    siteUrl: linkableSite(settings.SITE_URL, log),
  };
  const state = features.open(services, settings);
  const commands = features.commands(state);
  const router = new Router(commands, features.buttons(state), services);
  const closed = watchGateway(client, log);
  client.on(Events.InteractionCreate, (interaction) => router.receive(interaction));
  takeInteractionsAtOnce(client, log);

  async function register(ready: Client<true>, types: readonly ApplicationIntegrationType[]): Promise<void> {
    const guild = settings.DISCORD_GUILD_ID;
    const twice = await patience
      .persist(() => registerCommands(ready, commands, guild, types))
      .catch((error: Error) => {
        const advice = guild
          ? ` Check DISCORD_GUILD_ID, and invite the bot first: ${inviteLink(ready.application.id)}`
          : '';
        throw new Error(`Could not register the commands: ${error.message}.${advice}`);
      });
    if (twice) log.warn('Global commands are registered too, so this server will show each command twice');
  }

  return {
    services,
    state,
    closed,
    async start(token): Promise<InstallLinks> {
      await state.prepare();
      await compute.warmUp(FIRST_PICTURE);
      const rest = client.rest.setToken(token);
      const types = await paceLogins(rest, patience)
        .then(() => patience.persist(() => readInstallTypes(rest, log)))
        .catch((error) => Promise.reject(loginFailure(error)));
      state.start();
      const ready = await logIn(client, token, closed);
      // Exactly one process has shard 0, so processes never race to register.
      if (ready.ws.shards.has(0)) await register(ready, types);
      // Without the ids, `/help` only names the commands.
      const ids = await commandIds(ready, settings.DISCORD_GUILD_ID).catch(() => []);
      for (const [name, id] of ids) services.commandIds.set(name, id);
      return installLinks(ready.application.id, types);
    },

    async health(): ReturnType<Bot['health']> {
      return { gateway: isConnected(client), ...(await state.health()) };
    },
    async stop(): Promise<void> {
      patience.stop();
      // In a rolling deploy, new questions are for the process that takes over.
      client.removeAllListeners(Events.InteractionCreate);
      await waitAtMost(FINISH_MS, router.idle());
      await waitAtMost(TELL_MS, Promise.all([compute.close(), router.idle(), state.stop()]));
      // The client announces a reconnection that it will not make.
      client.removeAllListeners(Events.ShardReconnecting);
      await waitAtMost(CLOSE_MS, Promise.allSettled([client.destroy(), state.close()]));
    },
  };
}
