import {
  type APIComponentInLabel,
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  ComponentType,
  type Message,
  TextInputStyle,
} from 'discord.js';
import type { Option, Options, Values } from '../input/options.ts';
import { isOn } from '../input/values.ts';
import { LONGEST_IN_FORM } from './controls.ts';

/** A radio button cannot be cleared, so an optional choice has one more, with this value. */
export const NO_CHOICE = '-';

function inputFor(custom_id: string, { kind, required, choices }: Option, given: unknown): APIComponentInLabel {
  if (kind === 'flag') return { type: ComponentType.Checkbox, custom_id, default: isOn(given) };
  const text = String(given ?? '');
  if (!choices) {
    const style = kind === 'text' ? TextInputStyle.Paragraph : TextInputStyle.Short;
    return {
      type: ComponentType.TextInput,
      custom_id,
      style,
      max_length: LONGEST_IN_FORM,
      required,
      value: text || undefined,
    };
  }
  const chosen = text.trim().toLowerCase() || NO_CHOICE;
  const options = [...(required ? [] : [NO_CHOICE]), ...choices].map((value) => ({
    value,
    label: value === NO_CHOICE ? 'Not set' : value,
    default: value === chosen,
  }));
  return { type: ComponentType.RadioGroup, custom_id, required, options };
}

/** A form with a field for each option, filled in with its value. */
export function questionForm(
  id: string,
  options: Options,
  values: Values<Options>,
): APIModalInteractionResponseCallbackData {
  const components = Object.entries(options).map(
    ([name, option]): APILabelComponent => ({
      type: ComponentType.Label,
      label: name,
      description: option.description,
      component: inputFor(name, option, values[name]),
    }),
  );
  return { custom_id: id, title: 'Edit the question', components };
}

/** An `edit:` button of an earlier release has its coins in the first code span among the reply's fields. */
export function coinsShownIn({ embeds }: Message): string | undefined {
  return embeds
    .flatMap((embed) => embed.fields)
    .map((field) => field.value.match(/`([^`]+)`/)?.[1])
    .find(Boolean);
}
