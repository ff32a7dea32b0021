import { type Client, InteractionWebhook, ShardClientUtil } from 'discord.js';
import { asEdit } from '../../bot/message.ts';
import { illustrated, logRefusal, type Services } from '../../bot/services.ts';
import { boardOf } from '../rounds.ts';
import { closeRound, dueRounds, type Round, updateRound } from '../tables/rounds.ts';
import type { Store } from '../tables/schema.ts';
import { roundView } from '../views/round.ts';

/** Discord's 15 minutes, less a margin. */
const TOKEN_LIFE_MS = 14 * 60_000;
const SWEEP_MS = 1000;
/** With no sweep for this long, rounds are not ending. */
const STUCK_MS = 5000;

export const canEditPost = ({ post_token, post_token_at }: Round): boolean =>
  post_token !== null && Date.now() < post_token_at + TOKEN_LIFE_MS;

/** Keeps each round's post as the database has it, and ends rounds when their time is up. */
export class Posts {
  readonly #database: Store;
  readonly #services: Services;
  readonly #editing = new Map<string, { again: boolean; done: Promise<void> }>();
  #timer: NodeJS.Timeout | undefined;
  #stopped = false;
  #sweepFailed = false;
  #sweptAt = performance.now();

  constructor(database: Store, services: Services) {
    this.#database = database;
    this.#services = services;
  }

  /** Edits to one post take turns, and those that pile up become one. */
  refresh(id: string): Promise<void> {
    const running = this.#editing.get(id);
    if (running) {
      running.again = true;
      return running.done;
    }
    const entry = { again: true, done: Promise.resolve() };
    const editUntilCurrent = async (): Promise<void> => {
      while (entry.again) {
        entry.again = false;
        await this.#edit(id).catch((error: unknown) =>
          this.#services.log.warn({ err: error }, "Could not bring a round's post up to date"),
        );
      }
      this.#editing.delete(id);
    };
    this.#editing.set(id, entry);
    entry.done = editUntilCurrent();
    return entry.done;
  }

  /** Asks the database each second instead of keeping timers, so a restart loses nothing. */
  startSweeping(): void {
    if (this.#stopped) return;
    this.#timer = setTimeout(() => this.#sweep().finally(() => this.startSweeping()), SWEEP_MS);
  }

  get isSweeping(): boolean {
    return performance.now() - this.#sweptAt < STUCK_MS;
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    clearTimeout(this.#timer);
    await Promise.all([...this.#editing.values()].map(({ done }) => done));
  }

  async #sweep(): Promise<void> {
    try {
      const due = await this.#database.read((sql) => dueRounds(sql, Date.now()));
      this.#sweepFailed = false;
      this.#sweptAt = performance.now();
      for (const { id, guild_id } of due)
        if (this.#isOurs(guild_id) && !this.#editing.has(id) && !this.#stopped) void this.refresh(id);
    } catch (error) {
      if (!this.#sweepFailed) this.#services.log.warn({ err: error }, 'Puzzles are paused until the database is back');
      this.#sweepFailed = true;
    }
  }

  /** The process that hears a server's clicks is the one that edits its posts. */
  #isOurs(guild: string | null): boolean {
    const { ws, options, application } = this.#services.client;
    return (
      application !== null &&
      ws.shards.has(guild === null ? 0 : ShardClientUtil.shardIdForGuildId(guild, options.shardCount ?? 1))
    );
  }

  async #edit(id: string): Promise<void> {
    const [database, { client }] = [this.#database, this.#services];
    const board = await boardOf(database, id);
    if (!board || board.round.state === 'closed') return;
    const { round } = board;
    if (canEditPost(round) && client.application) {
      try {
        const webhook = new InteractionWebhook(
          client as Client<true>,
          client.application.id,
          round.post_token as string,
        );
        await webhook.editMessage('@original', asEdit(await illustrated(this.#services, roundView(board))));
      } catch (error) {
        logRefusal(this.#services, error);
        const { status = 500 } = error as { status?: number };
        // The next sweep tries again after a passing fault. Otherwise the next click brings a new token.
        if (status >= 500) return;
        await database.write((sql) => updateRound(sql, id, { post_token: null }));
      }
    }
    if (round.state === 'ended') await database.write((sql) => closeRound(sql, id));
  }
}
