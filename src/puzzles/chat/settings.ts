// Who may start rounds in a server, and for how long.

import type { Request } from '../../bot/command.ts';
import { badInput } from '../../engine/errors.ts';
import { grouped } from '../../replies/format.ts';
import type { View } from '../../replies/view.ts';
import { LONGEST_MINUTES } from '../puzzle.ts';
import { findServer, type Server, updateServer } from '../tables/servers.ts';
import type { Game } from './game.ts';
import { managedPlace } from './place.ts';

/** Until a server chooses, a whole match may last as long as one round may. */
const longestIn = ({ longest_minutes }: Server): number => longest_minutes ?? LONGEST_MINUTES;

const inMinutes = (minutes: number): string => `${grouped(minutes)} ${minutes === 1 ? 'minute' : 'minutes'}`;

/** Throws unless this member may hold a channel for so many minutes. */
export async function requireMayStart(
  { database }: Game,
  request: Request,
  guild: string,
  minutes: number,
): Promise<void> {
  const server = await database.read((sql) => findServer(sql, guild));
  const role = server.hosts_role_id;
  if (role !== null && !request.isModerator && !request.roles.includes(role))
    throw badInput`not-a-host: In this server, only <@&${role}> and moderators start rounds. Anyone may join one, or play \`/puzzle daily\`.`;
  // A tenth of a minute is not exact as a double.
  if (Number(minutes.toFixed(6)) <= longestIn(server)) return;
  const advice = request.isManager ? ', or raise the limit with `/puzzle settings`' : '';
  throw badInput`match-too-long: That would take ${inMinutes(minutes)}, and this server allows ${inMinutes(longestIn(server))}. Choose fewer \`rounds\` or \`minutes\`${advice}.`;
}

function settingsView(server: Server): View {
  const role = server.hosts_role_id;
  return {
    tone: 'plain',
    title: "⚙️ This server's puzzles",
    paragraphs: [
      role === null
        ? '**Anyone** may start a round.'
        : `Only <@&${role}> and moderators may start a round. To let anyone, choose the role everyone as \`hosts\`.`,
      `A round, or all the rounds of a match together, may last **${inMinutes(longestIn(server))}**.`,
    ],
  };
}

/** With no option, it only shows the settings. */
export async function changeSettings(
  { database }: Game,
  request: Request,
  { hosts, longest }: { hosts?: string; longest?: number },
): Promise<void> {
  const { guild } = managedPlace(request);
  if (!(await request.responder.accept())) return;
  // The role that everyone has goes by the server's own id.
  const changes = { hosts_role_id: hosts === guild ? null : hosts, longest_minutes: longest };
  if (hosts !== undefined || longest !== undefined) await database.write((sql) => updateServer(sql, guild, changes));
  await request.responder.show(settingsView(await database.read((sql) => findServer(sql, guild))));
}
