import { type APIApplication, ApplicationIntegrationType, type REST, Routes } from 'discord.js';
import { WANTED_PERMISSIONS } from './channel.ts';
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
