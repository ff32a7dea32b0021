import { type Client, InteractionWebhook } from 'discord.js';
import { isLasting, post } from '../../bot/channel.ts';
import { serves } from '../../bot/client.ts';
import { asEdit } from '../../bot/message.ts';
import { illustrated, logRefusal, type Services } from '../../bot/services.ts';
import { type Board, boardOf } from '../rounds.ts';
import { closeRound, dueRounds, type Round, updateRound } from '../tables/rounds.ts';
import type { Store } from '../tables/schema.ts';
import { roundView, solutionView } from '../views/round.ts';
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

  /** After a passing fault it stops short, and the next sweep goes on. */
  async #update(id: string): Promise<void> {
    const board = await boardOf(this.#database, id);
    if (!board || board.round.state === 'closed') return;
    const { round } = board;
    const webhook = canEditPost(round) && this.#webhook(round);
    let { announced } = round;
    try {
      if (round.state === 'ended' && !announced && round.channel_id) {
        await this.#announce(board, round.channel_id, webhook);
        announced = 1;
      }
      const view = roundView({ ...board, round: { ...round, announced } });
      if (webhook) await webhook.editMessage('@original', asEdit(await illustrated(this.#services, view)));
    } catch (error) {
      logRefusal(this.#services, error);
      if (!isLasting(error)) return;
      // The next click brings a new token. An unannounced end is tried once more, in the channel.
      await this.#database.write((sql) => updateRound(sql, id, { post_token: null }));
      if (webhook && !announced) return;
    }
    if (round.state === 'ended') await this.#database.write((sql) => closeRound(sql, id));
  }

  #webhook({ post_token }: Round): InteractionWebhook {
    const client = this.#services.client as Client<true>;
    return new InteractionWebhook(client, client.application.id, post_token as string);
  }

  /** A follow-up needs no permission, but only works while the token lives. */
  async #announce(board: Board, channel: string, webhook: InteractionWebhook | false): Promise<void> {
    const { round } = board;
    const message = await illustrated(this.#services, solutionView(board));
    await (webhook ? webhook.send(message) : post(this.#services.client, channel, message, round.id));
    await this.#database.write((sql) => updateRound(sql, round.id, { announced: 1 }));
  }
}
