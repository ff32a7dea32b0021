// A question that could not be read is shown back with ways to go on. The message holds it, so nothing is stored.

import type { Message } from 'discord.js';
import { InputError, type LimitError } from '../engine/errors.ts';
import type { Options, Values } from '../input/options.ts';
import type { Declaration } from '../questions/question.ts';
import { didYouMean } from '../replies/common.ts';
import { linesOf, SCREEN_LINES } from '../replies/fit.ts';
import { type Button, codeBlock, LONGEST_LABEL, present, type View } from '../replies/view.ts';
import { attachedQuestion, questionLine } from './attached-question.ts';
import { canEdit } from './edit-form.ts';

export const RETRY_PREFIX = 'retry';
const QUESTION_FILE = 'question.txt';
/** The cause stands above the embed, and may take this much of the screen. */
const CAUSE_LINES = 7;

/** A refusal with what was typed, and buttons to ask again. */
export class Unread extends InputError {
  readonly view: View;

  constructor(message: string, view: View) {
    super(message);
    this.view = view;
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

/** Adds what was typed and the buttons to a refusal. It stays as it is if no text was typed. */
export function withWayOn(
  error: InputError | LimitError,
  { name, options }: Declaration,
  values: Values<Options>,
  suggestions: readonly { readonly text: string }[],
): Error {
  const given = Object.entries(values).filter(
    ([option, value]) => option in options && value !== undefined && options[option].kind !== 'flag',
  );
  if (!given.some(([option]) => options[option].kind === 'text')) return error;
  const idOf = (choice: string | number): string =>
    [RETRY_PREFIX, name, choice, values.private ? 'private' : 'public'].join(':');
  const choices = suggestions.map(({ text }, i) => ({ id: idOf(i), label: labelOf(text) }));
  const buttons = present<Button>([
    ...choices,
    canEdit(values) && { id: idOf('edit'), label: 'Edit', style: 'primary' },
  ]);
  const offer = choices.length > 0 && didYouMean(choices.length);
  const shown: View = {
    tone: 'unknown',
    title: 'You typed',
    fields: given.map(([option, value]) => ({ name: option, value: codeBlock(hidden(String(value))) })),
    footer: [offer],
    buttons,
  };
  if (linesOf(shown) + CAUSE_LINES <= SCREEN_LINES) return new Unread(error.message, shown);
  const caption = present(['It is attached.', offer]).join(' ');
  return new Unread(error.message, {
    tone: 'unknown',
    title: 'What you typed is too long to show here',
    files: [{ name: QUESTION_FILE, text: questionLine(values, Object.keys(options)), caption }],
    buttons: buttons.map((button) => ({ ...button, needsFile: QUESTION_FILE })),
  });
}

/** The question that a refusal holds. */
export async function typedIn(message: Message | null): Promise<Values<Options>> {
  if (message?.attachments.size) return attachedQuestion(message, QUESTION_FILE);
  // Earlier releases spread a long value over several fields.
  const values: Record<string, string> = {};
  for (const { name, value } of message?.embeds[0]?.fields ?? [])
    values[name] = (values[name] ?? '') + restored(value.slice(4, -4));
  return values;
}
