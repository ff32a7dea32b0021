import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Compute } from '../compute/compute.ts';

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
