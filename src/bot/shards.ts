import {
  type APIGatewayBotInfo,
  type REST,
  Routes,
  SimpleShardingStrategy,
  type WebSocketOptions,
  WebSocketShardEvents,
} from 'discord.js';
import { backoffMs, type Patience } from './faults.ts';

type Manager = Parameters<NonNullable<WebSocketOptions['buildStrategy']>>[0];

/** The private part of a shard that every connection, first or later, goes through. */
interface Shard {
  readonly id: number;
  readonly connection: { terminate(): void } | null;
  internalConnect(): Promise<void>;
  on(event: WebSocketShardEvents, listener: () => void): void;
}

/** A connection that has lasted this long ends a run of failures. */
const STEADY_MS = 10_000;
/** A resume that has not worked after this long is cut off. */
const RESUME_MS = 10_000;

/**
 * Discord resets a token whose logins for the day run out. Once half are spent, this spreads the rest over what is left
 * of the day. Discord does the counting, so that holds across restarts and processes too.
 */
export async function paceLogins(rest: REST, patience: Patience): Promise<void> {
  const info = await patience.persist(() => rest.get(Routes.gatewayBot()) as Promise<APIGatewayBotInfo>);
  const { total, remaining, reset_after: resetMs } = info.session_start_limit;
  if (remaining >= total / 2) return;
  const share = Math.min(1, info.shards / Math.max(1, remaining));
  await patience.wait(share * resetMs, `Only ${remaining} of the day's ${total} logins are left.`);
}

/**
 * discord.js gives up at the first fault of a login. Later it reconnects twice a second for ever, and to the resume
 * address even when that is down. These shards do none of that.
 */
export class PatientShards extends SimpleShardingStrategy {
  readonly #manager: Manager;
  readonly #patience: Patience;

  constructor(manager: Manager, patience: Patience) {
    super(manager);
    this.#manager = manager;
    this.#patience = patience;
    const fetchInformation = manager.fetchGatewayInformation.bind(manager);
    manager.fetchGatewayInformation = (force) => patience.persist(() => fetchInformation(force));
  }

  override async spawn(shardIds: number[]): Promise<void> {
    await super.spawn(shardIds);
    for (const shard of (this as unknown as { shards: Map<number, Shard> }).shards.values()) this.#steer(shard);
  }

  /** A shard that fails tries again by itself, and a fatal close is an event of its own. */
  override async connect(): Promise<void> {
    await super.connect().catch(() => {});
  }

  #steer(shard: Shard): void {
    const connect = shard.internalConnect.bind(shard);
    const { rest, retrieveSessionInfo, updateSessionInfo } = this.#manager.options;
    let tries = 0;
    /** Null while the latest try has not worked. */
    let readyAt: number | null = null;
    let cutOff: NodeJS.Timeout | undefined;
    for (const event of [WebSocketShardEvents.Ready, WebSocketShardEvents.Resumed]) {
      shard.on(event, () => {
        readyAt = performance.now();
        clearTimeout(cutOff);
      });
    }
    const prepare = async (): Promise<void> => {
      clearTimeout(cutOff);
      // Without its session, a shard goes back to the first gateway and logs in.
      if (readyAt === null) await updateSessionInfo(shard.id, null);
      else if (performance.now() - readyAt > STEADY_MS) tries = 1;
      readyAt = null;
      await this.#patience.wait(tries > 1 ? backoffMs(tries - 2) : 0, `Shard ${shard.id} lost the gateway.`);
      if (tries++ === 0) return;
      if (await retrieveSessionInfo(shard.id))
        cutOff = setTimeout(() => shard.connection?.terminate(), RESUME_MS).unref();
      // A token that was revoked meanwhile is for the gateway to refuse.
      else await paceLogins(rest, this.#patience).catch(ignoreRefusal);
    };
    // It only fails when the bot is stopping.
    shard.internalConnect = () => prepare().then(connect, () => {});
  }
}

function ignoreRefusal(error: { status?: number }): void {
  if (error.status === undefined) throw error;
}
