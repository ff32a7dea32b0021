import {
  type APIInteraction,
  Client,
  Events,
  GatewayCloseCodes,
  GatewayDispatchEvents,
  InteractionResponseType,
  MessageFlags,
  Options,
  Routes,
  ShardClientUtil,
  Status,
} from 'discord.js';
import type { Settings } from '../settings.ts';
import { meetRateLimit, type Patience, withRetries } from './faults.ts';
import type { Log } from './log.ts';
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

/** The keys under which a message holds words: its own, or those of an embed, a poll, a component or a forward. */
const WORDS = new Set(['content', 'title', 'description', 'name', 'value', 'text']);
const PARTS = new Set([
  'embeds',
  'fields',
  'footer',
  'poll',
  'question',
  'answers',
  'poll_media',
  'components',
  'message_snapshots',
  'message',
]);

function wordsIn(part: unknown): string[] {
  if (Array.isArray(part)) return part.flatMap(wordsIn);
  return Object.entries(part ?? {}).flatMap(([key, value]) =>
    typeof value === 'string' && WORDS.has(key) ? [value] : PARTS.has(key) ? wordsIn(value) : [],
  );
}

/** Leaves only the text of a menu's message. With no intents, discord.js cannot build every kind of message. */
function simplify({ data }: { data?: { resolved?: { messages?: Record<string, { channel_id: string }> } } }): void {
  const messages = data?.resolved?.messages ?? {};
  for (const [id, message] of Object.entries(messages)) {
    const plain = { id, channel_id: message.channel_id, content: wordsIn(message).filter(Boolean).join('\n\n') };
    messages[id] = plain;
  }
}

/** discord.js holds interactions until its last shard is ready, which can be minutes. This has it take each at once. */
export function takeInteractionsAtOnce(client: Client, log: Log): void {
  const { actions } = client as unknown as { actions: { InteractionCreate: { handle(data: APIInteraction): void } } };
  client.on(Events.Raw, (packet) => {
    if (packet.t !== GatewayDispatchEvents.InteractionCreate) return;
    const interaction = packet.d;
    // What is left for discord.js to queue is no event.
    Object.assign(packet, { t: 'TAKEN', d: null });
    try {
      simplify(interaction);
      actions.InteractionCreate.handle(interaction);
    } catch (error) {
      log.error({ err: error }, 'An interaction could not be read');
      const data = {
        content: 'I could not read that. Please use a slash command.',
        flags: MessageFlags.Ephemeral,
        allowed_mentions: { parse: [] },
      };
      const body = { type: InteractionResponseType.ChannelMessageWithSource, data };
      const route = Routes.interactionCallback(interaction.id, interaction.token);
      withRetries(() => client.rest.post(route, { body, auth: false })).catch(() => {});
    }
  });
}
