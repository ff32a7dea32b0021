import { post } from '../../bot/channel.ts';
import { deliver, illustrated } from '../../bot/delivery.ts';
import { isLasting } from '../../bot/faults.ts';
import { isEphemeral } from '../../bot/message.ts';
import { logRefusal, type Services } from '../../bot/services.ts';
import { type Claim, claimRound, withdrawRound } from '../matches.ts';
import { type Post, savePost } from '../tables/rounds.ts';
import type { Store } from '../tables/schema.ts';
import { roundView } from '../views/round.ts';
import { webhookOf } from './token.ts';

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
export async function postNextRound(database: Store, services: Services, id: string): Promise<void> {
  const claim = await claimRound(database, id);
  if (!claim) return;
  const sent = await send(services, claim);
  await (sent ? database.write((sql) => savePost(sql, id, sent)) : withdrawRound(database, id));
}
