// Who may start rounds in a server, for how long, and in what language they are posted.

import type { Request } from '../../bot/command.ts';
import { badInput } from '../../engine/errors.ts';
import { either, LANGUAGES, plural, t } from '../../language/translate.ts';
import { grouped } from '../../replies/format.ts';
import type { View } from '../../replies/view.ts';
import { LONGEST_MINUTES } from '../puzzle.ts';
import { findServer, type Server, updateServer } from '../tables/servers.ts';
import type { Game } from './game.ts';
import { languageIn, publicLanguage } from './language.ts';
import { managedPlace } from './place.ts';

/** Until a server chooses, a whole match may last as long as one round may. */
const longestIn = ({ longest_minutes }: Server): number => longest_minutes ?? LONGEST_MINUTES;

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
  throw badInput`match-too-long: That would take ${plural(grouped(minutes), '# minute')}, and this server allows ${plural(grouped(longestIn(server)), '# minute')}. Choose fewer \`rounds\` or \`minutes\`${either(request.isManager, ', or raise the limit with `/puzzle settings`')}.`;
}

/** The choice of language that follows the server's own. */
export const SERVER_LANGUAGE = 'server';

function settingsView(server: Server): View {
  const role = server.hosts_role_id;
  return {
    tone: 'plain',
    title: t`⚙️ This server's puzzles`,
    paragraphs: [
      role === null
        ? t`**Anyone** may start a round.`
        : t`Only <@&${role}> and moderators may start a round. To let anyone, choose the role everyone as \`hosts\`.`,
      t`A round, or all the rounds of a match together, may last **${plural(grouped(longestIn(server)), '# minute')}**.`,
      server.chosen_language === null
        ? t`Posts follow the server's language, and are in **${LANGUAGES[languageIn(server)]}**.`
        : t`Posts are in **${LANGUAGES[languageIn(server)]}**.`,
    ],
  };
}

/** With no option, it only shows the settings. */
export async function changeSettings(
  game: Game,
  request: Request,
  { hosts, longest, language }: { hosts?: string; longest?: number; language?: string },
): Promise<void> {
  const { database } = game;
  const { guild } = managedPlace(request);
  if (!(await request.responder.accept())) return;
  // The role that everyone has goes by the server's own id.
  const changes = {
    hosts_role_id: hosts === guild ? null : hosts,
    longest_minutes: longest,
    chosen_language: language === SERVER_LANGUAGE ? null : language,
  };
  if (Object.values(changes).some((value) => value !== undefined))
    await database.write((sql) => updateServer(sql, guild, changes));
  await publicLanguage(game, request);
  await request.responder.show(settingsView(await database.read((sql) => findServer(sql, guild))));
}
