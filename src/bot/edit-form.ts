import { type APIModalInteractionResponseCallbackData, ComponentType, type Message, TextInputStyle } from 'discord.js';

export const LONGEST_VALUE = 4000;

interface Input {
  readonly id: string;
  readonly label: string;
  readonly description?: string;
  readonly value?: string;
}

export function formFor(id: string, title: string, inputs: readonly Input[]): APIModalInteractionResponseCallbackData {
  const components = inputs.map(({ id: custom_id, label, description, value }) => {
    const style = TextInputStyle.Paragraph;
    const component = { type: ComponentType.TextInput, custom_id, style, max_length: LONGEST_VALUE, value } as const;
    return { type: ComponentType.Label, label, description, component } as const;
  });
  return { custom_id: id, title, components };
}

/** The reply holds the reading, so the form needs nothing stored. */
export function editForm(id: string, option: string, { embeds }: Message): APIModalInteractionResponseCallbackData {
  const fields = embeds.flatMap((embed) => embed.fields);
  const value = fields.map((field) => field.value.match(/`([^`]+)`/)?.[1]).find(Boolean);
  return formFor(id, 'Which coins?', [{ id: option, label: 'The coins, with commas between them', value }]);
}
