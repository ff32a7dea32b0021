import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { Channels } from './channels.ts';
import { Exchange } from './exchange.ts';
import { Gateway } from './gateway.ts';
import { BOT } from './ids.ts';
import { type Actor, interactionFor, isForcedPrivate } from './interaction.ts';
import { ApiError, COMMAND_LIST, type ErrorCode, requireValid } from './limits.ts';
import { Messages, type Upload } from './messages.ts';
import { type Action, type Definition, ENTRY_POINT_COMMAND } from './types.ts';

const FIRST_COMMAND_ID = 1_000_000_000_000_000_000n;

/** An error to answer the next matching request with. If `after` is set, the request takes effect first. */
export interface Fault {
  readonly path: RegExp;
  readonly code: ErrorCode;
  readonly after?: boolean;
  /** For a 429, the seconds to wait. With null it does not say, as a proxy's may not. */
  readonly retryAfter?: number | null;
}

interface Application {
  readonly id: string;
  interactions_endpoint_url?: string;
  integration_types_config: Record<number, object>;
}

async function readBody(request: IncomingMessage): Promise<{ json: string; uploads: Upload[] }> {
  const bytes = await buffer(request);
  const type = request.headers['content-type'] ?? '';
  if (!type.startsWith('multipart/')) return { json: String(bytes) || '{}', uploads: [] };
  const form = await new Response(bytes, { headers: { 'content-type': type } }).formData();
  const files = [...form.values()].filter((part) => typeof part !== 'string');
  const uploads = await Promise.all(
    files.map(async (file) => ({ name: file.name, data: Buffer.from(await file.arrayBuffer()) })),
  );
  return { json: String(form.get('payload_json')), uploads };
}

/** As much of Discord as a bot of interactions uses, on 127.0.0.1. It holds the bot to the documented limits. */
export class LoopbackDiscord {
  readonly token: string = `loopback.${randomUUID()}`;
  readonly apiUrl: string;
  readonly gateway: Gateway;
  readonly messages: Messages;
  readonly channels: Channels;
  /** Each list of commands that was registered, with the path that it was sent to. */
  readonly registrations: { readonly path: string; readonly commands: readonly Definition[] }[] = [];
  /** The requests that were refused. */
  readonly refusals: ApiError[] = [];
  readonly faults: Fault[] = [];
  tokenLifeMs: number = 15 * 60_000;
  /** How fast the bot's requests arrive. */
  uplinkBitsPerSecond: number = Number.POSITIVE_INFINITY;
  /** The application's settings in the Developer Portal. */
  readonly application: Application = { id: BOT.id, integration_types_config: { 0: {}, 1: {} } };
  readonly loginLimit = { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: 16 };
  readonly #server: Server;
  readonly #host: string;
  readonly #exchanges = new LRUCache<string, Exchange>({ max: 5000 });

  static async start(): Promise<LoopbackDiscord> {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    return new LoopbackDiscord(server);
  }

  private constructor(server: Server) {
    this.#server = server.on('request', (request, response) => this.#serve(request, response));
    this.#host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
    this.apiUrl = `http://${this.#host}/api`;
    this.messages = new Messages(`http://${this.#host}`);
    this.channels = new Channels(this.messages);
    this.gateway = new Gateway(server, this.token, `ws://${this.#host}`);
  }

  get commands(): readonly Definition[] {
    return this.registrations.at(-1)?.commands ?? [];
  }

  act(action: Action, actor: Actor = {}): Exchange {
    const interaction = interactionFor(action, actor, this.commands, this.messages, this.channels.permissions);
    const name = 'command' in action ? `/${action.command}` : 'menu' in action ? action.menu : undefined;
    const exchange = new Exchange(interaction, this.messages, name, isForcedPrivate(actor));
    this.#exchanges.set(interaction.token, exchange);
    this.deliver(exchange);
    return exchange;
  }

  deliver({ interaction }: Exchange): void {
    if (this.application.interactions_endpoint_url) return;
    this.gateway.deliver(interaction.guild_id, 'INTERACTION_CREATE', interaction);
  }

  async close(): Promise<void> {
    this.gateway.close();
    this.#server.close().closeAllConnections();
    await once(this.#server, 'close');
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const answer = (status: number, body: unknown, headers = {}): void =>
      void response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
    let fault: Fault | undefined;
    try {
      if (request.headers.origin) throw new ApiError(401);
      const path = decodeURIComponent(new URL(request.url ?? '', this.apiUrl).pathname).replace('/api/v10', '');
      const { json, uploads } = await readBody(request);
      const uploadMs = (8000 * Number(request.headers['content-length'] ?? 0)) / this.uplinkBitsPerSecond;
      if (uploadMs > 0) await sleep(uploadMs);
      const at = this.faults.findIndex((one) => one.path.test(path));
      [fault] = at < 0 ? [] : this.faults.splice(at, 1);
      const result = !fault || fault.after ? this.#route(request, path, json, uploads) : undefined;
      if (fault) throw new ApiError(fault.code);
      if (result === undefined) response.writeHead(204).end();
      else if (Buffer.isBuffer(result)) response.end(result);
      else answer(200, result);
    } catch (cause) {
      const error = cause instanceof ApiError ? cause : new ApiError(50035, String(cause));
      if (this.refusals.push(error) > 1000) this.refusals.shift();
      const isTimed = error.status === 429 && fault?.retryAfter !== null;
      const wait = isTimed ? { 'retry-after': fault?.retryAfter ?? 0.2, 'x-ratelimit-scope': 'user' } : {};
      answer(error.status, { code: error.code < 1000 ? 0 : error.code, message: error.message }, wait);
    }
  }

  #file(path: string): Buffer {
    const file = this.messages.file(path);
    if (!file) throw new ApiError(404);
    return file;
  }

  #route(
    { method, headers, url = '' }: IncomingMessage,
    path: string,
    json: string,
    uploads: readonly Upload[],
  ): unknown {
    const [, resource, , token, , message] = path.split('/');
    const body = JSON.parse(json);
    const exchange = this.#exchanges.get(token);
    if (resource === 'attachments') return this.#file(url);
    if (resource === 'interactions') {
      if (!exchange) throw new ApiError(10062);
      exchange.acknowledge(body, uploads);
      return url.includes('with_response=true') ? exchange.receipt : undefined;
    }
    if (resource === 'webhooks') {
      if (!exchange || exchange.ageMs > this.tokenLifeMs) throw new ApiError(50027);
      if (method === 'DELETE') return exchange.deleteMessage(message);
      return method === 'PATCH' ? exchange.edit(message, body, uploads) : exchange.followUp(body, uploads);
    }
    if (headers.authorization !== `Bot ${this.token}`) throw new ApiError(401);
    if (resource === 'channels') return this.channels.serve(method, new URL(url, this.apiUrl), body, uploads);
    if (path === '/gateway/bot') return { url: `ws://${this.#host}`, shards: 1, session_start_limit: this.loginLimit };
    if (path === '/applications/@me') return this.application;
    if (!path.endsWith('/commands')) throw new ApiError(404);
    if (method === 'PUT') this.#register(path, body);
    return this.#registeredAt(path).map((command, i) => ({ ...command, id: String(FIRST_COMMAND_ID + BigInt(i)) }));
  }

  #registeredAt(path: string): readonly Definition[] {
    return this.registrations.findLast((one) => one.path === path)?.commands ?? [];
  }

  #register(path: string, commands: readonly Definition[]): void {
    requireValid(COMMAND_LIST, commands);
    const types = commands.flatMap(({ integration_types = [] }) => integration_types);
    if (types.some((type) => !this.application.integration_types_config[type]))
      throw new ApiError(50035, 'integration_types: the application does not support one of these');
    const isEntryPoint = ({ type }: Definition): boolean => type === ENTRY_POINT_COMMAND;
    if (this.#registeredAt(path).some(isEntryPoint) && !commands.some(isEntryPoint)) throw new ApiError(50240);
    this.registrations.push({ path, commands });
  }
}
