// What the buttons and forms of questions do, in this release and all earlier ones. An id is text from outside, so one
// that has none of these forms gets no handler.

import { type CommandInteraction, MessageFlags, type RepliableInteraction } from 'discord.js';
import { badInput } from '../engine/errors.ts';
import type { Options, Values } from '../input/options.ts';
import { type Language, languageOf, t } from '../language/translate.ts';
import { ANSWER_FILE } from '../replies/fit.ts';
import type { View } from '../replies/view.ts';
import { askedOptions, type Command, type Request, type Wanted } from './command.ts';
import {
  ASK_PREFIX,
  CONTROL_PREFIX,
  controlId,
  EDIT_PREFIX,
  IN_FILE,
  LANGUAGE_MARK,
  RETRY_PREFIX,
  TURN_MARKS,
} from './controls.ts';
import { rootOf } from './definitions.ts';
import { coinsShownIn, formValues, questionForm } from './edit-form.ts';
import { attachedQuestion, typedIn } from './refusal.ts';

export type Press = Exclude<RepliableInteraction, CommandInteraction>;

/** What to do about an interaction, and the name to count it under. */
export interface Route {
  readonly name: string;
  handle(request: Request): Promise<void>;
}

const notShownView = (): View => ({
  tone: 'plain',
  title: t`The reply was not shown`,
  paragraphs: [t`You can still play. Ask again once you have answered, or when the puzzle is over.`],
});

/** The values from a button's id, each under the name of its option. */
export const askedValues = (options: Options, texts: readonly string[]): Values<Options> =>
  Object.fromEntries(Object.keys(options).map((option, i) => [option, texts[i] || undefined]));

function unescaped(texts: readonly string[]): string[] | null {
  try {
    return texts.map(decodeURIComponent);
  } catch {
    return null;
  }
}

/** What a control wants of a reply, if the command has that control. `/help` can only be turned over and deleted. */
function wantedBy(control: string, language: Language, { options, isQuestion }: Command): Wanted | null {
  if (control === 'details' || control === 'first') return { page: control, language };
  if (control === 'delete') return {};
  if (!isQuestion) return null;
  if (control === 'words' || control === 'agreed') return { page: control };
  if (control === 'edit' || control === 'later') return {};
  if (!/^[@+][1-9]\d{0,5}$/.test(control) || options.from?.kind !== 'integer') return null;
  return {
    page: control.startsWith(TURN_MARKS.first) ? 'first' : 'details',
    language,
    place: Number(control.slice(1)),
  };
}

/** Details, Back, a turn in a list, the words, Edit with its form, Delete, or the choice about a reply that was held back. */
function controlRoute(press: Press, marked: string, command: Command, escaped: readonly string[]): Route | null {
  const [control, locale] = marked.split(LANGUAGE_MARK);
  const wanted = wantedBy(control, languageOf(locale) ?? 'en', command);
  const texts = escaped.join() === IN_FILE ? IN_FILE : unescaped(escaped);
  if (!wanted || !texts || !('private' in command.options)) return null;
  const handle: Route['handle'] = async (request) => {
    const { responder, user, isModerator, fields } = request;
    const { message } = press;
    if (!message) throw badInput`lost-reply: That reply is no longer there.`;
    const isAsker = message.interactionMetadata?.user.id === user;
    if (control === 'delete' && !isAsker && !isModerator)
      throw badInput`not-the-asker: Only the member who asked, or a moderator, can delete this.`;
    if (control === 'edit' && !isAsker)
      throw badInput`not-the-asker: Only the member who asked can edit this question. You can ask one of your own.`;
    if (control === 'delete') return responder.deleteSource();
    if (control === 'later') return responder.replaceSource(notShownView());

    const options = askedOptions(command);
    const question = texts === IN_FILE ? attachedQuestion(message, ANSWER_FILE) : askedValues(options, texts);
    if (control === 'words') return command.run(request, { ...(await question), private: true }, wanted);
    if (control === 'edit' && !press.isModalSubmit())
      return responder.openForm(questionForm(controlId('edit', command.name), options, await question));
    const [values] = await Promise.all([question, responder.answerInPlace()]);
    return command.run(
      request,
      { ...values, ...formValues(options, fields), private: message.flags.has(MessageFlags.Ephemeral) },
      wanted,
    );
  };
  return { name: CONTROL_PREFIX, handle };
}

/** Finds the handler of an id, from its parts between the colons. */
export function questionRoute(
  press: Press,
  parts: readonly string[],
  commands: ReadonlyMap<string, Command>,
): Route | null {
  const [prefix, name, ...rest] = parts;
  const command = commands.get(prefix === CONTROL_PREFIX ? rest[0] : name);
  if (command && prefix === CONTROL_PREFIX) return controlRoute(press, name, command, rest.slice(1));
  if (!command?.isQuestion) return null;

  type Given = () => Promise<Values<Options>>;
  const asking = (given: Given, wanted?: Wanted): Route => ({
    name: rootOf(command),
    handle: async (request) =>
      command.run(request, { ...(await given()), ...formValues(askedOptions(command), request.fields) }, wanted),
  });
  // Such an Edit opens a form, and the form asks a new question.
  const editing = (given: Given): Route =>
    press.isModalSubmit()
      ? asking(given)
      : {
          name: prefix,
          handle: async ({ responder }) =>
            responder.openForm(questionForm(press.customId, askedOptions(command), await given())),
        };
  const { message } = press;
  // A private answer's buttons lead to private answers.
  const audience = { private: message?.flags.has(MessageFlags.Ephemeral) };
  if (prefix === ASK_PREFIX) return asking(async () => ({ ...askedValues(command.options, rest), ...audience }));
  if (prefix === EDIT_PREFIX && rest.length === 0)
    return editing(async () => ({ generators: message && coinsShownIn(message), ...audience }));
  if (prefix !== RETRY_PREFIX || !/^(?:\d|edit):(?:private|public)$/.test(rest.join(':'))) return null;
  const typed: Given = async () => ({ ...(await typedIn(message)), private: rest[1] === 'private' });
  return rest[0] === 'edit' ? editing(typed) : asking(typed, { suggestion: Number(rest[0]) });
}
