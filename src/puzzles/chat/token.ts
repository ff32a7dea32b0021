// An interaction's token lets the bot post and edit with no permission, but only for a while.

import { type Client, InteractionWebhook } from 'discord.js';
import { MINUTE_MS } from '../rules.ts';
import type { Round } from '../tables/rounds.ts';
import { ORIGINAL } from '../tables/schema.ts';

/** Discord's 15 minutes, less a margin. */
const TOKEN_LIFE_MS = 14 * MINUTE_MS;

const hasLiveToken = ({ post_token, post_token_at }: Round): boolean =>
  post_token !== null && Date.now() < post_token_at + TOKEN_LIFE_MS;

/** A later round of a match is posted with the token of the round before, which would not last the whole match. */
export const needsNewToken = (round: Round): boolean => !hasLiveToken(round) || round.post_id !== ORIGINAL;

export function webhookOf(client: Client, round: Round): InteractionWebhook | null {
  const ready = client as Client<true>;
  return hasLiveToken(round) ? new InteractionWebhook(ready, ready.application.id, round.post_token as string) : null;
}
