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
import { StoreError } from '../store/errors.ts';
import { askedOptions, type Buttons, type Command, type Request, type Wanted } from './command.ts';
import { ASK_PREFIX, CONTROL_PREFIX, EDIT_PREFIX, RETRY_PREFIX } from './controls.ts';
import { rootOf } from './definitions.ts';
import { coinsShownIn, questionForm } from './edit-form.ts';
import { withRetries } from './faults.ts';
import { askedValues, partsOf, type QuestionId, questionIds } from './ids.ts';
import { type Press, pressControl } from './press-control.ts';
import { typedIn, Unread } from './refusal.ts';
import { requestFor } from './request.ts';
import { logRefusal, type Services } from './services.ts';
import { suggestionsFor } from './suggestions.ts';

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
