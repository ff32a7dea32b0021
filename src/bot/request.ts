import {
  ApplicationIntegrationType,
  ComponentType,
  MessageFlags,
  type ModalData,
  PermissionFlagsBits,
  type RepliableInteraction,
} from 'discord.js';
import { languageOf } from '../language/translate.ts';
import type { Request } from './command.ts';
import { NO_CHOICE } from './edit-form.ts';
import { Responder } from './responder.ts';
import type { Services } from './services.ts';

const { ManageMessages, ManageGuild, UseExternalApps } = PermissionFlagsBits;

/** A checkbox that is clear and a choice that is not made are like an empty box. */
function textIn(field: ModalData): string {
  const value = 'value' in field ? field.value : 'values' in field && field.values;
  return field.type === ComponentType.RadioGroup && value === NO_CHOICE ? '' : String(value || '');
}

function fieldsOf(interaction: RepliableInteraction): Request['fields'] {
  if (!interaction.isModalSubmit()) return {};
  return Object.fromEntries(interaction.fields.fields.map((field) => [field.customId, textIn(field)]));
}

function sourceOf(interaction: RepliableInteraction): Request['source'] {
  if (!interaction.isMessageComponent()) return null;
  const { id, components } = interaction.message;
  const buttons = components.flatMap((row) => (row.type === ComponentType.ActionRow ? row.components : []));
  return { id, buttonIds: buttons.flatMap(({ customId }) => customId ?? []) };
}

function displayName({ member, user }: RepliableInteraction): string {
  return (member && ('nickname' in member ? member.nickname : member.nick)) || user.displayName;
}

/** discord.js lists only the roles that it has cached, and with no intents it has none. It keeps their ids in private. */
function rolesOf({ member }: RepliableInteraction): readonly string[] {
  if (!member) return [];
  return Array.isArray(member.roles) ? member.roles : (member as unknown as { _roles: string[] })._roles;
}

export function requestFor(interaction: RepliableInteraction, services: Services): Request {
  const { id, token, user, guildId: guild, channelId: channel, memberPermissions: permissions } = interaction;
  const isInstalled = Boolean(interaction.authorizingIntegrationOwners[ApplicationIntegrationType.GuildInstall]);
  const roles = interaction.isChatInputCommand() ? [...(interaction.options.resolved?.roles?.values() ?? [])] : [];
  return {
    id,
    token,
    user: user.id,
    name: displayName(interaction),
    guild,
    guildLanguage: languageOf(interaction.guildLocale) ?? 'en',
    channel,
    roles: rolesOf(interaction),
    isModerator: permissions?.any([ManageMessages, ManageGuild]) ?? false,
    isManager: permissions?.has(ManageGuild) ?? false,
    botPermissions: isInstalled ? interaction.appPermissions : null,
    mentionableRoles: roles.flatMap((role) => (role?.mentionable ? [role.id] : [])),
    willBePrivate: guild !== null && !isInstalled && !permissions?.has(UseExternalApps),
    isFromPublicMessage: 'message' in interaction && interaction.message?.flags.has(MessageFlags.Ephemeral) === false,
    source: sourceOf(interaction),
    fields: fieldsOf(interaction),
    responder: new Responder(interaction, services),
    services,
  };
}
