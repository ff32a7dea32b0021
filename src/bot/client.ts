import { Client, Events, GatewayCloseCodes, Options, ShardClientUtil, Status } from 'discord.js';
import type { Settings } from '../settings.ts';
import { meetRateLimit } from './faults.ts';
import type { Log } from './log.ts';
import type { Patience } from './patience.ts';
import { PatientShards } from './shards.ts';

const BAD_TOKEN = "Discord rejected DISCORD_TOKEN. Copy a new token from the application's Bot page.";

/** Reconnecting after one of these would only use up the day's logins. */
const FATAL_CLOSES: Readonly<Record<number, string>> = {
  [GatewayCloseCodes.AuthenticationFailed]: BAD_TOKEN,
  [GatewayCloseCodes.InvalidShard]: 'Discord rejected the shards. Check SHARD_COUNT and SHARD_IDS.',
  [GatewayCloseCodes.ShardingRequired]: 'Discord requires more shards. Raise SHARD_COUNT, or leave it out.',
  [GatewayCloseCodes.InvalidAPIVersion]: 'Discord no longer serves this version of its gateway. Upgrade greedybot.',
  [GatewayCloseCodes.InvalidIntents]: 'Discord rejected the gateway intents. Upgrade greedybot.',
  [GatewayCloseCodes.DisallowedIntents]: 'Discord disallowed the gateway intents. Upgrade greedybot.',
};

const SWEEP_MS = 10_000;

export function createClient(
  { DISCORD_API_URL: api, SHARD_COUNT: count, SHARD_IDS: ids }: Settings,
  patience: Patience,
  log: Log,
): Client {
  return new Client({
    intents: [],
    ...(count === undefined
      ? { shards: 'auto' }
      : { shardCount: count, shards: ids ?? Array.from({ length: count }, (_, id) => id) }),
    // discord.js would otherwise keep every user it meets, and a request queue for every token for an hour.
    makeCache: Options.cacheWithLimits({ MessageManager: 0, UserManager: 0, GuildMemberManager: 0 }),
    ws: { buildStrategy: (manager) => new PatientShards(manager, patience) },
    rest: {
      ...(api && { api }),
      handlerSweepInterval: SWEEP_MS,
      // Discord's 50 requests a second do not apply to interactions, but discord.js would count their edits.
      globalRequestsPerSecond: Number.MAX_SAFE_INTEGER,
      retries: 0,
      // This is the only hook that hears of every wait.
      rejectOnRateLimit: (limit) => meetRateLimit(log, limit),
    },
  });
}

export const isConnected = (client: Client): boolean =>
  client.isReady() && client.ws.shards.every(({ status }) => status === Status.Ready);

/** Whether this process hears a server's clicks. What belongs to no server falls to shard 0. */
export function serves({ ws, options, application }: Client, guild: string | null): boolean {
  const shard = guild === null ? 0 : ShardClientUtil.shardIdForGuildId(guild, options.shardCount ?? 1);
  return application !== null && ws.shards.has(shard);
}

/** Resolves to a line for the operator when the gateway is closed for good. */
export function watchGateway(client: Client, log: Log): Promise<string> {
  client.on(Events.Error, (error) => log.error({ err: error }, 'The Discord client failed'));
  client.on(Events.ShardError, (error, shard) => log.debug({ err: error, shard }, 'The gateway reported an error'));
  client.on(Events.ShardReconnecting, (shard) => log.info({ shard }, 'Reconnecting to the gateway'));
  client.on(Events.ShardResume, (shard) => log.info({ shard }, 'The gateway resumed'));
  return new Promise((resolve) => {
    client.on(Events.ShardDisconnect, ({ code }) =>
      resolve(FATAL_CLOSES[code] ?? `Discord closed the gateway with code ${code}.`),
    );
  });
}

/** One line that says what to mend. */
export function loginFailure({ code, status, message }: NodeJS.ErrnoException & { status?: number }): Error {
  return new Error(status === 401 || code === 'TokenInvalid' ? BAD_TOKEN : `Could not log in to Discord: ${message}.`);
}

/** Resolves once every shard is ready. */
export async function logIn(client: Client, token: string, closed: Promise<string>): Promise<Client<true>> {
  const ready = new Promise<Client<true>>((resolve) => client.once(Events.ClientReady, resolve));
  const failure = client.login(token).then(
    () => closed,
    (error) => loginFailure(error).message,
  );
  const outcome = await Promise.race([ready, closed, failure]);
  if (typeof outcome === 'string') throw new Error(outcome);
  return outcome;
}
