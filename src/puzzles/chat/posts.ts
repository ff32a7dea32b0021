import { type Client, InteractionWebhook } from 'discord.js';
import { post } from '../../bot/channel.ts';
import { serves } from '../../bot/client.ts';
import type { Request } from '../../bot/command.ts';
import { deliver, illustrated } from '../../bot/delivery.ts';
import { isLasting } from '../../bot/faults.ts';
import { editReply, isEphemeral, type Sent } from '../../bot/message.ts';
import { logRefusal, type Services } from '../../bot/services.ts';
import { MINUTE_MS } from '../puzzle.ts';
import { awaitsPost, boardOf, type Claim, claimRound, currentRound, finishRound, withdrawRound } from '../rounds.ts';
import {
  beginAnnouncing,
  dueRounds,
  findRound,
  type Post,
  type Round,
  savePost,
  updateRound,
} from '../tables/rounds.ts';
import { ANNOUNCED, ORIGINAL, type Store } from '../tables/schema.ts';
import { roundView, solutionView } from '../views/round.ts';
import { inLanguageOf } from './language.ts';
import { keepCurrent, Turns } from './turns.ts';

// An interaction's token lets the bot post and edit with no permission, but only for a while.

/** Discord's 15 minutes, less a margin. */
const TOKEN_LIFE_MS = 14 * MINUTE_MS;

const hasLiveToken = ({ post_token, post_token_at }: Round): boolean =>
  post_token !== null && Date.now() < post_token_at + TOKEN_LIFE_MS;

/** A later round of a match is posted with the token of the round before, which would not last the whole match. */
export const needsNewToken = (round: Round): boolean => !hasLiveToken(round) || round.post_id !== ORIGINAL;

function webhookOf(client: Client, round: Round): InteractionWebhook | null {
  const ready = client as Client<true>;
  return hasLiveToken(round) ? new InteractionWebhook(ready, ready.application.id, round.post_token as string) : null;
}

/**
 * Resolves to null if Discord refuses every way to post, and rejects after a passing fault. A follow-up comes first, since
 * it needs no permission. If an earlier try may have arrived, the channel comes first, since it can be searched for that.
 */
async function send(services: Services, { round, doubtSince }: Claim): Promise<Post | null> {
  const { id, channel_id, post_token, post_token_at } = round;
  const { client } = services;
  const webhook = webhookOf(client, round);
  const wanted = await illustrated(services, roundView({ round, plays: [] }));
  async function followUp(): Promise<Post | null> {
    if (!webhook) return null;
    const sent = await deliver(services, wanted, (message) => webhook.send(message));
    if (!isEphemeral(sent)) return { post_id: sent.id, post_token, post_token_at };
    // Only the member whose token this is can see it.
    await webhook.deleteMessage(sent.id).catch((error: unknown) => logRefusal(services, error));
    return null;
  }
  const inChannel = async (): Promise<Post> => ({
    post_id: await deliver(services, wanted, (message) =>
      post(client, channel_id as string, message, `post of ${id}`, doubtSince),
    ),
    post_token: null,
    post_token_at: 0,
  });
  for (const way of doubtSince === null ? [followUp, inChannel] : [inChannel, followUp]) {
    const sent = await way().catch((error: unknown) => {
      logRefusal(services, error);
      if (!isLasting(error)) throw error;
    });
    if (sent) return sent;
  }
  return null;
}

/** Opens a later round of a match and posts it, if it is due. After a passing fault, a later sweep tries again. */
async function postNextRound(database: Store, services: Services, id: string): Promise<void> {
  const claim = await claimRound(database, id);
  if (!claim) return;
  const sent = await send(services, claim);
  await (sent ? database.write((sql) => savePost(sql, id, sent)) : withdrawRound(database, id));
}

/** Keeps each round's post as the database has it, ends rounds when their time is up, and posts the next of a match. */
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
  async adopt(id: string, { responder, token, willBePrivate }: Request): Promise<void> {
    // Nobody else would see what follows up a reply that is forced to be private.
    if (responder.holdsSource && !willBePrivate)
      await this.#database.write((sql) =>
        savePost(sql, id, { post_id: ORIGINAL, post_token: token, post_token_at: Date.now() }),
      );
  }

  /** After a passing fault it stops short, and the next sweep goes on. */
  async #update(id: string): Promise<void> {
    const stored = await this.#database.read((sql) => findRound(sql, id));
    if (stored) await inLanguageOf(this.#database, stored.guild_id, () => this.#bringUpToDate(stored));
  }

  async #bringUpToDate(stored: Round): Promise<void> {
    const { id } = stored;
    // A round that nobody has seen must not run out.
    if (awaitsPost(stored)) return postNextRound(this.#database, this.#services, id);
    const round = await currentRound(this.#database, id);
    if (!round || round.state === 'closed') return;
    const webhook = webhookOf(this.#services.client, round);
    let isAnnouncing = round.state === 'ended' && round.announced !== ANNOUNCED.yes;
    try {
      if (isAnnouncing && round.channel_id) await this.#announce(round, round.channel_id, webhook);
      isAnnouncing = false;
      if (webhook && round.post_id) await this.#edit(id, webhook, round.post_id);
    } catch (error) {
      logRefusal(this.#services, error);
      if (!isLasting(error)) return;
      // The next click brings a new token. An unannounced end is tried once more, in the channel.
      await this.#database.write((sql) => updateRound(sql, id, { post_token: null }));
      if (webhook && isAnnouncing) return;
    }
    if (round.state === 'ended') await finishRound(this.#database, id);
  }

  #edit(id: string, webhook: InteractionWebhook, postId: string): Promise<void> {
    const services = this.#services;
    return keepCurrent(
      () => boardOf(this.#database, id).then((board) => board && roundView(board)),
      async (view) =>
        deliver(services, await illustrated(services, view), (message) => editReply(webhook, message, postId)),
    );
  }

  /**
   * A follow-up needs no permission, but only works while the token lives. Discord cannot tell a repeated one from a new
   * one, so it gets a single try among all processes. If that stays in doubt, or Discord makes it private, the round's
   * post shows the whole solution.
   */
  async #announce({ id, deadline }: Round, channel: string, webhook: InteractionWebhook | null): Promise<void> {
    const isFirstTry = await this.#database.write((sql) => beginAnnouncing(sql, id));
    if (webhook && !isFirstTry) return;
    const board = await boardOf(this.#database, id);
    if (!board) return;
    const services = this.#services;
    const sent = await deliver<Sent>(services, await illustrated(services, solutionView(board)), async (message) =>
      webhook
        ? webhook.send(message)
        : { id: await post(services.client, channel, message, id, isFirstTry ? null : deadline) },
    );
    if (isEphemeral(sent)) return;
    await this.#database.write((sql) => updateRound(sql, id, { announced: ANNOUNCED.yes }));
  }
}
