import {
  type ApplicationCommandOptionChoiceData,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  Locale,
} from 'discord.js';
import { LIMITS } from '../engine/limits.ts';
import type { Option } from '../input/options.ts';
import { labelOf, type Preset, presetsMatching } from '../input/presets.ts';
import { catalogueOf } from '../language/in-node.ts';
import { languageOf, wordedBy } from '../language/translate.ts';
import type { Declaration } from '../questions/question.ts';

const { String: Text, Integer, Number: Decimal, Boolean: Flag, Role, Subcommand } = ApplicationCommandOptionType;
const TYPES = { text: Text, choice: Text, integer: Integer, decimal: Decimal, flag: Flag, role: Role };

/** A text in each of Discord's locales for which we have another language. */
function localizations(text: string): Partial<Record<Locale, string>> {
  const entries = Object.values(Locale).flatMap((locale) => {
    const own = wordedBy(catalogueOf(languageOf(locale) ?? 'en'), [text]);
    return own === text ? [] : [[locale, own]];
  });
  return Object.fromEntries(entries);
}

const described = (description: string): object => ({
  description,
  description_localizations: localizations(description),
});
const choiceOf = (value: string): object => ({ name: value, name_localizations: localizations(value), value });

function optionDefinition([name, { kind, description, required, choices, range, presets, suggest }]: [
  string,
  Option,
]): object {
  return {
    type: TYPES[kind],
    name,
    ...described(description),
    required,
    ...(kind === 'text' && { max_length: LIMITS.characters }),
    ...(choices && { choices: choices.map(choiceOf) }),
    ...(range && { min_value: range[0], max_value: range[1] }),
    ...((presets || suggest) && { autocomplete: true }),
  };
}

/** The first word of a subcommand, and the whole name of any other. */
export const rootOf = ({ name, parent }: Declaration): string => (parent ? name.split(' ')[0] : name);

/** The commands as Discord takes them, with subcommands gathered under their first word. */
export function definitionsOf(commands: readonly Declaration[]): object[] {
  const leaf = ({ name, description, options }: Declaration): object => ({
    name: name.split(' ').at(-1),
    ...described(description),
    options: Object.entries(options).map(optionDefinition),
  });
  return commands.flatMap((command) => {
    if (command.inMenu) return { type: ApplicationCommandType.Message, name: command.name };
    if (!command.parent) return leaf(command);
    const name = rootOf(command);
    const siblings = commands.filter((other) => rootOf(other) === name);
    const options = siblings.map((sibling) => ({ type: Subcommand, ...leaf(sibling) }));
    return command === siblings[0] ? { name, ...described(command.parent), options } : [];
  });
}

const LONGEST_CHOICE = 100;
const MOST_CHOICES = 25;

/** What was typed comes first, so Enter never replaces it. If it is too long to be a choice, nothing is offered. */
function suggestPresets(presets: readonly Preset[], typedSoFar: string): ApplicationCommandOptionChoiceData[] {
  const own = typedSoFar.trim();
  if (own.length > LONGEST_CHOICE) return [];
  const matching = presetsMatching(presets, own).map((preset) => ({ name: labelOf(preset), value: preset.name }));
  const isOwn = ({ name, value }: { name: string; value: string }): boolean => name === own || value === own;
  return own === '' || matching.some(isOwn)
    ? matching.sort((a, b) => Number(isOwn(b)) - Number(isOwn(a)))
    : [{ name: own, value: own }, ...matching];
}

export function suggestionsFor({ presets, suggest }: Option, typedSoFar: string): ApplicationCommandOptionChoiceData[] {
  if (presets) return suggestPresets(presets, typedSoFar);
  return (suggest?.(typedSoFar) ?? []).slice(0, MOST_CHOICES).map((value) => ({ name: value, value }));
}
