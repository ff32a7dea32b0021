import { type Client, RESTJSONErrorCodes } from 'discord.js';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { RateLimiterMemory } from 'rate-limiter-flexible';
import type { Compute } from '../compute/compute.ts';
import type { Log } from './log.ts';

export class Metrics {
  readonly registry = new Registry();
  readonly interactions = this.#counter('interactions', 'Interactions handled.', 'command', 'outcome');
  readonly questions = this.#counter('questions', 'Questions that were put to the workers.', 'outcome');
  readonly picturesDropped = this.#counter('pictures_dropped', 'Replies that went out without their picture.');
  readonly discordErrors = this.#counter('discord_errors', 'Requests that Discord refused.', 'code');
  readonly acknowledgementSeconds = new Histogram({
    ...this.#named('acknowledgement_seconds', 'Time until the first response.'),
    buckets: [0.05, 0.1, 0.25, 0.5, 1, 2, 3],
  });

  constructor(compute: Compute) {
    collectDefaultMetrics({ register: this.registry });
    new Gauge({
      ...this.#named('lane_tasks', 'Tasks that are running or waiting.'),
      labelNames: ['lane'],
      collect(): void {
        for (const [lane, { load }] of Object.entries(compute.lanes)) this.set({ lane }, load);
      },
    });
    const cache: Gauge = new Gauge({
      ...this.#named('cache_bytes', 'Bytes held by the cache of answers and pictures.'),
      collect: () => cache.set(compute.cache.bytes),
    });
  }

  #named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `greedybot_${name}`, help, registers: [this.registry] };
  }

  #counter<Label extends string = never>(name: string, help: string, ...labelNames: Label[]): Counter<Label> {
    return new Counter({ ...this.#named(`${name}_total`, help), labelNames });
  }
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
