import type { Request } from '../../bot/command.ts';
import { within } from '../../bot/within.ts';
import type { Generators } from '../../engine/generators.ts';
import type { CoinSet } from '../../input/parse.ts';
import { isDaily } from '../daily.ts';
import { recordPeek, roundsAbout } from '../moves.ts';
import type { Game } from './game.ts';

/** A question does not wait longer than this for the database. */
const PATIENCE_MS = 400;

async function markRounds(
  { database }: Game,
  { user, guild, responder }: Request,
  generators: Generators,
): Promise<string | null> {
  let warning: string | null = null;
  for (const round of await roundsAbout(database, generators)) {
    // A round in some other server is none of this channel's business. The member hears of it there, if they play.
    const concernsAsker = isDaily(round.id) || guild === null || round.guild_id === guild;
    if (concernsAsker) responder.isPrivate = true;
    const { bar } = await recordPeek(database, { round: round.id, user, guild });
    if (concernsAsker && (bar === null || bar === 'peeked')) {
      warning = `That set is ${isDaily(round.id) ? "today's daily puzzle" : 'the puzzle of an open round'}. You asked about it, so you score nothing in that round.`;
    }
  }
  return warning;
}

/** Bars the asker from open rounds on this set, and keeps the reply from the other players. Resolves to what to tell them. */
export function notePeek(game: Game, request: Request, { generators }: CoinSet): Promise<string | null | undefined> {
  const marked = markRounds(game, request, generators).catch((error: unknown) => {
    request.services.log.debug({ err: error }, 'Could not look for open rounds');
    return null;
  });
  return within(PATIENCE_MS, marked);
}
