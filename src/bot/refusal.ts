// A question that could not be read is shown back with ways to go on. The message holds it, so nothing is stored.

import type { Message } from 'discord.js';
import { badInput, InputError } from '../engine/errors.ts';
import type { Options, Values } from '../input/options.ts';
import { givenValues } from '../input/values.ts';
import { t } from '../language/translate.ts';
import type { Typed } from '../questions/address.ts';
import { didYouMean } from '../replies/common.ts';
import { heightInLines, SCREEN_LINES } from '../replies/fit.ts';
import { type Button, codeBlock, LONGEST_LABEL, present, type View } from '../replies/view.ts';
import { canEdit, questionLine, RETRY_PREFIX } from './controls.ts';
import type { Suggestion } from './reply.ts';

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

/** What was typed, with a button for each suggestion and one to edit it. */
export function typedView(typed: Typed, suggestions: readonly Suggestion[], isPrivate: boolean): View {
  const idOf = (choice: string | number, turnsPrivate = false): string =>
    [RETRY_PREFIX, typed.name, choice, isPrivate || turnsPrivate ? 'private' : 'public'].join(':');
  const choices = suggestions.map((one, i) => ({ id: idOf(i, one.isPrivate), label: labelOf(one.label) }));
  const buttons = present<Button>([
    ...choices,
    canEdit(typed) && { id: idOf('edit'), label: t`Edit`, style: 'primary' },
  ]);
  const offer = choices.length > 0 && didYouMean(choices.length);
  const shown: View = {
    tone: 'unknown',
    title: t`You typed`,
    fields: givenValues(typed.texts).map(([name, text]) => ({ name, value: codeBlock(hidden(String(text))) })),
    footer: [offer],
    buttons,
  };
  if (heightInLines(shown) + CAUSE_LINES <= SCREEN_LINES) return shown;
  return {
    tone: 'unknown',
    title: t`What you typed is too long to show here`,
    files: [
      { name: QUESTION_FILE, text: questionLine(typed), caption: present([t`It is attached.`, offer]).join(' ') },
    ],
    buttons: buttons.map((button) => ({ ...button, needsFile: QUESTION_FILE })),
  };
}

const DOWNLOAD_MS = 5000;

/** A question that is too long for its message to hold ends an attached file. */
export async function attachedQuestion({ attachments }: Message, file: string): Promise<Values<Options>> {
  try {
    const url = attachments.find(({ name }) => name === file)?.url ?? '';
    const text = (await (await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_MS) })).text()).trimEnd();
    return JSON.parse(text.slice(text.indexOf('{', text.lastIndexOf('\n'))));
  } catch {
    throw badInput`lost-question: This question is kept in \`${file}\`, which I could not read. Please ask it again.`;
  }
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
