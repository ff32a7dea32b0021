import { createHash } from 'node:crypto';
import {
  type APIActionRowComponent,
  type APIButtonComponentWithCustomId,
  type APIChannel,
  type APIMessage,
  type ChannelType,
  type Client,
  Constants,
  PermissionFlagsBits,
  type PermissionsBitField,
  RESTJSONErrorCodes,
  type RequestData,
  Routes,
  SnowflakeUtil,
} from 'discord.js';
import { max } from '../engine/arithmetic.ts';
import { msg } from '../language/translate.ts';
import { codeOf, isLasting, withRetries } from './faults.ts';
import type { Message } from './message.ts';

// Messages that answer no interaction. Only these need the bot in the server, and permissions.

const { ViewChannel, SendMessages, SendMessagesInThreads, EmbedLinks, AttachFiles, ReadMessageHistory } =
  PermissionFlagsBits;
const NONCE_LENGTH = 25;

/** What the invite link asks for. The history shows whether a post went out just before a crash. */
export const WANTED_PERMISSIONS: bigint =
  ViewChannel | SendMessages | SendMessagesInThreads | EmbedLinks | AttachFiles | ReadMessageHistory;

export function isChannelGone(error: unknown): boolean {
  const code = codeOf(error);
  return code === RESTJSONErrorCodes.UnknownChannel || code === RESTJSONErrorCodes.MissingAccess;
}

/** By the names in Discord's settings. Null if the bot cannot reach the channel, though it seems to have them all. */
export async function missingPermissions(
  { rest }: Client,
  channel: string,
  granted: Readonly<PermissionsBitField>,
): Promise<string[] | null> {
  const found = await withRetries(() => rest.get(Routes.channel(channel)) as Promise<APIChannel>).catch(isChannelGone);
  const isOneOf = (types: readonly ChannelType[]): boolean => typeof found === 'object' && types.includes(found.type);
  const isThread = isOneOf(Constants.ThreadChannelTypes);
  const needed = {
    [msg('View Channel')]: ViewChannel,
    ...(isThread
      ? { [msg('Send Messages in Threads')]: SendMessagesInThreads }
      : { [msg('Send Messages')]: SendMessages }),
    [msg('Embed Links')]: EmbedLinks,
    [msg('Attach Files')]: AttachFiles,
    ...(isOneOf(Constants.VoiceBasedChannelTypes) && { [msg('Connect')]: PermissionFlagsBits.Connect }),
  };
  const missing = Object.entries(needed).flatMap(([name, bit]) => (granted.has(bit) ? [] : [name]));
  return missing.length === 0 && found === true ? null : missing;
}

function requestFor({ content, embeds, components, files, allowedMentions }: Message, more: object = {}): RequestData {
  const attachments = files.map(({ description }, i) => ({ id: String(i), description }));
  return {
    body: { content, embeds, components, attachments, allowed_mentions: allowedMentions, ...more },
    files: files.map(({ name, attachment }) => ({ name, data: attachment })),
  };
}

export async function edit({ rest }: Client, channel: string, id: string, message: Message): Promise<void> {
  await withRetries(() => rest.patch(Routes.channelMessage(channel, id), requestFor(message)));
}

const DISCORD_PAGE = 100;
const MOST_PAGES = 20;
/** Our clock and Discord's may differ by this much. */
const SKEW_MS = 300_000;

const firstButtonId = (rows: readonly unknown[] = []): string | undefined =>
  (rows[0] as APIActionRowComponent<APIButtonComponentWithCustomId> | undefined)?.components[0].custom_id;

/**
 * The id of a post of the bot's own, made since a time. It is known by its first button, whose id names its round. None is
 * found without the history.
 */
async function findPost(client: Client, channel: string, message: Message, since: number): Promise<string | null> {
  const wanted = firstButtonId(message.components);
  let after = String(SnowflakeUtil.generate({ timestamp: since - SKEW_MS, increment: 0n }));
  for (let page = 0; page < MOST_PAGES; page++) {
    const query = new URLSearchParams({ after, limit: String(DISCORD_PAGE) });
    const messages = await (client.rest.get(Routes.channelMessages(channel), { query }) as Promise<APIMessage[]>).catch(
      (error: unknown) => (isLasting(error) ? [] : Promise.reject(error)),
    );
    const own = messages.find((one) => one.author.id === client.user?.id && firstButtonId(one.components) === wanted);
    if (own || messages.length < DISCORD_PAGE) return own?.id ?? null;
    after = String(messages.map(({ id }) => BigInt(id)).reduce(max));
  }
  return null;
}

/**
 * Resolves to the message's id. For a few minutes, Discord drops a second post with the same key. If an earlier try may
 * have arrived, `doubtSince` is when the post was due, and the channel's history is searched for it first.
 */
export async function post(
  client: Client,
  channel: string,
  message: Message,
  key: string,
  doubtSince: number | null,
): Promise<string> {
  const earlier = doubtSince === null ? null : await findPost(client, channel, message, doubtSince);
  if (earlier) return earlier;
  const nonce = createHash('sha256').update(`${channel} ${key}`).digest('hex').slice(0, NONCE_LENGTH);
  const request = requestFor(message, { nonce, enforce_nonce: true });
  return ((await withRetries(() => client.rest.post(Routes.channelMessages(channel), request))) as APIMessage).id;
}
