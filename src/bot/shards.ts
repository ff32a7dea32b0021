import {
  type APIGatewayBotInfo,
  type REST,
  Routes,
  SimpleShardingStrategy,
  type WebSocketOptions,
  WebSocketShardEvents,
} from 'discord.js';
import { backoffMs, type Patience } from './patience.ts';

type Manager = Parameters<NonNullable<WebSocketOptions['buildStrategy']>>[0];

/** The private part of a shard that every connection, first or later, goes through. */
interface Shard {
  readonly id: number;
  internalConnect(): Promise<void>;
  on(event: WebSocketShardEvents, listener: () => void): void;
}

/** A connection that has lasted this long ends a run of failures. */
const STEADY_MS = 10_000;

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

/** discord.js gives up at the first fault of a login, and later reconnects twice a second for ever. These shards do neither. */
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
    for (const shard of (this as unknown as { shards: Map<number, Shard> }).shards.values()) this.#slowDown(shard);
  }

  /** A shard that fails tries again by itself, and a fatal close is an event of its own. */
  override async connect(): Promise<void> {
    await super.connect().catch(() => {});
  }

  #slowDown(shard: Shard): void {
    const connect = shard.internalConnect.bind(shard);
    const { rest, retrieveSessionInfo } = this.#manager.options;
    let [tries, readyAt] = [0, Number.POSITIVE_INFINITY];
    for (const event of [WebSocketShardEvents.Ready, WebSocketShardEvents.Resumed]) {
      shard.on(event, () => {
        readyAt = performance.now();
      });
    }
    const pause = async (): Promise<void> => {
      if (performance.now() - readyAt > STEADY_MS) tries = 1;
      readyAt = Number.POSITIVE_INFINITY;
      await this.#patience.wait(tries > 1 ? backoffMs(tries - 2) : 0, `Shard ${shard.id} lost the gateway.`);
      // A token that was revoked meanwhile is for the gateway to refuse.
      if (tries++ > 0 && !(await retrieveSessionInfo(shard.id)))
        await paceLogins(rest, this.#patience).catch(ignoreRefusal);
    };
    // The pause only fails when the bot is stopping.
    shard.internalConnect = () => pause().then(connect, () => {});
  }
}

function ignoreRefusal(error: { status?: number }): void {
  if (error.status === undefined) throw error;
}
