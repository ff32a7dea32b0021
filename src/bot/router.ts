import {
  type AutocompleteInteraction,
  type CommandInteractionOption,
  type Interaction,
  MessageFlags,
  PermissionFlagsBits,
  type RepliableInteraction,
} from 'discord.js';
import { LRUCache } from 'lru-cache';
import { InputError, isRefusal } from '../engine/errors.ts';
import { StoreError } from '../store/errors.ts';
import { ASK_PREFIX, readAskButton } from '../views/buttons.ts';
import type { Command, Request } from './command.ts';
import { Responder } from './responder.ts';
import { logRefusal, type Services } from './services.ts';

interface Route {
  readonly name: string;
  readonly options: Request['options'];
  /** The id of a button or a form that its command handles itself. */
  readonly pressed?: string;
}

function valuesOf(options: readonly CommandInteractionOption[] = []): Request['options'] {
  return Object.assign(
    {},
    ...options.map(({ name, value, options: inner }) =>
      value === undefined ? { subcommand: name, ...valuesOf(inner) } : { [name]: value },
    ),
  );
}

function routeOf(interaction: RepliableInteraction): Route {
  if (interaction.isChatInputCommand())
    return { name: interaction.commandName, options: valuesOf(interaction.options.data) };
  if (interaction.isMessageContextMenuCommand()) {
    const { content, embeds = [] } = interaction.targetMessage;
    return {
      name: interaction.commandName,
      options: { message: content || embeds.flatMap(({ title, description }) => [title, description]).join('\n') },
    };
  }
  if (interaction.isCommand()) return { name: interaction.commandName, options: {} };
  const [name] = interaction.customId.split(':');
  if (interaction.isModalSubmit()) {
    const fields = interaction.fields.fields.map((field) => [
      field.customId,
      'value' in field ? field.value : undefined,
    ]);
    return { name, options: Object.fromEntries(fields), pressed: interaction.customId };
  }
  if (name !== ASK_PREFIX) return { name, options: {}, pressed: interaction.customId };
  // A private answer's buttons lead to private answers.
  const { command, options } = readAskButton(interaction.customId);
  return { name: command, options: { ...options, private: interaction.message.flags.has(MessageFlags.Ephemeral) } };
}

/** Takes each interaction to its command, and makes sure that the member hears something whatever happens there. */
export class Router {
  readonly #commands: ReadonlyMap<string, Command>;
  readonly #services: Services;
  /** A gateway that resumes may deliver an interaction again. */
  readonly #seen = new LRUCache<string, true>({ max: 5000 });
  readonly #inFlight = new Set<Promise<void>>();

  constructor(commands: readonly Command[], services: Services) {
    this.#commands = new Map(commands.map((command) => [command.definition.name, command]));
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
    await interaction.respond(
      this.#commands.get(interaction.commandName)?.suggest?.(String(interaction.options.getFocused())) ?? [],
    );
  }

  async #answer(interaction: RepliableInteraction): Promise<void> {
    const services = this.#services;
    const { name, options, pressed } = routeOf(interaction);
    const command = this.#commands.get(name);
    const responder = new Responder(interaction, services);
    const { id, token, user, guildId: guild, channelId: channel, memberPermissions } = interaction;
    const isModerator =
      memberPermissions?.any([PermissionFlagsBits.ManageMessages, PermissionFlagsBits.ManageGuild]) ?? false;
    const request: Request = { id, token, user: user.id, guild, channel, isModerator, options, responder, services };
    let outcome = 'ok';
    try {
      if (!command || (pressed && !command.press))
        throw new InputError('I do not know that command or button. Try `/help`.');
      await (pressed ? command.press?.(request, pressed) : command.run(request));
    } catch (error) {
      const told = isRefusal(error);
      outcome = told ? 'refused' : 'failed';
      if (!told) services.log.error({ err: error, command: name }, 'A command failed');
      const apology =
        error instanceof StoreError
          ? 'Puzzles cannot run just now, because the database is not available. Questions still work.'
          : 'Something went wrong on my side. Please try again.';
      await responder.tell(told ? error.message : apology);
    }
    await responder.finish();
    services.metrics.interactions.inc({ command: command ? name : 'unknown', outcome });
  }
}
