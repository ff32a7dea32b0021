import type {
  AutocompleteInteraction,
  ChatInputCommandInteraction,
  Interaction,
  RepliableInteraction,
} from 'discord.js';
import { LRUCache } from 'lru-cache';
import { badInput, isRefusal } from '../engine/errors.ts';
import type { Options, Values } from '../input/options.ts';
import { inLanguage } from '../language/in-node.ts';
import { languageOf, t } from '../language/translate.ts';
import { StoreError } from '../store/errors.ts';
import type { Buttons, Command } from './command.ts';
import { rootOf, suggestionsFor } from './definitions.ts';
import { withRetries } from './faults.ts';
import { type Press, questionRoute, type Route } from './presses.ts';
import { Unread } from './refusal.ts';
import { requestFor } from './request.ts';
import { SERIAL_MARK } from './responder.ts';
import { logRefusal, type Services } from './services.ts';

const UNKNOWN: Route = {
  name: 'unknown',
  handle: () => Promise.reject(badInput`unknown-button: I do not know that command or button. Try \`/help\`.`),
};

function nameOf({ commandName, options }: AutocompleteInteraction | ChatInputCommandInteraction): string {
  return [commandName, options.getSubcommand(false)].filter(Boolean).join(' ');
}

function valuesOf({ options }: ChatInputCommandInteraction): Values<Options> {
  const given = options.getSubcommand(false) ? (options.data[0].options ?? []) : options.data;
  return Object.fromEntries(given.map(({ name, value }) => [name, value]));
}

/** Takes each interaction to its command, and makes sure that the member hears something whatever happens there. */
export class Router {
  readonly #commands: ReadonlyMap<string, Command>;
  readonly #buttons: Buttons;
  readonly #services: Services;
  /** A gateway that resumes may deliver an interaction again. */
  readonly #seen = new LRUCache<string, true>({ max: 5000 });
  readonly #inFlight = new Set<Promise<void>>();

  constructor(commands: readonly Command[], buttons: Buttons, services: Services) {
    this.#commands = new Map(commands.map((command) => [command.name, command]));
    this.#buttons = buttons;
    this.#services = services;
  }

  receive(interaction: Interaction): void {
    if (this.#seen.has(interaction.id)) return;
    this.#seen.set(interaction.id, true);
    const handle = (): Promise<void> =>
      interaction.isAutocomplete() ? this.#suggest(interaction) : this.#answer(interaction);
    const handling = inLanguage(languageOf(interaction.locale) ?? 'en', handle)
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

  #toCommand(name: string, values: Values<Options>): Route {
    const command = this.#commands.get(name);
    return command ? { name: rootOf(command), handle: (request) => command.run(request, values) } : UNKNOWN;
  }

  #routePress(press: Press): Route {
    // The id of a form ends in a serial number.
    const parts = (press.isModalSubmit() ? press.customId.split(SERIAL_MARK)[0] : press.customId).split(':');
    const [name, ...rest] = parts;
    if (!Object.hasOwn(this.#buttons, name)) return questionRoute(press, parts, this.#commands) ?? UNKNOWN;
    const handler = this.#buttons[name];
    const { success, data } = handler.parts.safeParse(rest);
    return success ? { name, handle: (request) => handler.press(request, data) } : UNKNOWN;
  }

  #route(interaction: RepliableInteraction): Route {
    if (interaction.isChatInputCommand()) return this.#toCommand(nameOf(interaction), valuesOf(interaction));
    if (interaction.isMessageContextMenuCommand())
      return this.#toCommand(interaction.commandName, { message: interaction.targetMessage.content });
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
          ? t`Puzzles cannot run just now, because the database is not available. Questions still work.`
          : t`Something went wrong on my side. Please try again.`;
      if (error instanceof Unread) await responder.tell(error.message, error.view);
      else await responder.tell(told ? error.message : apology);
    }
    await responder.finish();
    services.metrics.interactions.inc({ command: name, outcome });
  }
}
