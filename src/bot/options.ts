import {
  type APIApplicationCommandBasicOption,
  type APIApplicationCommandOption,
  type ApplicationCommandOptionChoiceData,
  ApplicationCommandOptionType,
} from 'discord.js';
import { z } from 'zod';
import { LIMITS } from '../engine/limits.ts';
import { type Preset, presetsMatching } from '../input/presets.ts';

export type Option = APIApplicationCommandBasicOption;

const { String: Text, Integer, Number: Decimal, Boolean: Flag, Subcommand } = ApplicationCommandOptionType;

export const text = (name: string, description: string): Option => ({
  type: Text,
  name,
  description,
  required: true,
  max_length: LIMITS.characters,
});
export const flag = (name: string, description: string): Option => ({ type: Flag, name, description });
export const optional = (option: Option): Option => ({ ...option, required: false });
export const suggested = (option: Option): Option => ({ ...option, autocomplete: true }) as Option;

export function integer(name: string, description: string, least: number, most: number): Option {
  return { type: Integer, name, description, required: true, min_value: least, max_value: most };
}

export function decimal(name: string, description: string, least: number, most: number): Option {
  return { type: Decimal, name, description, required: true, min_value: least, max_value: most };
}

export function choice(name: string, description: string, values: readonly string[]): Option {
  return { type: Text, name, description, required: true, choices: values.map((value) => ({ name: value, value })) };
}

export function subcommand(name: string, description: string, ...options: Option[]): APIApplicationCommandOption {
  return { type: Subcommand, name, description, options };
}

export const GENERATORS: Option = suggested(text('generators', 'The coins, such as 3, 7, 10, or a preset such as usd'));
export const PRIVATE: Option = flag('private', 'Show the reply to you alone');

/** The value of a text option, which a client may have sent as a number. */
export const typed: z.ZodType<string> = z.union([z.string(), z.int().transform(String)]);

const LONGEST_CHOICE = 100;

/** What was typed comes first, so Enter never replaces it. If it is too long to be a choice, nothing is offered. */
export function suggestPresets(presets: readonly Preset[], typedSoFar: string): ApplicationCommandOptionChoiceData[] {
  const own = typedSoFar.trim();
  if (own.length > LONGEST_CHOICE) return [];
  const matching = presetsMatching(presets, own).map(({ name, description, text }) => ({
    name: `${name}: ${description} (${text})`,
    value: name,
  }));
  return own === '' || matching.some(({ value }) => value === own)
    ? matching.sort((a, b) => Number(b.value === own) - Number(a.value === own))
    : [{ name: own, value: own }, ...matching];
}
