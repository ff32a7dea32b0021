import { ApplicationIntegrationType, type Client, InteractionContextType, Routes } from 'discord.js';
import type { Command } from './command.ts';
import { definitionsOf } from './definitions.ts';

const EVERYWHERE = {
  integration_types: [ApplicationIntegrationType.GuildInstall, ApplicationIntegrationType.UserInstall],
  contexts: [InteractionContextType.Guild, InteractionContextType.BotDM, InteractionContextType.PrivateChannel],
};

/** Replaces the commands of one server, or the global ones. Resolves to whether members will see them twice. */
export async function registerCommands(
  { rest, application }: Client<true>,
  commands: readonly Command[],
  guild: string | undefined,
): Promise<boolean> {
  const definitions = definitionsOf(commands);
  const global = Routes.applicationCommands(application.id);
  if (guild === undefined) {
    await rest.put(global, { body: definitions.map((definition) => ({ ...definition, ...EVERYWHERE })) });
    return false;
  }
  await rest.put(Routes.applicationGuildCommands(application.id, guild), { body: definitions });
  return ((await rest.get(global)) as unknown[]).length > 0;
}

/** Replies to interactions need no permission. */
export function inviteLink({ application }: Client<true>): string {
  return `https://discord.com/oauth2/authorize?client_id=${application.id}&scope=bot+applications.commands&permissions=0`;
}
