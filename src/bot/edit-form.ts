import { type APIModalInteractionResponseCallbackData, ComponentType, type Message, TextInputStyle } from 'discord.js';

const LONGEST_VALUE = 4000;

/** The reply holds the reading, so the form needs nothing stored. */
export function editForm(id: string, option: string, { embeds }: Message): APIModalInteractionResponseCallbackData {
  const fields = embeds.flatMap((embed) => embed.fields);
  const value = fields.map((field) => field.value.match(/`([^`]+)`/)?.[1]).find(Boolean);
  const input = {
    type: ComponentType.TextInput,
    custom_id: option,
    style: TextInputStyle.Paragraph,
    max_length: LONGEST_VALUE,
    value,
  } as const;
  return {
    custom_id: id,
    title: 'Which coins?',
    components: [{ type: ComponentType.Label, label: 'The coins, with commas between them', component: input }],
  };
}
