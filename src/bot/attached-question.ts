// Questions are not stored, so a message holds its own. One that is too long for that ends an attached file.

import type { Message } from 'discord.js';
import { badInput } from '../engine/errors.ts';
import type { Options, Values } from '../input/options.ts';

const LEAD = 'The question was ';
const DOWNLOAD_MS = 5000;

export const questionLine = (values: Values<Options>, names: string[]): string =>
  `${LEAD}${JSON.stringify(values, names)}\n`;

export async function attachedQuestion({ attachments }: Message, file: string): Promise<Values<Options>> {
  try {
    const url = attachments.find(({ name }) => name === file)?.url ?? '';
    const text = (await (await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_MS) })).text()).trimEnd();
    return JSON.parse(text.slice(text.lastIndexOf('\n') + 1 + LEAD.length));
  } catch {
    throw badInput('lost-question')`This question is kept in \`${file}\`, which I could not read. Please ask it again.`;
  }
}
