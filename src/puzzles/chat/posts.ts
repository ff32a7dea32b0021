import { type Client, InteractionWebhook } from 'discord.js';
import { post } from '../../bot/channel.ts';
import { serves } from '../../bot/client.ts';
import type { Request } from '../../bot/command.ts';
import { isLasting } from '../../bot/faults.ts';
import { editOriginal } from '../../bot/message.ts';
import { illustrated, logRefusal, type Services } from '../../bot/services.ts';
import { boardOf, currentRound } from '../rounds.ts';
import { beginAnnouncing, closeRound, dueRounds, type Round, savePost, updateRound } from '../tables/rounds.ts';
import { ANNOUNCED, ORIGINAL, type Store } from '../tables/schema.ts';
import { roundView, solutionView } from '../views/round.ts';
import { keepCurrent } from './keep-current.ts';
import { Turns } from './turns.ts';

/** Discord's 15 minutes, less a margin. */
const TOKEN_LIFE_MS = 14 * 60_000;

export const canEditPost = ({ post_token, post_token_at }: Round): boolean =>
  post_token !== null && Date.now() < post_token_at + TOKEN_LIFE_MS;

/** Keeps each round's post as the database has it, and ends rounds when their time is up. */
export class Posts {
  readonly turns: Turns;
  readonly #database: Store;
  readonly #services: Services;

  constructor(database: Store, services: Services) {
    this.#database = database;
    this.#services = services;
    this.turns = new Turns((id) =>
      this.#update(id).catch((err: unknown) => services.log.warn({ err }, "Could not bring a round's post up to date")),
    );
  }

  async sweep(): Promise<void> {
    for (const { id, guild_id } of await this.#database.read((sql) => dueRounds(sql, Date.now())))
      if (serves(this.#services.client, guild_id) && !this.turns.isBusy(id)) void this.turns.take(id);
  }

  /** If this interaction has taken over a round's post, its token is kept, since it will live the longest. */
  async adopt(id: string, { responder, token, isForcedPrivate }: Request): Promise<void> {
    // Nobody else would see what follows up a reply that is forced to be private.
    if (responder.holdsSource && !isForcedPrivate)
      await this.#database.write((sql) =>
        savePost(sql, id, { post_id: ORIGINAL, post_token: token, post_token_at: Date.now() }),
      );
  }

  /** After a passing fault it stops short, and the next sweep goes on. */
  async #update(id: string): Promise<void> {
    const round = await currentRound(this.#database, id);
    if (!round || round.state === 'closed') return;
    const webhook = canEditPost(round) && this.#webhook(round);
    let isAnnouncing = round.state === 'ended' && round.announced !== ANNOUNCED.yes;
    try {
      if (isAnnouncing && round.channel_id) await this.#announce(round, round.channel_id, webhook);
      isAnnouncing = false;
      if (webhook) await this.#edit(id, webhook);
    } catch (error) {
      logRefusal(this.#services, error);
      if (!isLasting(error)) return;
      // The next click brings a new token. An unannounced end is tried once more, in the channel.
      await this.#database.write((sql) => updateRound(sql, id, { post_token: null }));
      if (webhook && isAnnouncing) return;
    }
    if (round.state === 'ended') await this.#database.write((sql) => closeRound(sql, id));
  }

  #webhook({ post_token }: Round): InteractionWebhook {
    const client = this.#services.client as Client<true>;
    return new InteractionWebhook(client, client.application.id, post_token as string);
  }

  #edit(id: string, webhook: InteractionWebhook): Promise<void> {
    return keepCurrent(
      () => boardOf(this.#database, id).then((board) => board && roundView(board)),
      async (view) => editOriginal(webhook, await illustrated(this.#services, view)),
    );
  }

  /**
   * A follow-up needs no permission, but only works while the token lives. Discord cannot tell a repeated one from a new
   * one, so it gets a single try among all processes. If that stays in doubt, the round's post shows the whole solution.
   */
  async #announce({ id, deadline }: Round, channel: string, webhook: InteractionWebhook | false): Promise<void> {
    const isFirstTry = await this.#database.write((sql) => beginAnnouncing(sql, id));
    if (webhook && !isFirstTry) return;
    const board = await boardOf(this.#database, id);
    if (!board) return;
    const message = await illustrated(this.#services, solutionView(board));
    if (webhook) await webhook.send(message);
    else await post(this.#services.client, channel, message, id, isFirstTry ? null : deadline);
    await this.#database.write((sql) => updateRound(sql, id, { announced: ANNOUNCED.yes }));
  }
}
