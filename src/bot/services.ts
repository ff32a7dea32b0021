import { type Client, RESTJSONErrorCodes } from 'discord.js';
import type { RateLimiterMemory } from 'rate-limiter-flexible';
import type { Compute } from '../compute/compute.ts';
import type { Log } from './log.ts';
import type { Metrics } from './metrics.ts';

/** What every handler may use. */
export interface Services {
  readonly compute: Compute;
  readonly client: Client;
  readonly questionRate: RateLimiterMemory;
  readonly log: Log;
  readonly metrics: Metrics;
  /** By a command's first word. It is empty until Discord has told them. */
  readonly commandIds: Map<string, string>;
  /** Where the host has put the web page, if anywhere. */
  readonly siteUrl?: string;
}

export function logRefusal({ log, metrics }: Pick<Services, 'log' | 'metrics'>, error: unknown): void {
  const { code, status } = error as { code?: unknown; status?: unknown };
  metrics.discordErrors.inc({ code: String(code ?? status ?? 'other') });
  if (code === RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)
    log.info({ err: error }, 'An interaction was answered already, perhaps by another process with this token');
  else log.warn({ err: error }, 'Discord refused a reply');
}
