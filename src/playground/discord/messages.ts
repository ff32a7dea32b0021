import { EventEmitter } from 'node:events';
import { LRUCache } from 'lru-cache';
import { snowflake } from './ids.ts';
import { ApiError, MESSAGE, requireValid } from './limits.ts';
import { LOADING, type Message, type User } from './types.ts';

export const FILE_LIMIT: number = 10 * 2 ** 20;

export interface Upload {
  readonly name: string;
  readonly data: Buffer;
}

/** A new message or an edit, as a bot sends it. */
export interface Draft extends Partial<Pick<Message, 'content' | 'embeds' | 'components' | 'flags'>> {
  readonly attachments?: readonly { readonly id: string; readonly description?: string }[];
  readonly allowed_mentions?: { readonly parse?: readonly string[]; readonly roles?: readonly string[] };
  readonly nonce?: string;
  readonly enforce_nonce?: boolean;
}

/** An edit works these out afresh, from its own `allowed_mentions`. */
function mentionedRoles(content: string, { allowed_mentions: allowed }: Draft): string[] {
  const roles = [...content.matchAll(/<@&(\d+)>/g)].map(([, role]) => role);
  return roles.filter((role) => !allowed || allowed.parse?.includes('roles') || allowed.roles?.includes(role));
}

/** The latest messages and their files. */
export class Messages extends EventEmitter<{ change: [Message]; delete: [Message] }> {
  /** Discord can limit a server's uploads, and then refuses every file. */
  refusesUploads = false;
  readonly #origin: string;
  readonly #messages = new LRUCache<string, Message>({ max: 2000 });
  readonly #files = new LRUCache<string, Buffer>({
    maxSize: 128 * 2 ** 20,
    sizeCalculation: (data) => data.length + 1,
  });

  /** `origin` is where its files are served. */
  constructor(origin: string) {
    super();
    this.#origin = origin;
  }

  find(id: string | undefined): Message {
    const message = id && this.#messages.get(id);
    if (!message) throw new ApiError(10008);
    return message;
  }

  /** Oldest first. */
  all(): Message[] {
    return [...this.#messages.values()].sort((a, b) => (BigInt(a.id) < BigInt(b.id) ? -1 : 1));
  }

  /** By its address, or the path alone. */
  file(url: string): Buffer | undefined {
    return this.#files.get(url.startsWith('/') ? this.#origin + url : url);
  }

  delete(id: string | undefined): void {
    const message = this.find(id);
    this.#messages.delete(message.id);
    this.emit('delete', message);
  }

  /** A message that is not yet stored. */
  blank(author: User, channel: string, more: Partial<Message> = {}): Message {
    const empty = { flags: 0, content: '', embeds: [], components: [], attachments: [], mention_roles: [] };
    return {
      id: snowflake(),
      type: 0,
      channel_id: channel,
      author,
      timestamp: new Date().toISOString(),
      ...empty,
      ...more,
    };
  }

  store(message: Message): Message {
    this.#messages.set(message.id, message);
    this.emit('change', message);
    return message;
  }

  /** Changes a message in place, if the result is within the limits. It cannot change who sees the message. */
  write(message: Message, draft: Draft, uploads: readonly Upload[] = []): Message {
    if (this.refusesUploads && uploads.length > 0) throw new ApiError(400001);
    if (uploads.some(({ data }) => data.length > FILE_LIMIT)) throw new ApiError(40005);
    const ids = draft.attachments?.map(({ id }) => id) ?? [];
    if (ids.some((id) => typeof id !== 'string')) throw new ApiError(50035, 'attachments: an id must be a string');
    if (new Set(ids).size < ids.length) throw new ApiError(50035, 'attachments: an id is given twice');
    const kept = message.attachments.filter(({ id }) => draft.attachments?.some((named) => named.id === id) ?? true);
    const added = uploads.map(({ name, data }, i) => {
      const id = snowflake();
      const description = draft.attachments?.find((named) => Number(named.id) === i)?.description;
      return {
        id,
        filename: name,
        description,
        size: data.length,
        url: `${this.#origin}/attachments/${id}/${encodeURIComponent(name)}`,
      };
    });
    const { content = message.content, embeds = message.embeds, components = message.components } = draft;
    const next = {
      content: content ?? '',
      embeds,
      components,
      attachments: [...kept, ...added],
      mention_roles: mentionedRoles(content ?? '', draft),
      flags: message.flags & ~LOADING,
    };
    requireValid(MESSAGE, next);
    for (const [i, { url }] of added.entries()) this.#files.set(url, uploads[i].data);
    return this.store(Object.assign(message, next));
  }
}
