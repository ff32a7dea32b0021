import type { Request } from '../../bot/command.ts';
import { waitAtMost } from '../../bot/faults.ts';
import type { Caution, Guard } from '../../bot/question.ts';
import { divideByGcd } from '../../engine/generators.ts';
import { listed, t } from '../../language/translate.ts';
import type { Shown } from '../../questions/question.ts';
import { dailyId, isDaily } from '../daily.ts';
import { areSame, bigints } from '../kinds/kind.ts';
import { kindOf } from '../kinds.ts';
import { recordPeek, standingIn } from '../moves.ts';
import type { Puzzle } from '../puzzle.ts';
import { isOpen } from '../rounds.ts';
import { todayIn } from '../schedule.ts';
import { openRounds, type Round } from '../tables/rounds.ts';
import type { Store } from '../tables/schema.ts';

/** Each set counts as it was typed and in lowest terms, so 0.10, 0.70 and 1.00 are the coins 1, 7 and 10. */
const inBothTerms = (shown: Shown): Shown[] => [shown, { ...shown, generators: divideByGcd(shown.generators).coprime }];

/** Any answer about a puzzle's own set could help with it. */
function spoils(shown: Shown, puzzle: Puzzle): boolean {
  return (
    areSame(shown.generators, divideByGcd(bigints(puzzle.coins)).coprime) ||
    kindOf(puzzle).isGivenAway?.(puzzle, shown) === true
  );
}

/** A question does not wait longer than this for the database, at each step. */
const PATIENCE_MS = 400;

/** Today's daily puzzle, and the rounds of this server. A direct message does not tell which servers its sender is in. */
async function livePuzzles(database: Store, guild: string | null): Promise<Round[]> {
  const [rounds, { day }] = await Promise.all([database.read((sql) => openRounds(sql)), todayIn(database, guild)]);
  return rounds.filter(({ id, guild_id }) =>
    isDaily(id) ? id === dailyId(day) : guild === null || guild_id === guild,
  );
}

const puzzlesNamed = (rounds: readonly Round[]): string =>
  listed([...new Set(rounds.map(({ id }) => (isDaily(id) ? t`today's daily puzzle` : t`an open round`)))]);

/** Keeps the answer to a live puzzle from the channel, and from an asker who has not agreed to sit that puzzle out. */
export class SpoilerGuard implements Guard {
  readonly #database: Store;
  readonly #request: Request;
  readonly #live: Promise<Round[] | undefined>;

  constructor(database: Store, request: Request) {
    this.#database = database;
    this.#request = request;
    this.#live = this.#patiently(livePuzzles(database, request.guild));
  }

  async look(shown: readonly Shown[], hasAgreed: boolean): Promise<Caution | null> {
    const live = shown.length > 0 ? await this.#live : undefined;
    if (!live?.length) return null;
    const sets = shown.flatMap(inBothTerms);
    const spoiled = live.filter((round) => isOpen(round) && sets.some((one) => spoils(one, round.puzzle)));
    if (spoiled.length === 0) return null;
    const { responder, user, name, guild } = this.#request;
    responder.isPrivate = true;
    const atStake = (await this.#patiently(this.#stillPlayable(spoiled))) ?? spoiled;
    if (atStake.length === 0)
      return { mustAsk: false, text: t`This is private, because it could give away ${puzzlesNamed(spoiled)}.` };
    if (!hasAgreed) return { mustAsk: true, text: t`The reply could give away ${puzzlesNamed(atStake)}.` };
    if (await responder.accept())
      for (const { id } of atStake) await this.#patiently(recordPeek(this.#database, { round: id, user, name, guild }));
    return { mustAsk: false, text: t`You are sitting out ${puzzlesNamed(atStake)}.` };
  }

  #stillPlayable(rounds: readonly Round[]): Promise<Round[]> {
    return this.#database.read(async (sql) => {
      const standings = await Promise.all(rounds.map((round) => standingIn(sql, round, this.#request.user)));
      return rounds.filter((_, i) => standings[i].bar === null);
    });
  }

  #patiently<T>(work: Promise<T>): Promise<T | undefined> {
    const { log } = this.#request.services;
    return waitAtMost(
      PATIENCE_MS,
      work.catch((error: unknown) => void log.debug({ err: error }, 'Could not guard the open rounds')),
    );
  }
}
