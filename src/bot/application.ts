import {
  type APIApplication,
  type APIApplicationCommand,
  ApplicationCommandType,
  ApplicationIntegrationType,
  type Client,
  InteractionContextType,
  type REST,
  Routes,
} from 'discord.js';
import { WANTED_PERMISSIONS } from './channel.ts';
import type { Command } from './command.ts';
import { definitionsOf } from './definitions.ts';
import type { Log } from './log.ts';

const { GuildInstall, UserInstall } = ApplicationIntegrationType;

export interface InstallLinks {
  readonly invite?: string;
  readonly userInstall?: string;
}

/** The ways in which the Developer Portal lets the application be installed. It warns of a setting that deafens the bot. */
export async function readInstallTypes(rest: REST, log: Log): Promise<ApplicationIntegrationType[]> {
  const application = await (rest.get(Routes.currentApplication()) as Promise<Partial<APIApplication>>).catch(
    (error: { status?: number }): Partial<APIApplication> => {
      // A proxy need not serve this route.
      if (error.status === 404) return {};
      throw error;
    },
  );
  if (application.interactions_endpoint_url) {
    log.error(
      'The application has an Interactions Endpoint URL, so Discord sends every command there and none to this bot. Clear it in the Developer Portal, under General Information',
    );
  }
  const supported = application.integration_types_config;
  return [GuildInstall, UserInstall].filter((type) => !supported || type in supported);
}

const authorize = (application: string): string => `https://discord.com/oauth2/authorize?client_id=${application}`;

export const inviteLink = (application: string): string =>
  `${authorize(application)}&scope=bot+applications.commands&permissions=${WANTED_PERMISSIONS}`;

export function installLinks(application: string, types: readonly ApplicationIntegrationType[]): InstallLinks {
  return {
    ...(types.includes(GuildInstall) && { invite: inviteLink(application) }),
    ...(types.includes(UserInstall) && {
      userInstall: `${authorize(application)}&integration_type=1&scope=applications.commands`,
    }),
  };
}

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
