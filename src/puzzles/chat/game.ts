import { LRUCache } from 'lru-cache';
import type { Background } from '../../bot/bot.ts';
import { serves } from '../../bot/client.ts';
import { waitAtMost } from '../../bot/faults.ts';
import type { Log } from '../../bot/log.ts';
import type { Services } from '../../bot/services.ts';
import type { Settings } from '../../settings.ts';
import { UnusableDatabase } from '../../store/errors.ts';
import { MAKING } from '../jobs.ts';
import type { Maker } from '../new-rounds.ts';
import { tidy } from '../tables/erasure.ts';
import { openStore, type Store } from '../tables/schema.ts';
import type { Taps } from '../views/tray.ts';
import { DailyPosts } from './daily-posts.ts';
import { Posts } from './posts.ts';

const SWEEP_MS = 1000;
/** With no sweep for this long, rounds are not ending. */
const STUCK_MS = 5000;

/** Asks the database each second what is due, instead of keeping timers, so a restart loses nothing. */
class Sweeper {
  readonly #sweep: () => Promise<unknown>;
  readonly #log: Log;
  #timer: NodeJS.Timeout | undefined;
  #stopped = false;
  #failed = false;
  #sweptAt = performance.now();

  constructor(sweep: () => Promise<unknown>, log: Log) {
    this.#sweep = sweep;
    this.#log = log;
  }

  get isSweeping(): boolean {
    return performance.now() - this.#sweptAt < STUCK_MS;
  }

  start(): void {
    if (!this.#stopped) this.#timer = setTimeout(() => this.#run().finally(() => this.start()), SWEEP_MS);
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  async #run(): Promise<void> {
    try {
      await this.#sweep();
      this.#failed = false;
      this.#sweptAt = performance.now();
    } catch (error) {
      if (!this.#failed) this.#log.warn({ err: error }, 'Puzzles are paused until the database is back');
      this.#failed = true;
    }
  }
}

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
  /** The rounds that this process is ending, each with the member who asked. */
  readonly ending: Set<string> = new Set();
  /** The trays that were tapped lately, by message. A tap may come before Discord has shown the one before it. */
  readonly trays: LRUCache<string, Taps> = new LRUCache({ max: 5000 });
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
    return {
      database: (await waitAtMost(HEALTH_MS, this.database.isHealthy())) ?? false,
      sweep: this.sweeper.isSweeping,
    };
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
