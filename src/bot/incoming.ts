import {
  type APIInteraction,
  type Client,
  Events,
  GatewayDispatchEvents,
  InteractionResponseType,
  MessageFlags,
  Routes,
} from 'discord.js';
import { withRetries } from './faults.ts';
import type { Log } from './log.ts';

/** The keys under which a message holds words: its own, or those of an embed, a poll, a component or a forward. */
const WORDS = new Set(['content', 'title', 'description', 'name', 'value', 'text']);
const PARTS = new Set([
  'embeds',
  'fields',
  'footer',
  'poll',
  'question',
  'answers',
  'poll_media',
  'components',
  'message_snapshots',
  'message',
]);

function wordsIn(part: unknown): string[] {
  if (Array.isArray(part)) return part.flatMap(wordsIn);
  return Object.entries(part ?? {}).flatMap(([key, value]) =>
    typeof value === 'string' && WORDS.has(key) ? [value] : PARTS.has(key) ? wordsIn(value) : [],
  );
}

/** Leaves only the text of a menu's message. With no intents, discord.js cannot build every kind of message. */
function simplify({ data }: { data?: { resolved?: { messages?: Record<string, { channel_id: string }> } } }): void {
  const messages = data?.resolved?.messages ?? {};
  for (const [id, message] of Object.entries(messages)) {
    const plain = { id, channel_id: message.channel_id, content: wordsIn(message).filter(Boolean).join('\n\n') };
    messages[id] = plain;
  }
}

/** discord.js holds interactions until its last shard is ready, which can be minutes. This has it take each at once. */
export function takeInteractionsAtOnce(client: Client, log: Log): void {
  const { actions } = client as unknown as { actions: { InteractionCreate: { handle(data: APIInteraction): void } } };
  client.on(Events.Raw, (packet) => {
    if (packet.t !== GatewayDispatchEvents.InteractionCreate) return;
    const interaction = packet.d;
    // What is left for discord.js to queue is no event.
    Object.assign(packet, { t: 'TAKEN', d: null });
    try {
      simplify(interaction);
      actions.InteractionCreate.handle(interaction);
    } catch (error) {
      log.error({ err: error }, 'An interaction could not be read');
      const data = {
        content: 'I could not read that. Please use a slash command.',
        flags: MessageFlags.Ephemeral,
        allowed_mentions: { parse: [] },
      };
      const body = { type: InteractionResponseType.ChannelMessageWithSource, data };
      const route = Routes.interactionCallback(interaction.id, interaction.token);
      withRetries(() => client.rest.post(route, { body, auth: false })).catch(() => {});
    }
  });
}
