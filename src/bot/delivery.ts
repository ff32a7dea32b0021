// Every view goes to Discord through here, so that none is lost for the sake of its files or its link.

import { DiscordAPIError, RESTJSONErrorCodes } from 'discord.js';
import type { View } from '../replies/view.ts';
import { codeOf, isLost } from './faults.ts';
import { type Message, viewMessage } from './message.ts';
import { logRefusal, type Services } from './services.ts';

/** A view with its picture, if one was drawn. */
export interface Illustrated {
  readonly view: View;
  readonly png: Buffer | null;
  /** The size of the largest file that Discord takes here, where that is known. */
  readonly fileLimit?: number;
}

export async function illustrated({ compute, metrics }: Services, view: View): Promise<Illustrated> {
  const png = view.illustration ? await compute.draw(view.illustration.picture) : null;
  if (view.illustration && !png) metrics.picturesDropped.inc();
  return { view, png };
}

const FORBIDDEN_FILES_CODES: readonly unknown[] = [
  RESTJSONErrorCodes.MissingPermissions,
  RESTJSONErrorCodes.AccessToFileUploadsHasBeenLimitedForThisGuild,
];

/**
 * Whether a refusal may be about what the message holds. Discord has many codes for that under the statuses 400 and 413.
 * A 403 is usually about the channel instead, and every 403 counts towards a ban of the bot's address.
 */
function mayBeAboutContent(error: unknown): boolean {
  if (!(error instanceof DiscordAPIError) || isLost(error)) return false;
  return error.status === 400 || error.status === 413 || FORBIDDEN_FILES_CODES.includes(error.code);
}

/** What to try after a refusal. It is null if a plainer message would fare no better. */
function plainer(refused: Illustrated, hadFiles: boolean, error: unknown): Illustrated | null {
  if (!mayBeAboutContent(error)) return null;
  const { view } = refused;
  const suspectsLink = !hadFiles || codeOf(error) === RESTJSONErrorCodes.InvalidFormBodyOrContentType;
  if (view.link && suspectsLink) return { ...refused, view: { ...view, link: undefined } };
  return hadFiles ? { ...refused, png: null, fileLimit: 0 } : null;
}

/** Sends a view. If Discord objects to it, it is sent again without its link, its files, or both. */
export async function deliver<Result>(
  services: Services,
  wanted: Illustrated,
  send: (message: Message) => Promise<Result>,
): Promise<Result> {
  const message = viewMessage(wanted.view, wanted.png, wanted.fileLimit);
  try {
    return await send(message);
  } catch (error) {
    const next = plainer(wanted, message.files.length > 0, error);
    if (!next) throw error;
    logRefusal(services, error);
    return deliver(services, next, send);
  }
}
