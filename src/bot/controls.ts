// The buttons that act on a reply itself. They must work after a restart, so each id holds the question if that fits.

import { GENERATORS, type Options, type Values } from '../input/options.ts';
import type { Declaration } from '../questions/question.ts';
import { ANSWER_FILE, fitScreen, type Page, pageView, type Render } from '../replies/fit.ts';
import { type Button, type Next, present, type View } from '../replies/view.ts';
import { questionLine } from './attached-question.ts';
import { canEdit } from './edit-form.ts';

export const ASK_PREFIX = 'ask';
export const CONTROL_PREFIX = 'reply';
/** Replies of earlier releases have buttons with these ids. */
export const EDIT_PREFIX = 'edit';
export const TERMS_ID = 'terms';

const LONGEST_ID = 100;

/** The id is the whole question, with the options in their declared order. Where that does not fit there is no button. */
export function askButton({ label, asked: { name, values } }: Next, options: Options): Button | null {
  const texts = Object.entries(options).map(([option, declared]) => {
    const text = String(values[option] || '');
    // A set needs no commas, and an id has little room.
    return declared === GENERATORS ? text.replaceAll(', ', ' ') : text;
  });
  const id = [ASK_PREFIX, name, ...texts].join(':').replace(/:+$/, '');
  return id.length <= LONGEST_ID && !texts.join().includes(':') ? { id, label } : null;
}

/** The values from a button's id, each under the name of its option. */
export const askedValues = (options: Options, texts: readonly string[]): Values<Options> =>
  Object.fromEntries(Object.keys(options).map((option, i) => [option, texts[i] || undefined]));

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
export function replyView(page: Page, render: Render, asked: Asked, others: readonly Declaration[] = []): View {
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
    const next = present(view.next).map((one) =>
      askButton(one, others.find(({ name }) => name === one.asked.name)?.options ?? {}),
    );
    return { ...view, buttons: [...turns, ...next], controls };
  };
  return pageView(page, withControls, button, postscript);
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
  return fitScreen(() => view, postscript);
}
