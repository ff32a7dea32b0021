// The buttons that act on a reply itself. They must work after a restart, so each id holds the question if that fits.

import type { Options, Values } from '../input/options.ts';
import type { Declaration } from '../questions/question.ts';
import { LONGEST_ID } from '../replies/asked.ts';
import { ANSWER_FILE, fitScreen, type Render } from '../replies/fit.ts';
import { type Page, pageView } from '../replies/pages.ts';
import { type Button, present, type View } from '../replies/view.ts';
import { questionLine } from './attached-question.ts';
import type { Request } from './command.ts';
import { canEdit } from './edit-form.ts';

export const CONTROL_PREFIX = 'reply';
type Control = Page | 'words' | 'edit' | 'delete' | 'agreed' | 'later' | `@${number}`;

/** No escaped value looks like this. */
export const IN_FILE = '%file';

/** The options that make up a question. Who sees the reply is told by the message. */
export const askedOptions = ({ options }: Declaration): Options =>
  Object.fromEntries(Object.entries(options).filter(([name]) => name !== 'private'));

const escaped = (value: unknown): string =>
  value === undefined || value === false ? '' : String(value).replace(/[%:]|\p{Cc}/gu, encodeURIComponent);

interface Asked {
  readonly command: Declaration;
  readonly values: Values<Options>;
}

export const controlId = (control: Control, { name }: Declaration, question = ''): string =>
  [CONTROL_PREFIX, control, name, question].join(':').replace(/:+$/, '');

/** Makes the buttons that need the question. If it is too long for their ids, it is the postscript of the attached answer. */
function holding({ command, values }: Asked): { button(control: Control, label: string): Button; postscript: string } {
  const names = Object.keys(askedOptions(command));
  const inId = names.map((name) => escaped(values[name])).join(':');
  const fits = controlId('details', command, inId).length <= LONGEST_ID;
  return {
    button: (control, label) =>
      fits
        ? { id: controlId(control, command, inId), label }
        : { id: controlId(control, command, IN_FILE), label, needsFile: ANSWER_FILE },
    postscript: fits ? '' : `\n${questionLine(values, names)}`,
  };
}

/** A page of an answer, with the buttons that act on the reply. */
export function replyView(page: Page, render: Render, asked: Asked, { responder, willBePrivate }: Request): View {
  const { command, values } = asked;
  const { button, postscript } = holding(asked);
  const names = Object.keys(askedOptions(command));
  const controls = [
    names.length > 0 && canEdit(values) && button('edit', 'Edit'),
    { id: controlId('delete', command), label: 'Delete' },
    names.length > 0 && button('words', 'What do these words mean?'),
  ];
  const withControls: Render = (detail) => {
    const view = render(detail);
    const turns = present(view.turns).map(({ label, from }) => button(`@${from}`, label));
    return { ...view, buttons: [...turns, ...present(view.buttons)], controls };
  };
  return pageView(page, withControls, button, {
    postscript,
    isPrivate: responder.isPrivate || willBePrivate,
  });
}

/** Stands in for a reply that would give a puzzle away, until the asker has chosen. */
export function consentView(reason: string, asked: Asked): View {
  const { button, postscript } = holding(asked);
  const view: View = {
    tone: 'unknown',
    title: '🙈 This would spoil a puzzle',
    paragraphs: [
      `${reason} If you look now, you can no longer answer that puzzle. Any points that you have stay yours.`,
    ],
    buttons: [
      button('agreed', 'Show it and sit this one out'),
      { id: controlId('later', asked.command), label: 'Not now', style: 'primary' },
    ],
  };
  return fitScreen(() => view, { postscript, isPrivate: true });
}
