// The id of a button or a form is text from outside, so the router checks it against a schema before any handler sees it.

import { z } from 'zod';
import type { Options, Values } from '../input/options.ts';
import { askedOptions, type Command } from './command.ts';
import { ASK_PREFIX, CONTROL_PREFIX, EDIT_PREFIX, IN_FILE, RETRY_PREFIX } from './controls.ts';
import { SERIAL_MARK } from './responder.ts';
import type { Press } from './router.ts';

type Commands = ReadonlyMap<string, Command>;

/** What the id of one of a question's buttons asks for. */
export type QuestionId = ControlId | RetryId | AskId | EditId;

/** It acts on the reply itself. `texts` are the values of the question, or null if an attached file has them. */
export interface ControlId {
  readonly prefix: typeof CONTROL_PREFIX;
  readonly control: string;
  readonly command: Command;
  readonly texts: readonly string[] | null;
}

/** It asks a refused question again, with one of the suggestions or from a form. */
interface RetryId {
  readonly prefix: typeof RETRY_PREFIX;
  readonly command: Command;
  readonly choice: number | 'edit';
  readonly isPrivate: boolean;
}

interface AskId {
  readonly prefix: typeof ASK_PREFIX;
  readonly command: Command;
  readonly texts: readonly string[];
}

interface EditId {
  readonly prefix: typeof EDIT_PREFIX;
  readonly command: Command;
}

/** The parts of an id, without the serial number that a form has. */
export function partsOf(press: Press): string[] {
  const id = press.isModalSubmit() ? press.customId.split(SERIAL_MARK)[0] : press.customId;
  return id.split(':');
}

/** The values from a button's id, each under the name of its option. */
export const askedValues = (options: Options, texts: readonly string[]): Values<Options> =>
  Object.fromEntries(Object.keys(options).map((option, i) => [option, texts[i] || undefined]));

function unescaped(text: string): string | null {
  try {
    return decodeURIComponent(text);
  } catch {
    return null;
  }
}

/** A reply that answers no question, such as that to `/help`, can only be turned over and deleted. */
function hasControl(command: Command, control: string): boolean {
  const options = askedOptions(command);
  if (/^[@+][1-9]\d{0,5}$/.test(control)) return options.from?.kind === 'integer';
  if (['words', 'edit', 'agreed', 'later'].includes(control)) return Object.keys(options).length > 0;
  return ['details', 'first', 'delete'].includes(control);
}

/** The forms that the parts of a question's ids may have, in this release and all earlier ones. */
export function questionIds(commands: Commands): z.ZodType<QuestionId> {
  const commandWhere = (passes: (command: Command) => boolean): z.ZodType<Command, string> =>
    z
      .enum([...commands.values()].filter(passes).map(({ name }) => name))
      .transform((name) => commands.get(name) as Command);
  const question = commandWhere(({ isQuestion = false }) => isQuestion);
  const withControls = [
    z.literal(CONTROL_PREFIX),
    z.string(),
    commandWhere(({ options }) => 'private' in options),
  ] as const;
  const control = z.union([
    z
      .tuple([...withControls, z.literal(IN_FILE)])
      .transform(([prefix, control, command]) => ({ prefix, control, command, texts: null })),
    z
      .tuple(withControls, z.string().transform(unescaped).pipe(z.string()))
      .transform(([prefix, control, command, ...texts]) => ({ prefix, control, command, texts })),
  ]);
  const choice = z.union([z.literal('edit'), z.string().regex(/^\d$/).transform(Number)]);
  return z.union([
    control.refine((id) => hasControl(id.command, id.control)),
    z
      .tuple([z.literal(RETRY_PREFIX), question, choice, z.enum(['private', 'public'])])
      .transform(([prefix, command, choice, audience]) => ({
        prefix,
        command,
        choice,
        isPrivate: audience === 'private',
      })),
    z
      .tuple([z.literal(ASK_PREFIX), question], z.string())
      .transform(([prefix, command, ...texts]) => ({ prefix, command, texts })),
    z.tuple([z.literal(EDIT_PREFIX), question]).transform(([prefix, command]) => ({ prefix, command })),
  ]);
}
