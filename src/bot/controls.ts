// The buttons that act on a reply itself. They must work after a restart, so each id holds the question if that fits.

import type { Message } from 'discord.js';
import type { Options, Values } from '../input/options.ts';
import type { Declaration } from '../questions/question.ts';
import { LONGEST_ID } from '../replies/buttons.ts';
import { ANSWER_FILE, type Render } from '../replies/fit.ts';
import { type Page, pageView } from '../replies/pages.ts';
import type { View } from '../replies/view.ts';
import { attachedQuestion, questionLine } from './attached-question.ts';
import type { Request } from './command.ts';
import { canEdit } from './edit-form.ts';

export const CONTROL_PREFIX = 'reply';
type Control = Page | 'words' | 'edit' | 'delete';

/** No escaped value looks like this. */
const IN_FILE = '%file';

/** The options that make up a question. Who sees the reply is told by the message. */
export const askedOptions = ({ options }: Declaration): Options =>
  Object.fromEntries(Object.entries(options).filter(([name]) => name !== 'private'));

const escaped = (value: unknown): string =>
  value === undefined || value === false ? '' : String(value).replace(/[%:]|\p{Cc}/gu, encodeURIComponent);

/** A page of an answer, with the buttons that act on the reply. */
export function replyView(
  page: Page,
  render: Render,
  { command, values }: { command: Declaration; values: Values<Options> },
  { responder, isForcedPrivate }: Request,
): View {
  const names = Object.keys(askedOptions(command));
  const idWith = (control: string, question: string): string =>
    [CONTROL_PREFIX, control, command.name, question].join(':').replace(/:+$/, '');
  const inId = names.map((name) => escaped(values[name])).join(':');
  const fits = idWith('details', inId).length <= LONGEST_ID;
  const idOf = (control: Control): string => idWith(control, fits ? inId : IN_FILE);
  const controls = [
    names.length > 0 && canEdit(values) && { id: idOf('edit'), label: 'Edit' },
    { id: idOf('delete'), label: 'Delete' },
    names.length > 0 && { id: idOf('words'), label: 'What do these words mean?' },
  ];
  return pageView(page, (detail) => ({ ...render(detail), controls }), idOf, {
    postscript: fits ? '' : `\n${questionLine(values, names)}`,
    isPrivate: responder.isPrivate || isForcedPrivate,
  });
}

export function readControl(id: string): { control: string; command: string; texts: string[] } {
  const [, control, command, ...texts] = id.split(':');
  return { control, command, texts };
}

/** The values that a reply answers, from the texts in the id of one of its buttons. */
export async function questionOf(command: Declaration, texts: string[], message: Message): Promise<Values<Options>> {
  if (texts[0] === IN_FILE) return attachedQuestion(message, ANSWER_FILE);
  const names = Object.keys(askedOptions(command));
  return Object.fromEntries(names.flatMap((name, i) => (texts[i] ? [[name, decodeURIComponent(texts[i])]] : [])));
}
