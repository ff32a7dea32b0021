import type { ApplicationCommandOptionChoiceData, RESTPostAPIApplicationCommandsJSONBody } from 'discord.js';
import type { z } from 'zod';
import { InputError } from '../engine/errors.ts';
import type { Responder } from './responder.ts';
import type { Services } from './services.ts';

/** An interaction, as a handler sees it. */
export interface Request {
  readonly id: string;
  readonly token: string;
  readonly user: string;
  readonly guild: string | null;
  readonly channel: string | null;
  readonly isModerator: boolean;
  /** The values of a command's options or a form's fields, with `subcommand` if there is one. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly responder: Responder;
  readonly services: Services;
}

export interface Command {
  readonly definition: RESTPostAPIApplicationCommandsJSONBody;
  /** An `InputError` or a `LimitError` that this throws is told to the member privately. */
  run(request: Request): Promise<void>;
  suggest?(typed: string): ApplicationCommandOptionChoiceData[];
  /** Handles a button or a form whose id starts with the command's name. */
  press?(request: Request, id: string): Promise<void>;
}

export function readOptions<Options>(schema: z.ZodType<Options>, { options }: Request): Options {
  const result = schema.safeParse(options);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(`The option \`${path.join('.')}\` is not right. ${message}.`);
}
