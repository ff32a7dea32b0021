import type { Request } from '../../bot/command.ts';
import type { Watch } from '../../bot/question.ts';
import { within } from '../../bot/within.ts';
import type { Shown } from '../../questions/shown.ts';
import { dayIn, isDaily } from '../daily.ts';
import { recordPeek } from '../moves.ts';
import { isOpen } from '../rounds.ts';
import { todayIn } from '../schedule.ts';
import { spoils } from '../spoilers.ts';
import { openRounds, type Round } from '../tables/rounds.ts';
import type { Store } from '../tables/schema.ts';

/** A question does not wait longer than this for the database, at each look. */
const PATIENCE_MS = 400;

/** Bars the asker from the open rounds that a reply would spoil, and keeps that reply from the other players. */
export class PeekWatch implements Watch {
  warning: string | null = null;
  readonly #database: Store;
  readonly #request: Request;
  readonly #rounds: Promise<Round[] | undefined>;

  constructor(database: Store, request: Request) {
    this.#database = database;
    this.#request = request;
    this.#rounds = this.#patiently(database.read((sql) => openRounds(sql)));
  }

  async look(shown: readonly Shown[]): Promise<void> {
    const rounds = shown.length > 0 ? await this.#rounds : undefined;
    const spoiled = rounds?.filter((round) => isOpen(round) && shown.some((one) => spoils(one, round.puzzle))) ?? [];
    if (spoiled.length === 0) return;
    const { responder, user, name, guild } = this.#request;
    const today = spoiled.some(({ id }) => isDaily(id)) && (await this.#patiently(todayIn(this.#database, guild)));
    // A round in some other server is none of this channel's business. The member hears of it there, if they play.
    const isHere = ({ id, guild_id }: Round): boolean =>
      isDaily(id) ? !today || dayIn(id) >= today.day : guild === null || guild_id === guild;
    if (spoiled.some(isHere)) responder.isPrivate = true;
    if (!(await responder.accept())) return;
    for (const round of spoiled) {
      const move = await this.#patiently(recordPeek(this.#database, { round: round.id, user, name, guild }));
      if (isHere(round) && (move?.bar === null || move?.bar === 'peeked'))
        this.warning = `That answer gives away ${isDaily(round.id) ? 'the daily puzzle' : 'the puzzle of an open round'}, so you score nothing in that round.`;
    }
  }

  #patiently<T>(work: Promise<T>): Promise<T | undefined> {
    const { log } = this.#request.services;
    return within(
      PATIENCE_MS,
      work.catch((error: unknown) => void log.debug({ err: error }, 'Could not guard the open rounds')),
    );
  }
}
