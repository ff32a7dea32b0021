import { setTimeout as sleep } from 'node:timers/promises';
import { type RateLimitData, RateLimitError, RESTJSONErrorCodes } from 'discord.js';
import type { Log } from './log.ts';

// A request that fails with a 500 or a broken connection may still have taken effect. So discord.js is told to repeat
// nothing, and each caller decides.

const TRIES = 4;
/** Discord refuses an acknowledgement after this long. */
const ACKNOWLEDGE_MS = 3000;
/** Shorter waits are part of ordinary work. */
const NOTABLE_WAIT_MS = 1000;
/** For a 429 that names no wait, which discord.js would repeat at once and without end. */
const UNNAMED_WAIT_MS = 5000;

/** A refusal that another try would meet again. A fault of the network has no status. */
export function isLasting(error: unknown): boolean {
  return error instanceof RateLimitError || ((error as { status?: number }).status ?? 500) < 500;
}

export const codeOf = (error: unknown): unknown => (error as { code?: unknown }).code;

const LOST_CODES: readonly unknown[] = [
  RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged,
  RESTJSONErrorCodes.UnknownInteraction,
  RESTJSONErrorCodes.UnknownWebhook,
  RESTJSONErrorCodes.InvalidWebhookToken,
];

/** The interaction is too old, or another process has it. Sending more would do harm or count against the bot. */
export const isLost = (error: unknown): boolean =>
  error instanceof RateLimitError || LOST_CODES.includes(codeOf(error));

/** Tries a few times, for a request that does no harm if it arrives twice. */
export async function withRetries<T>(request: (isRepeat: boolean) => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await request(tries > 1);
    } catch (error) {
      if (isLasting(error) || tries === TRIES) throw error;
    }
  }
}

/** Logs a rate limit, and says whether to give the request up instead of waiting. */
export async function meetRateLimit(
  log: Log,
  { method, route, retryAfter, timeToReset }: RateLimitData,
): Promise<boolean> {
  const isNamed = retryAfter > 0;
  const ms = isNamed ? Math.max(retryAfter, timeToReset) : UNNAMED_WAIT_MS;
  const isHopeless = route.startsWith('/interactions/') && ms > ACKNOWLEDGE_MS;
  const next = isHopeless ? 'That is too long for a reply, so there is none' : 'Waiting';
  if (ms > NOTABLE_WAIT_MS)
    log.warn(
      `Discord's rate limit holds back ${method.toUpperCase()} ${route} for ${Math.round(ms / 1000)} s. ${next}`,
    );
  if (!isNamed && !isHopeless) await sleep(ms);
  return isHopeless;
}

const LONGEST_BACKOFF_MS = 30_000;

export const backoffMs = (failures: number): number => Math.min(1000 * 2 ** failures, LONGEST_BACKOFF_MS);

/** Waits for Discord, until the bot is stopped. */
export class Patience {
  readonly #log: Log;
  readonly #stopped = new AbortController();

  constructor(log: Log) {
    this.#log = log;
  }

  /** Rejects if the bot is stopped meanwhile. */
  async wait(ms: number, reason: string, err?: unknown): Promise<void> {
    this.#stopped.signal.throwIfAborted();
    if (ms > 0) this.#log.warn({ err }, `${reason} Trying again in ${Math.ceil(ms / 1000)} s`);
    await sleep(ms, undefined, { signal: this.#stopped.signal });
  }

  /** Repeats a request until Discord accepts or refuses it. */
  async persist<T>(request: () => Promise<T>): Promise<T> {
    for (let failures = 0; ; failures++) {
      try {
        return await request();
      } catch (error) {
        if (isLasting(error)) throw error;
        await this.wait(backoffMs(failures), 'Discord is not available.', error);
      }
    }
  }

  stop(): void {
    this.#stopped.abort();
  }
}

/** The result of `work`, or undefined if that takes longer than `ms`. The work itself goes on. */
export function waitAtMost<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  return Promise.race([work, sleep(ms, undefined, { ref: false })]);
}
