// A question that could not be read is shown back with ways to go on. The message holds it, so nothing is stored.

import type { APIEmbed, Message } from 'discord.js';
import { InputError, type LimitError } from '../engine/errors.ts';
import type { Options, Values } from '../input/options.ts';
import type { Declaration } from '../questions/question.ts';
import { didYouMean } from '../replies/common.ts';
import { type Button, codeBlock, LONGEST_LABEL } from '../replies/view.ts';
import { canEdit } from './edit-form.ts';

export const RETRY_PREFIX = 'retry';
const EDIT = 'edit';
/** An embed holds 6,000 characters in all, and a field 1,024. */
const ROOM = 5700;
const PART = /.{1,500}|^$/gsu;

/** A refusal with what was typed, and buttons to ask again. */
export class Unread extends InputError {
  readonly embed: APIEmbed;
  readonly buttons: readonly Button[];

  constructor(message: string, embed: APIEmbed, buttons: readonly Button[]) {
    super(message);
    this.embed = embed;
    this.buttons = buttons;
  }
}

/** Look-alikes stand in for what would end a code block, or ping if it were copied. */
const hidden = (text: string): string => text.replaceAll('`', 'ˋ').replaceAll('@', '＠');
const restored = (text: string): string => text.replaceAll('ˋ', '`').replaceAll('＠', '@');

function labelOf(suggestion: string): string {
  const characters = [...suggestion.replace(/[\s\p{C}]+/gu, ' ')];
  if (characters.join('').length <= LONGEST_LABEL) return characters.join('');
  return `${characters.slice(0, 27).join('')} … ${characters.slice(-11).join('')}`;
}

/** Adds what was typed and the buttons to a refusal. It stays as it is if there is no text, or too much to show. */
export function withWayOn(
  error: InputError | LimitError,
  { name, options }: Declaration,
  values: Values<Options>,
  suggestions: readonly { readonly text: string }[],
): Error {
  const given = Object.entries(values).filter(
    ([option, value]) => option in options && value !== undefined && options[option].kind !== 'flag',
  );
  const texts = given.filter(([option]) => options[option].kind === 'text').map(([, value]) => String(value));
  if (texts.length === 0 || texts.join('').length > ROOM) return error;
  const fields = given.flatMap(([option, value]) =>
    (hidden(String(value)).match(PART) ?? []).map((part) => ({ name: option, value: codeBlock(part) })),
  );
  const idOf = (choice: string | number): string =>
    [RETRY_PREFIX, name, choice, values.private ? 'private' : 'public'].join(':');
  const choices = suggestions.map(({ text }, i) => ({ id: idOf(i), label: labelOf(text) }));
  const edit = canEdit(values) ? [{ id: idOf(EDIT), label: 'Edit', style: 'primary' } as const] : [];
  const footer = choices.length > 0 ? { text: didYouMean(choices.length) } : undefined;
  return new Unread(error.message, { title: 'You typed', fields, footer }, [...choices, ...edit]);
}

/** What a button of a refusal asks for. `choice` is the index of a suggestion, or null for Edit. */
export function readRetry(
  id: string,
  message: Message | null,
): { command: string; choice: number | null; values: Record<string, string | boolean> } {
  const [, command, choice, audience] = id.split(':');
  const values: Record<string, string> = {};
  for (const { name, value } of message?.embeds[0]?.fields ?? [])
    values[name] = (values[name] ?? '') + restored(value.slice(4, -4));
  return {
    command,
    choice: choice === EDIT ? null : Number(choice),
    values: { ...values, private: audience === 'private' },
  };
}
