import type { PermissionsBitField } from 'discord.js';
import type { ZodType } from 'zod';
import { flag, type Option, type Options, type Values } from '../input/options.ts';
import { readValues } from '../input/values.ts';
import { type Language, msg } from '../language/translate.ts';
import type { Declaration } from '../questions/question.ts';
import type { Page } from '../replies/fit.ts';
import type { Responder } from './responder.ts';
import type { Services } from './services.ts';

/** An interaction, as a handler sees it. */
export interface Request {
  readonly id: string;
  readonly token: string;
  readonly user: string;
  /** What the server calls the member, as they typed it. */
  readonly name: string;
  readonly guild: string | null;
  /** The server's own language. The member's is the one that is spoken while a handler runs. */
  readonly guildLanguage: Language;
  readonly channel: string | null;
  /** The ids of the member's roles. */
  readonly roles: readonly string[];
  readonly isModerator: boolean;
  readonly isManager: boolean;
  /** What the bot may do in the channel. Null where the server has not installed it. */
  readonly botPermissions: Readonly<PermissionsBitField> | null;
  /** Those of the roles in the options that anyone may ping. */
  readonly mentionableRoles: readonly string[];
  /**
   * The member's own install, in a server that lets no one else see such replies. This is a forecast, for what must be
   * decided before anything is sent. Discord has other reasons too, and `responder.isPrivate` says what it did.
   */
  readonly willBePrivate: boolean;
  /** It came from a button of a message that everyone sees, or from a form that such a button opened. */
  readonly isFromPublicMessage: boolean;
  /** The message whose button was pressed. */
  readonly source: { readonly id: string; readonly buttonIds: readonly string[] } | null;
  /** What was typed into a form, by field. */
  readonly fields: Readonly<Record<string, string>>;
  readonly responder: Responder;
  readonly services: Services;
}

/** What a button wants of a question, beside its values. */
export interface Wanted {
  /** A page of an answer that was worked out before. With `agreed`, it was held back, and the asker has chosen to see it. */
  readonly page?: Page | 'words' | 'agreed';
  /** The language of the reply whose page is turned, which need not be that of the member who turns it. */
  readonly language?: Language;
  /** The place in a list to show it from. */
  readonly place?: number;
  /** If the values are refused, the index of the suggestion to ask instead. */
  readonly suggestion?: number;
}

export interface Command<Declared extends Options = Options> extends Declaration<Declared> {
  readonly isQuestion?: boolean;
  /** An `InputError` or a `LimitError` that this throws is told to the member privately. */
  run(request: Request, values: Values<Declared>, wanted?: Wanted): Promise<void>;
}

/** The handler of some buttons and forms. It gets only ids whose later parts, between the colons, fit its schema. */
export interface ButtonHandler<Parts = unknown> {
  readonly parts: ZodType<Parts>;
  press(request: Request, parts: Parts): Promise<void>;
}

/** By the first part of their ids. */
export type Buttons = Readonly<Record<string, ButtonHandler>>;

/** A command that computes nothing. Its values are checked before it runs. A question's are checked by its worker. */
export function command<Declared extends Options>(declared: Command<Declared>): Command {
  const { options, run } = declared;
  return {
    ...declared,
    run: async (request, given, wanted) => run(request, readValues(options, given) as Values<Declared>, wanted),
  };
}

export const PRIVATE: Option<boolean> = flag(msg('Show the reply to you alone'));

/** The options that make up a question. Who sees the reply is told by the message. */
export const askedOptions = ({ options }: Declaration): Options =>
  Object.fromEntries(Object.entries(options).filter(([name]) => name !== 'private'));
