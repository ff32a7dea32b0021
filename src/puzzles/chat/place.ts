// Where a member is, and what they may do there.

import { inviteLink } from '../../bot/application.ts';
import type { Request } from '../../bot/command.ts';
import { badInput } from '../../engine/errors.ts';
import type { Round } from '../tables/rounds.ts';

interface Place {
  readonly guild: string;
  readonly channel: string;
}

export function placeOf({ guild, channel }: Request): Place {
  if (guild === null || channel === null)
    throw badInput`needs-server: That needs a server. \`/puzzle daily\` works anywhere.`;
  return { guild, channel };
}

export function managedPlace(request: Request): Place {
  const place = placeOf(request);
  if (!request.isManager) throw badInput`needs-manage-server: That needs the Manage Server permission.`;
  return place;
}

/** Whether a member may end a round, and have its results. */
export const isInCharge = ({ user, isModerator }: Request, { starter_id }: Round): boolean =>
  user === starter_id || isModerator;

export const inviteIn = ({ services }: Request): string => `<${inviteLink(services.client.application?.id ?? '')}>`;
