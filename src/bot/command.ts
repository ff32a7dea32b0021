import type { PermissionsBitField } from 'discord.js';
import type { ZodType } from 'zod';
import { flag, type Option, type Options, type Values } from '../input/options.ts';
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
  readonly channel: string | null;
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
  /** What was typed into a form, by field. */
  readonly fields: Readonly<Record<string, string>>;
  readonly responder: Responder;
  readonly services: Services;
}

export interface Command<Declared extends Options = Options> extends Declaration<Declared> {
  /**
   * An `InputError` or a `LimitError` that this throws is told to the member privately. A `page` is one of an answer that
   * was worked out before. With `agreed`, that answer was held back, and the asker has chosen to see it.
   */
  run(request: Request, values: Values<Declared>, page?: Page | 'words' | 'agreed'): Promise<void>;
  /** Replaces the value that is refused by one of the refusal's suggestions. */
  mend?(values: Values<Declared>, choice: number): Values<Declared>;
}

/** A command with the function that checks its values. */
export type CheckedCommand = Command & { valuesFrom(given: unknown): Values<Options> };

/** The handler of some buttons and forms. It gets only ids whose later parts, between the colons, fit its schema. */
export interface ButtonHandler<Parts = unknown> {
  readonly parts: ZodType<Parts>;
  press(request: Request, parts: Parts): Promise<void>;
}

/** By the first part of their ids. */
export type Buttons = Readonly<Record<string, ButtonHandler>>;

/** Lets the compiler work out the values' types from the options. */
export const command = <Declared extends Options>(declared: Command<Declared>): Command => declared;

export const PRIVATE: Option<boolean> = flag('Show the reply to you alone');
