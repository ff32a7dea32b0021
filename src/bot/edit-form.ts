import {
  type APIComponentInLabel,
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  ComponentType,
  type Message,
  TextInputStyle,
} from 'discord.js';
import { badInput, quote } from '../engine/errors.ts';
import { type Option, type Options, optional, text, type Values } from '../input/options.ts';
import { isOn } from '../input/values.ts';
import { msg, t, translated } from '../language/translate.ts';
import { LONGEST_IN_FORM, namesInRest, restText } from './controls.ts';

/** A radio button cannot be cleared, so an optional choice has one more, with this value. */
export const NO_CHOICE = '-';

function inputFor(custom_id: string, { kind, required, choices }: Option, given: unknown): APIComponentInLabel {
  if (kind === 'flag') return { type: ComponentType.Checkbox, custom_id, default: isOn(given) };
  const typed = String(given ?? '');
  if (!choices) {
    const style = kind === 'text' ? TextInputStyle.Paragraph : TextInputStyle.Short;
    return {
      type: ComponentType.TextInput,
      custom_id,
      style,
      max_length: LONGEST_IN_FORM,
      required,
      value: typed || undefined,
    };
  }
  const chosen = typed.trim().toLowerCase() || NO_CHOICE;
  const options = [...(required ? [] : [NO_CHOICE]), ...choices].map((value) => ({
    value,
    label: value === NO_CHOICE ? t`Not set` : translated(value),
    default: value === chosen,
  }));
  return { type: ComponentType.RadioGroup, custom_id, required, options };
}

const REST = msg('other options');

/** A form with a field for each option, filled in with its value. Where they are too many, the last field has the rest. */
export function questionForm(
  id: string,
  options: Options,
  values: Values<Options>,
): APIModalInteractionResponseCallbackData {
  const rest = namesInRest(Object.keys(options));
  const fields = Object.entries(options).filter(([name]) => !rest.includes(name));
  if (rest.length > 0) fields.push([REST, optional(text(t`One to a line, after its name and a colon`))]);
  const all: Values<Options> = { ...values, [REST]: restText(rest, values) };
  const components = fields.map(
    ([name, option]): APILabelComponent => ({
      type: ComponentType.Label,
      label: name === REST ? translated(REST) : name,
      description: translated(option.description),
      component: inputFor(name, option, all[name]),
    }),
  );
  return { custom_id: id, title: t`Edit the question`, components };
}

/** The values of a form that was sent, each under the name of its option. */
export function formValues(
  options: Options,
  { [REST]: rest, ...fields }: Readonly<Record<string, string>>,
): Values<Options> {
  if (rest === undefined) return fields;
  const names = namesInRest(Object.keys(options));
  const entries = rest.split(/\n(?= *[\w-]+ *:)/).filter((entry) => entry.trim());
  const given = entries.map((entry) => {
    const [, name = '', value] = entry.match(/^\s*([\w-]+) *:(.*)$/s) ?? [];
    if (!names.includes(name.toLowerCase()))
      throw badInput`unknown-option: ${quote(entry)} names no option. Start each line with one of ${names.map((one) => `\`${one}:\``).join(', ')}.`;
    return [name.toLowerCase(), value.trim()];
  });
  const cleared = names.map((name) => [name, '']);
  return { ...fields, ...Object.fromEntries([...cleared, ...given]) };
}

/** An `edit:` button of an earlier release has its coins in the first code span among the reply's fields. */
export function coinsShownIn({ embeds }: Message): string | undefined {
  return embeds
    .flatMap((embed) => embed.fields)
    .map((field) => field.value.match(/`([^`]+)`/)?.[1])
    .find(Boolean);
}
