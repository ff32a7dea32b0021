import { type APIModalInteractionResponseCallbackData, ComponentType, type Message, TextInputStyle } from 'discord.js';
import type { Option, Options, Values } from '../input/options.ts';
import { LONGEST_IN_FORM } from './controls.ts';

function hintFor({ kind, choices }: Option): string | undefined {
  return kind === 'flag' ? 'True or False' : choices?.join(' or ');
}

/** A form with a box for each option, filled in with its value. */
export function questionForm(
  id: string,
  options: Options,
  values: Values<Options>,
): APIModalInteractionResponseCallbackData {
  const components = Object.entries(options).map(([name, option]) => {
    const component = {
      type: ComponentType.TextInput,
      custom_id: name,
      style: option.kind === 'text' ? TextInputStyle.Paragraph : TextInputStyle.Short,
      max_length: LONGEST_IN_FORM,
      required: option.required,
      placeholder: hintFor(option),
      value: values[name]?.toString() || undefined,
    } as const;
    return { type: ComponentType.Label, label: name, description: option.description, component } as const;
  });
  return { custom_id: id, title: 'Edit the question', components };
}

/** An `edit:` button of an earlier release has its coins in the first code span among the reply's fields. */
export function coinsShownIn({ embeds }: Message): string | undefined {
  return embeds
    .flatMap((embed) => embed.fields)
    .map((field) => field.value.match(/`([^`]+)`/)?.[1])
    .find(Boolean);
}
