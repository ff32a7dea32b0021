import { randomUUID } from 'node:crypto';
import { BOT, CHANNEL, GUILD, snowflake, userNamed } from './ids.ts';
import { FILE_LIMIT, type Messages } from './messages.ts';
import {
  type Action,
  type Definition,
  FIELD_TYPES,
  MESSAGE_COMMAND,
  type Message,
  OPTION_TYPES,
  ROLES,
  type User,
} from './types.ts';

export const INTERACTION_TYPES = { command: 2, component: 3, autocomplete: 4, modalSubmit: 5 } as const;
const MEMBER_PERMISSIONS = 2_147_486_720n;
const MANAGE_MESSAGES = 8192n;
const MANAGE_SERVER = 32n;
const USE_EXTERNAL_APPS = 1n << 50n;

/** Who acts, and where. */
export interface Actor {
  readonly user?: string;
  /** Null for a direct message. */
  readonly guild?: string | null;
  readonly channel?: string;
  readonly nickname?: string;
  /** The language settings of the member and of the server, such as `es-419`. */
  readonly locale?: string;
  readonly guildLocale?: string;
  /** The ids of the member's roles. */
  readonly roles?: readonly string[];
  readonly moderator?: boolean;
  readonly manager?: boolean;
  /**
   * The member has installed the bot for themselves, and the server has not. Replies are private if the member may not use
   * such apps. They can also be so in spite of that permission, as in slow mode.
   */
  readonly userInstall?: 'allowed in public' | 'private' | 'slow mode';
}

export interface Interaction {
  readonly id: string;
  readonly token: string;
  readonly type: number;
  readonly guild_id?: string;
  readonly channel_id: string;
  readonly message?: Message;
  readonly member?: { readonly user: User; readonly permissions: string };
  readonly user?: User;
  readonly authorizing_integration_owners: Readonly<Partial<Record<0 | 1, string>>>;
}

export const isForcedPrivate = ({ userInstall }: Actor): boolean =>
  userInstall === 'private' || userInstall === 'slow mode';

function offered<T>(thing: T | undefined, what: string): T {
  if (thing === undefined) throw new Error(`The bot offers no ${what}.`);
  return thing;
}

function slashData(
  commands: readonly Definition[],
  { command, options = {}, focus }: Extract<Action, { command: string }>,
): object {
  const [name, subcommand] = command.split(' ');
  const root = offered(
    commands.find((one) => one.name === name),
    `command /${name}`,
  );
  const leaf = subcommand
    ? offered(
        root.options?.find((one) => one.name === subcommand),
        `subcommand ${subcommand}`,
      )
    : root;
  const values = Object.entries(options).map(([key, value]) => {
    const { type } = offered(
      leaf.options?.find((one) => one.name === key),
      `option ${key}`,
    );
    return { type, name: key, value, focused: key === focus || undefined };
  });
  const roles = ROLES.filter(({ id }) => values.some(({ type, value }) => type === OPTION_TYPES.role && value === id));
  return {
    id: snowflake(),
    type: 1,
    name,
    resolved: { roles: Object.fromEntries(roles.map((role) => [role.id, role])) },
    options: subcommand ? [{ type: OPTION_TYPES.subcommand, name: subcommand, options: values }] : values,
  };
}

function whatHappened(
  action: Action,
  commands: readonly Definition[],
  messages: Messages,
): { type: number; data: object; message?: Message } {
  if ('command' in action)
    return {
      type: action.focus ? INTERACTION_TYPES.autocomplete : INTERACTION_TYPES.command,
      data: slashData(commands, action),
    };
  const message = structuredClone(messages.find(action.message));
  if ('menu' in action) {
    const { name } = offered(
      commands.find((one) => one.name === action.menu),
      `menu entry ${action.menu}`,
    );
    const data = {
      id: snowflake(),
      type: MESSAGE_COMMAND,
      name,
      target_id: message.id,
      resolved: { messages: { [message.id]: message } },
    };
    return { type: INTERACTION_TYPES.command, data };
  }
  if ('click' in action)
    return { type: INTERACTION_TYPES.component, message, data: { custom_id: action.click, component_type: 2 } };
  const components = Object.entries(action.fields).map(([custom_id, given]) => ({
    type: 18,
    component:
      typeof given === 'object'
        ? { type: FIELD_TYPES.radioGroup, custom_id, value: given.chosen }
        : { type: typeof given === 'string' ? FIELD_TYPES.text : FIELD_TYPES.checkbox, custom_id, value: given },
  }));
  return { type: INTERACTION_TYPES.modalSubmit, message, data: { custom_id: action.submit, components } };
}

/** The event that Discord sends to a bot when a member does something. */
export function interactionFor(
  action: Action,
  actor: Actor,
  commands: readonly Definition[],
  messages: Messages,
  botPermissions: bigint,
): Interaction {
  const {
    guild = GUILD,
    channel = CHANNEL,
    moderator,
    manager,
    nickname: nick = null,
    roles = [],
    locale = 'en-US',
    guildLocale = 'en-US',
    userInstall,
  } = actor;
  const user = userNamed(actor.user ?? 'Member 1');
  const permissions = String(
    MEMBER_PERMISSIONS |
      (moderator ? MANAGE_MESSAGES : 0n) |
      (manager ? MANAGE_SERVER : 0n) |
      (userInstall && userInstall !== 'private' ? USE_EXTERNAL_APPS : 0n),
  );
  const place =
    guild === null
      ? { context: 1, user, channel: { id: channel, type: 1 }, authorizing_integration_owners: { 1: user.id } }
      : {
          context: 0,
          guild_id: guild,
          guild_locale: guildLocale,
          member: { user, nick, roles, permissions },
          channel: { id: channel, type: 0 },
          authorizing_integration_owners: userInstall ? { 1: user.id } : { 0: guild },
        };
  const constants = {
    application_id: BOT.id,
    version: 1,
    locale,
    app_permissions: String(botPermissions),
    entitlements: [],
    attachment_size_limit: FILE_LIMIT,
  };
  return {
    id: snowflake(),
    token: randomUUID(),
    channel_id: channel,
    ...constants,
    ...place,
    ...whatHappened(action, commands, messages),
  };
}
