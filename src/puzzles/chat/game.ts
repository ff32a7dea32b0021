import type { Background } from '../../bot/bot.ts';
import { serves } from '../../bot/client.ts';
import type { Services } from '../../bot/services.ts';
import { within } from '../../bot/within.ts';
import type { Settings } from '../../settings.ts';
import { UnusableDatabase } from '../../store/errors.ts';
import { MAKING } from '../jobs.ts';
import type { Maker } from '../new-rounds.ts';
import { tidy } from '../retention.ts';
import { openStore, type Store } from '../tables/schema.ts';
import { DailyPosts } from './daily-posts.ts';
import { Posts } from './posts.ts';
import { Sweeper } from './sweeper.ts';

const HEALTH_MS = 2500;
const TIDY_MS = 3_600_000;

/** What the puzzles keep while the bot runs. */
export class Game implements Background {
  readonly database: Store;
  readonly posts: Posts;
  readonly dailyPosts: DailyPosts;
  readonly sweeper: Sweeper;
  readonly make: Maker;
  /** The channels in which this process is starting a round. */
  readonly starting: Set<string> = new Set();
  readonly #services: Services;
  readonly #retentionDays: number | undefined;
  #tidiedAt = 0;

  constructor(services: Services, { DATABASE_URL, RETENTION_DAYS }: Settings) {
    this.#services = services;
    this.database = openStore(DATABASE_URL);
    this.posts = new Posts(this.database, services);
    this.make = (order) => services.compute.errand(MAKING, order);
    this.dailyPosts = new DailyPosts(this.database, services, this.make);
    this.sweeper = new Sweeper(() => this.#sweep(), services.log);
    this.#retentionDays = RETENTION_DAYS;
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
    this.sweeper.start();
  }

  async health(): Promise<Record<string, boolean>> {
    return { database: (await within(HEALTH_MS, this.database.isHealthy())) ?? false, sweep: this.sweeper.isSweeping };
  }

  async stop(): Promise<void> {
    this.sweeper.stop();
    await Promise.all([this.posts.turns.idle(), this.dailyPosts.turns.idle()]);
  }

  close(): Promise<void> {
    return this.database.close();
  }

  async #sweep(): Promise<void> {
    const { client, log } = this.#services;
    await this.posts.sweep();
    await this.dailyPosts.sweep();
    if (!serves(client, null) || Math.abs(Date.now() - this.#tidiedAt) < TIDY_MS) return;
    this.#tidiedAt = Date.now();
    tidy(this.database, this.#retentionDays).catch((err: unknown) => log.warn({ err }, 'Could not erase old data'));
  }
}
