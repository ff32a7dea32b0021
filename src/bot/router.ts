import type { CommandInteraction } from 'discord.js';
import {
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  type CommandInteractionOption,
  type Interaction,
  MessageFlags,
  type RepliableInteraction,
} from 'discord.js';
import { LRUCache } from 'lru-cache';
import type { ZodType } from 'zod';
import { badInput, isRefusal } from '../engine/errors.ts';
import type { Options, Values } from '../input/options.ts';
import { ANSWER_FILE } from '../replies/fit.ts';
import type { View } from '../replies/view.ts';
import { StoreError } from '../store/errors.ts';
import { askedOptions, type Buttons, type Command, type Request, type Wanted } from './command.ts';
import { ASK_PREFIX, CONTROL_PREFIX, controlId, EDIT_PREFIX, RETRY_PREFIX, TURN_MARKS } from './controls.ts';
import { rootOf, suggestionsFor } from './definitions.ts';
import { coinsShownIn, questionForm } from './edit-form.ts';
import { withRetries } from './faults.ts';
import { askedValues, type ControlId, partsOf, type QuestionId, questionIds } from './presses.ts';
import { attachedQuestion, typedIn, Unread } from './refusal.ts';
import { requestFor } from './request.ts';
import { logRefusal, type Services } from './services.ts';

export type Press = Exclude<RepliableInteraction, CommandInteraction>;

const NOT_SHOWN: View = {
  tone: 'plain',
  title: 'The reply was not shown',
  paragraphs: ['You can still play. Ask again once you have answered, or when the puzzle is over.'],
};

/** Details, Back, a turn in a list, the words, Edit with its form, Delete, or the choice about a reply that was held back. */
async function pressControl(request: Request, press: Press, { control, command, texts }: ControlId): Promise<void> {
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

/** What to do about an interaction, and the name to count it under. */
interface Route {
  readonly name: string;
  handle(request: Request): Promise<void>;
}

/** The values of a command, or a way to fetch them. */
type Given = Values<Options> | (() => Promise<Values<Options>>);
const valuesIn = async (given: Given): Promise<Values<Options>> => (typeof given === 'function' ? given() : given);

const UNKNOWN: Route = {
  name: 'unknown',
  handle: () => Promise.reject(badInput('unknown-button')`I do not know that command or button. Try \`/help\`.`),
};

function nameOf({ commandName, options }: AutocompleteInteraction | ChatInputCommandInteraction): string {
  return [commandName, options.getSubcommand(false)].filter(Boolean).join(' ');
}

function valuesOf(options: readonly CommandInteractionOption[] = []): Record<string, unknown> {
  return Object.assign(
    {},
    ...options.map(({ name, value, options: inner }) => (value === undefined ? valuesOf(inner) : { [name]: value })),
  );
}

/** Takes each interaction to its command, and makes sure that the member hears something whatever happens there. */
export class Router {
  readonly #commands: ReadonlyMap<string, Command>;
  readonly #buttons: Buttons;
  readonly #questionIds: ZodType<QuestionId>;
  readonly #services: Services;
  /** A gateway that resumes may deliver an interaction again. */
  readonly #seen = new LRUCache<string, true>({ max: 5000 });
  readonly #inFlight = new Set<Promise<void>>();

  constructor(commands: readonly Command[], buttons: Buttons, services: Services) {
    this.#commands = new Map(commands.map((command) => [command.name, command]));
    this.#buttons = buttons;
    this.#questionIds = questionIds(this.#commands);
    this.#services = services;
  }

  receive(interaction: Interaction): void {
    if (this.#seen.has(interaction.id)) return;
    this.#seen.set(interaction.id, true);
    const handling = (interaction.isAutocomplete() ? this.#suggest(interaction) : this.#answer(interaction))
      .catch((error: unknown) => logRefusal(this.#services, error))
      .finally(() => this.#inFlight.delete(handling));
    this.#inFlight.add(handling);
  }

  async idle(): Promise<void> {
    while (this.#inFlight.size > 0) await Promise.all(this.#inFlight);
  }

  async #suggest(interaction: AutocompleteInteraction): Promise<void> {
    const { name, value } = interaction.options.getFocused(true);
    const option = this.#commands.get(nameOf(interaction))?.options[name];
    await withRetries(() => interaction.respond(option ? suggestionsFor(option, String(value)) : []));
  }

  #toCommand(command: Command | undefined, given: Given, wanted?: Wanted): Route {
    if (!command) return UNKNOWN;
    return {
      name: command.parent ? rootOf(command.name) : command.name,
      handle: async (request) => command.run(request, { ...(await valuesIn(given)), ...request.fields }, wanted),
    };
  }

  /** An Edit button opens a form with these values, and that form asks a new question. */
  #toForm(press: Press, command: Command, given: Given): Route {
    if (press.isModalSubmit()) return this.#toCommand(command, given);
    return {
      name: partsOf(press)[0],
      handle: async ({ responder }) =>
        responder.openForm(questionForm(press.customId, askedOptions(command), await valuesIn(given))),
    };
  }

  #toQuestion(press: Press, id: QuestionId): Route {
    const { message } = press;
    const { command } = id;
    // A private answer's buttons lead to private answers.
    const audience = { private: message?.flags.has(MessageFlags.Ephemeral) };
    switch (id.prefix) {
      case CONTROL_PREFIX:
        return { name: id.prefix, handle: (request) => pressControl(request, press, id) };
      case RETRY_PREFIX: {
        const typed: Given = async () => ({ ...(await typedIn(message)), private: id.isPrivate });
        return id.choice === 'edit'
          ? this.#toForm(press, command, typed)
          : this.#toCommand(command, typed, { suggestion: id.choice });
      }
      case ASK_PREFIX:
        return this.#toCommand(command, { ...askedValues(command.options, id.texts), ...audience });
      case EDIT_PREFIX:
        return this.#toForm(press, command, { generators: message ? coinsShownIn(message) : undefined, ...audience });
    }
  }

  /** An id that fits no schema goes no further. */
  #routePress(press: Press): Route {
    const [name, ...rest] = partsOf(press);
    if (Object.hasOwn(this.#buttons, name)) {
      const handler = this.#buttons[name];
      const { success, data } = handler.parts.safeParse(rest);
      return success ? { name, handle: (request) => handler.press(request, data) } : UNKNOWN;
    }
    const { data: id } = this.#questionIds.safeParse([name, ...rest]);
    return id ? this.#toQuestion(press, id) : UNKNOWN;
  }

  #route(interaction: RepliableInteraction): Route {
    if (interaction.isChatInputCommand())
      return this.#toCommand(this.#commands.get(nameOf(interaction)), valuesOf(interaction.options.data));
    if (interaction.isMessageContextMenuCommand())
      return this.#toCommand(this.#commands.get(interaction.commandName), {
        message: interaction.targetMessage.content,
      });
    return interaction.isCommand() ? UNKNOWN : this.#routePress(interaction);
  }

  async #answer(interaction: RepliableInteraction): Promise<void> {
    const services = this.#services;
    const { name, handle } = this.#route(interaction);
    const request = requestFor(interaction, services);
    const { responder } = request;
    let outcome = 'ok';
    try {
      await handle(request);
    } catch (error) {
      const told = isRefusal(error);
      outcome = told ? 'refused' : 'failed';
      if (!told) services.log.error({ err: error, command: name }, 'A command failed');
      const apology =
        error instanceof StoreError
          ? 'Puzzles cannot run just now, because the database is not available. Questions still work.'
          : 'Something went wrong on my side. Please try again.';
      if (error instanceof Unread) await responder.tell(error.message, error.view);
      else await responder.tell(told ? error.message : apology);
    }
    await responder.finish();
    services.metrics.interactions.inc({ command: name, outcome });
  }
}
