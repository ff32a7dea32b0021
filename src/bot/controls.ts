// The buttons that act on a reply itself. They must work after a restart, so each id holds the question if that fits.

import type { Message } from 'discord.js';
import type { Options, Values } from '../input/options.ts';
import type { Declaration } from '../questions/question.ts';
import { LONGEST_ID } from '../replies/buttons.ts';
import { ANSWER_FILE, fitScreen, type Render } from '../replies/fit.ts';
import { type Page, pageView } from '../replies/pages.ts';
import { present, type View } from '../replies/view.ts';
import { attachedQuestion, questionLine } from './attached-question.ts';
import type { Request } from './command.ts';
import { canEdit } from './edit-form.ts';

export const CONTROL_PREFIX = 'reply';
type Control = Page | 'words' | 'edit' | 'delete' | 'agreed' | 'later' | `@${number}`;

/** No escaped value looks like this. */
const IN_FILE = '%file';

/** The options that make up a question. Who sees the reply is told by the message. */
export const askedOptions = ({ options }: Declaration): Options =>
  Object.fromEntries(Object.entries(options).filter(([name]) => name !== 'private'));

const escaped = (value: unknown): string =>
  value === undefined || value === false ? '' : String(value).replace(/[%:]|\p{Cc}/gu, encodeURIComponent);

interface Asked {
  readonly command: Declaration;
  readonly values: Values<Options>;
}

/** The ids of a reply's buttons. A question that is too long for them is the postscript of the attached answer. */
function holding({ command, values }: Asked): { idOf: (control: Control) => string; postscript: string } {
  const names = Object.keys(askedOptions(command));
  const idWith = (control: Control, question: string): string =>
    [CONTROL_PREFIX, control, command.name, question].join(':').replace(/:+$/, '');
  const inId = names.map((name) => escaped(values[name])).join(':');
  const fits = idWith('details', inId).length <= LONGEST_ID;
  return {
    idOf: (control) => idWith(control, fits ? inId : IN_FILE),
    postscript: fits ? '' : `\n${questionLine(values, names)}`,
  };
}

/** A page of an answer, with the buttons that act on the reply. */
export function replyView(page: Page, render: Render, asked: Asked, { responder, isForcedPrivate }: Request): View {
  const [{ command, values }, { idOf, postscript }] = [asked, holding(asked)];
  const names = Object.keys(askedOptions(command));
  const controls = [
    names.length > 0 && canEdit(values) && { id: idOf('edit'), label: 'Edit' },
    { id: idOf('delete'), label: 'Delete' },
    names.length > 0 && { id: idOf('words'), label: 'What do these words mean?' },
  ];
  const withControls: Render = (detail) => {
    const view = render(detail);
    const turns = present(view.turns).map(({ label, from }) => ({ id: idOf(`@${from}`), label }));
    return { ...view, buttons: [...turns, ...present(view.buttons)], controls };
  };
  return pageView(page, withControls, idOf, {
    postscript,
    isPrivate: responder.isPrivate || isForcedPrivate,
  });
}

/** Stands in for a reply that would give a puzzle away, until the asker has chosen. */
export function consentView(reason: string, asked: Asked): View {
  const { idOf, postscript } = holding(asked);
  const view: View = {
    tone: 'unknown',
    title: '🙈 This would spoil a puzzle',
    paragraphs: [
      `${reason} If you look now, you can no longer answer that puzzle. Any points that you have stay yours.`,
    ],
    buttons: [
      { id: idOf('agreed'), label: 'Show it and sit this one out' },
      { id: idOf('later'), label: 'Not now', style: 'primary' },
    ],
  };
  return fitScreen(() => view, { postscript, isPrivate: true });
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
