import type { Background } from '../../bot/bot.ts';
import type { Services } from '../../bot/services.ts';
import { within } from '../../bot/within.ts';
import type { Settings } from '../../settings.ts';
import { UnusableDatabase } from '../../store/errors.ts';
import { MAKING } from '../jobs.ts';
import type { Maker } from '../rounds.ts';
import { openStore, type Store } from '../tables/schema.ts';
import { Posts } from './posts.ts';

const HEALTH_MS = 2500;

/** What the puzzles keep while the bot runs. */
export class Game implements Background {
  readonly database: Store;
  readonly posts: Posts;
  readonly make: Maker;
  readonly #services: Services;

  constructor(services: Services, { DATABASE_URL }: Settings) {
    this.#services = services;
    this.database = openStore(DATABASE_URL);
    this.posts = new Posts(this.database, services);
    this.make = (order) => services.compute.errand(MAKING, order);
  }

  async prepare(): Promise<void> {
    await this.database.ready().catch((error: unknown) => {
      if (error instanceof UnusableDatabase) throw error;
      this.#services.log.warn(
        { err: error },
        'Starting without the database. Questions work, and puzzles will once it is back',
      );
    });
  }

  start(): void {
    this.posts.startSweeping();
  }

  async health(): Promise<Record<string, boolean>> {
    return { database: (await within(HEALTH_MS, this.database.isHealthy())) ?? false, sweep: this.posts.isSweeping };
  }

  stop(): Promise<void> {
    return this.posts.stop();
  }

  close(): Promise<void> {
    return this.database.close();
  }
}
