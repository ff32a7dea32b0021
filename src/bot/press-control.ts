import { type CommandInteraction, MessageFlags, type RepliableInteraction } from 'discord.js';
import { badInput } from '../engine/errors.ts';
import { ANSWER_FILE } from '../replies/fit.ts';
import type { View } from '../replies/view.ts';
import { askedOptions, type Request, type Wanted } from './command.ts';
import { controlId, TURN_MARKS } from './controls.ts';
import { questionForm } from './edit-form.ts';
import { askedValues, type ControlId } from './ids.ts';
import { attachedQuestion } from './refusal.ts';

export type Press = Exclude<RepliableInteraction, CommandInteraction>;

const NOT_SHOWN: View = {
  tone: 'plain',
  title: 'The reply was not shown',
  paragraphs: ['You can still play. Ask again once you have answered, or when the puzzle is over.'],
};

/** Details, Back, a turn in a list, the words, Edit with its form, Delete, or the choice about a reply that was held back. */
export async function pressControl(
  request: Request,
  press: Press,
  { control, command, texts }: ControlId,
): Promise<void> {
  const { responder, user, isModerator, fields } = request;
  const { message } = press;
  if (!message) throw badInput('lost-reply')`That reply is no longer there.`;
  const isAsker = message.interactionMetadata?.user.id === user;
  if (control === 'delete') {
    if (!isAsker && !isModerator)
      throw badInput('not-yours-to-delete')`Only the member who asked, or a moderator, can delete this.`;
    return responder.deleteSource();
  }
  if (control === 'later') return responder.replaceSource(NOT_SHOWN);
  if (control === 'edit' && !isAsker)
    throw badInput('not-yours-to-edit')`Only the member who asked can edit this question. You can ask one of your own.`;

  const options = askedOptions(command);
  const question = texts ? askedValues(options, texts) : attachedQuestion(message, ANSWER_FILE);
  if (control === 'words') return command.run(request, { ...(await question), private: true }, { page: control });
  if (control === 'edit' && !press.isModalSubmit())
    return responder.openForm(questionForm(controlId('edit', command.name), options, await question));
  const [values] = await Promise.all([question, responder.answerInPlace()]);
  return command.run(
    request,
    { ...values, ...fields, private: message.flags.has(MessageFlags.Ephemeral) },
    wantedBy(control),
  );
}

function wantedBy(control: string): Wanted {
  if (control === 'details' || control === 'first' || control === 'agreed') return { page: control };
  if (control === 'edit') return {};
  return { page: control.startsWith(TURN_MARKS.first) ? 'first' : 'details', place: Number(control.slice(1)) };
}
