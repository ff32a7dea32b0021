// How chat writes a question into the ids of buttons. They must work after a restart, so nothing about a reply is stored.

import { GENERATORS, type Options, type Values } from '../input/options.ts';
import { givenValues } from '../input/values.ts';
import { spokenLanguage, t } from '../language/translate.ts';
import type { Typed } from '../questions/address.ts';
import { ANSWER_FILE, fitScreen, type Render } from '../replies/fit.ts';
import type { Button, Next, Optional, View } from '../replies/view.ts';

export const ASK_PREFIX = 'ask';
export const CONTROL_PREFIX = 'reply';
export const RETRY_PREFIX = 'retry';
/** Replies of earlier releases have buttons with these ids. */
export const EDIT_PREFIX = 'edit';
export const TERMS_ID = 'terms';

/** It stands for a question that ends an attached file. No escaped value looks like this. */
export const IN_FILE = '%file';
/** Each stands before a place in a list, and says on which page to show the list from there. */
export const TURN_MARKS = { first: '@', details: '+' } as const;
/** A form holds less than a slash command does. */
export const LONGEST_IN_FORM = 4000;
const LONGEST_ID = 100;

/** What a button does to the reply that it is on. */
type Control = 'first' | 'details' | 'words' | 'edit' | 'delete' | 'agreed' | 'later' | `${'@' | '+'}${number}`;

const idOf = (...parts: readonly string[]): string => parts.join(':').replace(/:+$/, '');
/** It stands between a control that turns a page and the language of its reply. English is not named. */
export const LANGUAGE_MARK = '.';

export function controlId(control: Control, name: string, question = ''): string {
  const language = spokenLanguage();
  const keepsLanguage = language !== 'en' && /^(?:first|details|[@+])/.test(control);
  return idOf(CONTROL_PREFIX, keepsLanguage ? control + LANGUAGE_MARK + language : control, name, question);
}

/** The id is the whole question, with the options in their declared order. Where that does not fit there is no button. */
export function askButton({ label, asked: { name, values } }: Next, options: Options): Button | null {
  const texts = Object.entries(options).map(([option, declared]) => {
    const text = String(values[option] || '');
    // A set needs no commas, and an id has little room.
    return declared === GENERATORS ? text.replaceAll(', ', ' ') : text;
  });
  const id = idOf(ASK_PREFIX, name, ...texts);
  return id.length <= LONGEST_ID && !texts.join().includes(':') ? { id, label } : null;
}

export const questionLine = ({ texts }: Typed): string =>
  `${t`The question was`} ${JSON.stringify(Object.fromEntries(givenValues(texts)))}\n`;

const FIELDS_IN_FORM = 5;

/** The options that share the last field of a form, if there are too many for one each. */
export const namesInRest = (names: readonly string[]): string[] =>
  names.length > FIELDS_IN_FORM ? names.slice(FIELDS_IN_FORM - 1) : [];

export const restText = (names: readonly string[], values: Values<Options>): string =>
  names.map((name) => `${name}: ${values[name] || ''}`).join('\n');

export const canEdit = ({ texts }: Typed): boolean =>
  [...Object.values(texts), restText(namesInRest(Object.keys(texts)), texts)].every(
    ({ length }) => length <= LONGEST_IN_FORM,
  );

/** The buttons that act on the reply to a question. */
export interface Controls {
  button(control: Control, label: string): Button;
  readonly editAndDelete: Optional<Button>;
  /** If the question is too long for an id, this must end the attached answer. */
  readonly postscript: string;
}

export function controlsOf(typed: Typed): Controls {
  const { name, texts } = typed;
  const inId = Object.values(texts)
    .map((text) => text.replace(/[%:]|\p{Cc}/gu, encodeURIComponent))
    .join(':');
  const fits = controlId('details', name, inId).length <= LONGEST_ID;
  const button: Controls['button'] = (control, label) =>
    fits
      ? { id: controlId(control, name, inId), label }
      : { id: controlId(control, name, IN_FILE), label, needsFile: ANSWER_FILE };
  return {
    button,
    editAndDelete: [canEdit(typed) && button('edit', t`Edit`), { id: controlId('delete', name), label: t`Delete` }],
    postscript: fits ? '' : `\n${questionLine(typed)}`,
  };
}

/** One screen in place of the answer, which the asker can still edit or delete. */
export function standIn(render: Render, typed: Typed): View {
  const { editAndDelete: controls, postscript } = controlsOf(typed);
  return fitScreen((detail) => ({ ...render(detail), files: [], controls }), postscript);
}
