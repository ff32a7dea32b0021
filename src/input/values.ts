// Checks what a slash command, a form or an address gives against the declared options.

import { badInput } from '../engine/errors.ts';
import type { Option, Options, Values } from './options.ts';

const ON = /^\s*(?:true|1|yes|on|y|enabled)\s*$/i;
const OFF = /^\s*(?:false|0|no|off|n|disabled)?\s*$/i;

export const isOn = (given: unknown): boolean => ON.test(String(given));

function numberOf(name: string, { kind, range: [least, most] = [0, 0] }: Option, text: string): number {
  const number = text === '' ? Number.NaN : Number(text);
  if (least <= number && number <= most && (kind === 'decimal' || Number.isInteger(number))) return number;
  if (kind === 'decimal')
    throw badInput`out-of-range: The option \`${name}\` must be a number from ${least} to ${most}.`;
  throw badInput`out-of-range: The option \`${name}\` must be a whole number from ${least} to ${most}.`;
}

function valueOfOption(name: string, option: Option, given: string): unknown {
  const { kind, required, choices = [] } = option;
  const text = given.trim().toLowerCase();
  if (kind === 'flag' && !isOn(text) && !OFF.test(text))
    throw badInput`not-a-flag: The option \`${name}\` must be True or False.`;
  if (kind === 'flag') return isOn(text);
  // A form gives an empty text for no value.
  if (text === '' && !required) return undefined;
  if (kind === 'integer' || kind === 'decimal') return numberOf(name, option, text);
  if (kind === 'choice' && !choices.includes(text))
    throw badInput`not-a-choice: The option \`${name}\` must be one of ${choices.join(', ')}.`;
  if (kind === 'role' && !/^\d+$/.test(text)) throw badInput`not-a-role: The option \`${name}\` must be a role.`;
  return kind === 'text' ? given : text;
}

export function readValues(options: Options, given: Values<Options>): Values<Options> {
  return Object.fromEntries(
    Object.entries(options).map(([name, option]) => [name, valueOfOption(name, option, String(given[name] ?? ''))]),
  );
}

/** A value that is not given, an empty text and a flag that is off all ask the same. */
export const givenValues = (values: Values<Options>): [option: string, value: unknown][] =>
  Object.entries(values).filter(([, value]) => value !== undefined && value !== false && value !== '');
