import {
  type APIApplicationCommand,
  ApplicationCommandType,
  ApplicationIntegrationType,
  type Client,
  InteractionContextType,
  Routes,
} from 'discord.js';
import type { Command } from './command.ts';
import { definitionsOf } from './definitions.ts';

/** The id of each command, by its first word. A mention that can be tapped needs it. */
export async function commandIds(
  { rest, application }: Client<true>,
  guild: string | undefined,
): Promise<[string, string][]> {
  const route = guild
    ? Routes.applicationGuildCommands(application.id, guild)
    : Routes.applicationCommands(application.id);
  return ((await rest.get(route)) as APIApplicationCommand[]).map(({ name, id }) => [name, id]);
}

const { Guild, BotDM, PrivateChannel } = InteractionContextType;

/** Replaces the commands of one server, or the global ones. Resolves to whether members will see them twice. */
export async function registerCommands(
  { rest, application }: Client<true>,
  commands: readonly Command[],
  guild: string | undefined,
  types: readonly ApplicationIntegrationType[],
): Promise<boolean> {
  const definitions = definitionsOf(commands);
  const global = Routes.applicationCommands(application.id);
  const query = new URLSearchParams({ with_localizations: 'true' });
  const registered = (await rest.get(global, { query })) as APIApplicationCommand[];
  // Discord adds this command when Activities are enabled, and refuses a list that leaves it out.
  const entryPoints = registered.filter(({ type }) => type === ApplicationCommandType.PrimaryEntryPoint);
  if (guild === undefined) {
    const contexts = [
      Guild,
      BotDM,
      ...(types.includes(ApplicationIntegrationType.UserInstall) ? [PrivateChannel] : []),
    ];
    const ours = definitions.map((definition) => ({ ...definition, integration_types: types, contexts }));
    await rest.put(global, { body: [...ours, ...entryPoints] });
    return false;
  }
  await rest.put(Routes.applicationGuildCommands(application.id, guild), { body: definitions });
  return registered.length > entryPoints.length;
}
