import { ApplicationIntegrationType, type Client, InteractionContextType, Routes } from 'discord.js';
import type { Command } from './command.ts';
import { definitionsOf } from './definitions.ts';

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
  if (guild === undefined) {
    const contexts = [
      Guild,
      BotDM,
      ...(types.includes(ApplicationIntegrationType.UserInstall) ? [PrivateChannel] : []),
    ];
    await rest.put(global, {
      body: definitions.map((definition) => ({ ...definition, integration_types: types, contexts })),
    });
    return false;
  }
  await rest.put(Routes.applicationGuildCommands(application.id, guild), { body: definitions });
  return ((await rest.get(global)) as unknown[]).length > 0;
}
