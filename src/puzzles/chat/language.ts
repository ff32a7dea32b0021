// What a whole channel sees of the game is in the server's language, whoever caused it.

import type { Request } from '../../bot/command.ts';
import { inLanguage } from '../../language/in-node.ts';
import { type Language, languageOf, spokenLanguage } from '../../language/translate.ts';
import type { View } from '../../replies/view.ts';
import type { Store } from '../tables/schema.ts';
import { findServer, type Server, updateServer } from '../tables/servers.ts';
import type { Game } from './game.ts';

export const languageIn = ({ chosen_language, own_language }: Server): Language =>
  languageOf(chosen_language) ?? languageOf(own_language) ?? 'en';

/** Only an interaction tells a server's own language, so this also stores it for the posts that answer none. */
export async function publicLanguage({ database }: Game, { guild, guildLanguage }: Request): Promise<Language> {
  if (guild === null) return spokenLanguage();
  // No move should fail for the sake of its language.
  const server = await database.read((sql) => findServer(sql, guild)).catch(() => null);
  if (!server) return guildLanguage;
  const seen = { own_language: guildLanguage };
  if (guildLanguage !== (server.own_language ?? 'en'))
    await database.write((sql) => updateServer(sql, guild, seen)).catch(() => {});
  return languageIn({ ...server, ...seen });
}

/** Shows a reply in the public language, unless only the member will see it. Resolves to whether it arrived. */
export function showIn(language: Language, { responder }: Request, view: () => View): Promise<boolean> {
  return inLanguage(responder.isPrivate ? spokenLanguage() : language, () => responder.show(view()));
}

/** For work on a server's posts that no interaction waits for. */
export async function inLanguageOf(database: Store, guild: string | null, work: () => Promise<void>): Promise<void> {
  const server = guild !== null && (await database.read((sql) => findServer(sql, guild)));
  return inLanguage(server ? languageIn(server) : 'en', work);
}
