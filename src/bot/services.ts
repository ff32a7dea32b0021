import { type Client, RESTJSONErrorCodes } from 'discord.js';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { RateLimiterMemory } from 'rate-limiter-flexible';
import type { Compute } from '../compute/compute.ts';
import type { Log } from './log.ts';

export interface Metrics {
  readonly registry: Registry;
  readonly interactions: Counter<'command' | 'outcome'>;
  readonly acknowledgementSeconds: Histogram;
  readonly questions: Counter<'outcome'>;
  readonly picturesDropped: Counter;
  readonly discordErrors: Counter<'code'>;
}

export function createMetrics(compute: Compute): Metrics {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const named = (name: string, help: string): { name: string; help: string; registers: Registry[] } => ({
    name: `greedybot_${name}`,
    help,
    registers: [registry],
  });
  new Gauge({
    ...named('lane_tasks', 'Tasks that are running or waiting.'),
    labelNames: ['lane'],
    collect(): void {
      for (const [lane, { load }] of Object.entries(compute.lanes)) this.set({ lane }, load);
    },
  });
  new Gauge({
    ...named('cache_bytes', 'Bytes held by the cache of answers and pictures.'),
    collect(): void {
      this.set(compute.cache.bytes);
    },
  });
  return {
    registry,
    interactions: new Counter({
      ...named('interactions_total', 'Interactions handled.'),
      labelNames: ['command', 'outcome'],
    }),
    acknowledgementSeconds: new Histogram({
      ...named('acknowledgement_seconds', 'Time until the first response.'),
      buckets: [0.05, 0.1, 0.25, 0.5, 1, 2, 3],
    }),
    questions: new Counter({
      ...named('questions_total', 'Questions that were put to the workers.'),
      labelNames: ['outcome'],
    }),
    picturesDropped: new Counter(named('pictures_dropped_total', 'Replies that went out without their picture.')),
    discordErrors: new Counter({
      ...named('discord_errors_total', 'Requests that Discord refused.'),
      labelNames: ['code'],
    }),
  };
}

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
