import { BOT } from './ids.ts';
import { ApiError } from './limits.ts';
import type { Draft, Messages, Upload } from './messages.ts';
import { EPHEMERAL, type Message } from './types.ts';

export const PERMISSIONS = {
  view: 1024n,
  send: 2048n,
  embed: 16_384n,
  attach: 32_768n,
  history: 65_536n,
  connect: 1_048_576n,
} as const;
const TEXT = 0;
const VOICE = 2;
/** Discord says "a few minutes". */
const NONCE_MS = 120_000;

/** The routes of channels, which unlike interactions need permissions. */
export class Channels {
  /** What the bot may do, in every channel. */
  permissions: bigint = Object.values<bigint>(PERMISSIONS).reduce((a, b) => a | b);
  readonly deleted: Set<string> = new Set();
  /** Voice channels, whose chat is closed to a bot that may not connect. */
  readonly voice: Set<string> = new Set();
  /** The channels whose history the bot has asked for, once for each request. */
  readonly read: string[] = [];
  /** The roles that the bot has pinged, once for each ping. */
  readonly pinged: string[] = [];
  readonly #messages: Messages;
  readonly #nonces = new Map<string, { message: Message; at: number }>();

  constructor(messages: Messages) {
    this.#messages = messages;
  }

  serve(method: string | undefined, url: URL, draft: Draft, uploads: readonly Upload[]): unknown {
    const [channel, resource, id] = url.pathname.split('/channels/')[1].split('/');
    if (this.deleted.has(channel)) throw new ApiError(10003);
    if (!this.#may('view')) throw new ApiError(50001);
    if (!resource) return { id: channel, type: this.voice.has(channel) ? VOICE : TEXT };
    if (this.voice.has(channel) && !this.#may('connect')) throw new ApiError(50001);
    if (method === 'GET') return this.#history(channel, url.searchParams);
    if (method === 'PATCH') return this.#messages.write(this.#messages.find(id), draft, uploads);
    if (
      !this.#may('send') ||
      (draft.embeds?.length && !this.#may('embed')) ||
      (uploads.length > 0 && !this.#may('attach'))
    )
      throw new ApiError(50013);
    return this.#post(channel, draft, uploads);
  }

  #may(what: keyof typeof PERMISSIONS): boolean {
    return (this.permissions & PERMISSIONS[what]) !== 0n;
  }

  #history(channel: string, query: URLSearchParams): Message[] {
    this.read.push(channel);
    if (!this.#may('history')) return [];
    const after = BigInt(query.get('after') ?? 0);
    return this.#messages
      .all()
      .filter(({ id, channel_id, flags }) => channel_id === channel && !(flags & EPHEMERAL) && BigInt(id) > after)
      .slice(0, Number(query.get('limit') ?? 50))
      .reverse();
  }

  #post(channel: string, draft: Draft, uploads: readonly Upload[]): Message {
    const { nonce = '', enforce_nonce } = draft;
    if (nonce.length > 25) throw new ApiError(50035, 'nonce: too long');
    const earlier = enforce_nonce && this.#nonces.get(nonce);
    if (earlier && Date.now() - earlier.at < NONCE_MS) return earlier.message;
    const message = this.#messages.write(this.#messages.blank(BOT, channel), draft, uploads);
    this.#nonces.set(nonce, { message, at: Date.now() });
    this.pinged.push(...message.mention_roles);
    return message;
  }
}
