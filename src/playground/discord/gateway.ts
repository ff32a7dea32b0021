import { randomUUID } from 'node:crypto';
import type { IncomingMessage, Server } from 'node:http';
import { type WebSocket, WebSocketServer } from 'ws';
import { BOT } from './ids.ts';

const OP = {
  dispatch: 0,
  heartbeat: 1,
  identify: 2,
  resume: 6,
  invalidSession: 9,
  hello: 10,
  heartbeatAck: 11,
} as const;
const REPLAYED_EVENTS = 200;
const KEPT_SESSIONS = 32;

interface Greeting {
  readonly token: string;
  readonly intents?: number;
  readonly shard?: readonly [number, number];
  readonly session_id?: string;
  readonly seq?: number;
}

interface Session {
  readonly id: string;
  readonly intents: number;
  /** Its id, and the number of shards. */
  readonly shard: readonly [number, number];
  socket: WebSocket;
  sequence: number;
  /** The latest events, for a client that resumes. */
  recent: { readonly s: number }[];
}

/** Discord's gateway: shards log in, get the events of their servers, and resume after a drop. */
export class Gateway {
  /** The latest sessions. Several may hold one shard, and each of them gets its events. */
  readonly sessions: Session[] = [];
  /** Where new sessions are told to resume. */
  resumeUrl: string;
  logins = 0;
  /** Set this to answer every login with a close code. */
  refuseWith: number | null = null;
  /** When each connection was asked for, and how many more get a 503. */
  readonly connections: number[] = [];
  outages = 0;
  /** The shards whose logins get no answer. */
  readonly stalled: Set<number> = new Set();
  readonly #server: WebSocketServer;
  readonly #token: string;

  constructor(server: Server, token: string, url: string) {
    this.#token = token;
    this.resumeUrl = url;
    // A browser names its origin, and a bot has none.
    this.#server = new WebSocketServer({
      server,
      verifyClient: ({ req }: { req: IncomingMessage }, decide) => {
        this.connections.push(performance.now());
        if (req.headers.origin) decide(false, 401);
        else decide(this.outages-- <= 0, 503);
      },
    });
    this.#server.on('connection', (socket) => {
      socket.on('error', () => socket.terminate());
      socket.on('message', (data) => {
        try {
          this.#hear(socket, JSON.parse(String(data)));
        } catch {
          socket.close(4002);
        }
      });
      socket.send(JSON.stringify({ op: OP.hello, d: { heartbeat_interval: 41_250 } }));
    });
  }

  /** Direct messages go to shard 0. */
  deliver(guild: string | undefined, event: string, data: unknown): void {
    const place = BigInt(guild ?? 0) >> 22n;
    const sessions = this.sessions.filter(({ shard: [id, count] }) => Number(place % BigInt(count)) === id);
    if (sessions.length === 0) throw new Error('No bot has logged in for that server.');
    for (const session of sessions) this.#dispatch(session, event, data);
  }

  /** Code 4000 invites a resume. */
  disconnect(code: number): void {
    for (const socket of this.#server.clients) socket.close(code);
  }

  close(): void {
    for (const socket of this.#server.clients) socket.terminate();
    this.#server.close();
  }

  #hear(socket: WebSocket, { op, d: greeting }: { op: number; d: Greeting }): void {
    if (op === OP.heartbeat) socket.send(JSON.stringify({ op: OP.heartbeatAck }));
    if (op !== OP.identify && op !== OP.resume) return;
    if (op === OP.identify) this.logins++;
    const refusal = greeting.token === this.#token ? this.refuseWith : 4004;
    if (refusal) socket.close(refusal);
    else if (op === OP.identify) this.#identify(socket, greeting);
    else this.#resume(socket, greeting);
  }

  #identify(socket: WebSocket, { shard = [0, 1], intents = 0 }: Greeting): void {
    if (this.stalled.has(shard[0])) return;
    const session: Session = { id: randomUUID(), intents, shard, socket, sequence: 0, recent: [] };
    if (this.sessions.push(session) > KEPT_SESSIONS) this.sessions.shift();
    const application = { id: BOT.id, flags: 0 };
    this.#dispatch(session, 'READY', {
      v: 10,
      user: BOT,
      application,
      guilds: [],
      shard,
      session_id: session.id,
      resume_gateway_url: this.resumeUrl,
    });
  }

  #resume(socket: WebSocket, { session_id, seq = 0 }: Greeting): void {
    const session = this.sessions.find(({ id }) => id === session_id);
    if (!session) {
      socket.send(JSON.stringify({ op: OP.invalidSession, d: false }));
      return;
    }
    session.socket = socket;
    for (const missed of session.recent.filter(({ s }) => s > seq)) socket.send(JSON.stringify(missed));
    this.#dispatch(session, 'RESUMED', {});
  }

  #dispatch(session: Session, event: string, data: unknown): void {
    const payload = { op: OP.dispatch, t: event, s: ++session.sequence, d: data };
    if (session.recent.push(payload) > REPLAYED_EVENTS) session.recent.shift();
    if (session.socket.readyState === session.socket.OPEN) session.socket.send(JSON.stringify(payload));
  }
}
