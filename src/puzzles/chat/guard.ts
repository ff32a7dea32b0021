import type { Request } from '../../bot/command.ts';
import { waitAtMost } from '../../bot/faults.ts';
import type { Caution, Guard } from '../../bot/question.ts';
import { divideByGcd, type Generators } from '../../engine/generators.ts';
import { cost, dot, type Vector } from '../../engine/vectors.ts';
import type { Shown } from '../../questions/question.ts';
import { present } from '../../replies/view.ts';
import { dailyId, isDaily } from '../daily.ts';
import { recordPeek, standingIn } from '../moves.ts';
import { coinCount, type Puzzle } from '../puzzle.ts';
import { isOpen } from '../rounds.ts';
import { todayIn } from '../schedule.ts';
import { openRounds, type Round } from '../tables/rounds.ts';
import type { Store } from '../tables/schema.ts';

/** Whether a reply gives this puzzle's answer away. */
export type Spoiler = (puzzle: Puzzle) => boolean;

/** A payment is an answer if it pays the amount at stake in the puzzle's coins, with fewer of them than greedy. */
function asAnswer(payment: Vector, generators: Generators): Spoiler {
  const amount = dot(payment, generators);
  const count = cost(payment);
  return ({ coins, solution }) =>
    solution !== null &&
    amount === BigInt(solution.amount) &&
    count < coinCount(solution.greedy) &&
    generators.every((coin, i) => payment[i] === 0n || coins.includes(Number(coin)));
}

function spoilerWith(generators: Generators, shown: Shown): Spoiler {
  const { hasVerdict, judgesPrefixes, explainsSet, counterexample, payments } = shown;
  const isFailure = counterexample && asAnswer(counterexample, generators);
  const others = present(payments).map((payment) => asAnswer(payment, generators));
  return (puzzle) => {
    const { kind, coins } = puzzle;
    const isItsSet = coins.length === generators.length && String(generators) === String(coins);
    if (isFailure?.(puzzle) || (explainsSet && isItsSet)) return true;
    // A payment alone does not say that greedy fails at its amount, so it only answers `beat`.
    if (kind === 'beat') return others.some((isAnswer) => isAnswer(puzzle));
    if (kind !== 'vote') return false;
    if (judgesPrefixes) return String(divideByGcd(generators.slice(0, coins.length)).coprime) === String(coins);
    return hasVerdict === true && isItsSet;
  };
}

/** Each set counts as it was typed and in lowest terms, so 0.10, 0.70 and 1.00 are the coins 1, 7 and 10. */
function spoilerOf(shown: readonly Shown[]): Spoiler {
  const spoilers = shown.flatMap((one) =>
    [one.generators, divideByGcd(one.generators).coprime].map((generators) => spoilerWith(generators, one)),
  );
  return (puzzle) => spoilers.some((spoils) => spoils(puzzle));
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
  [...new Set(rounds.map(({ id }) => (isDaily(id) ? "today's daily puzzle" : 'an open round')))].join(' and ');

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
    const spoils = spoilerOf(shown);
    const spoiled = live.filter((round) => isOpen(round) && spoils(round.puzzle));
    if (spoiled.length === 0) return null;
    const { responder, user, name, guild } = this.#request;
    responder.isPrivate = true;
    const atStake = (await this.#patiently(this.#stillPlayable(spoiled))) ?? spoiled;
    if (atStake.length === 0)
      return { mustAsk: false, text: `This is private, because it has the answer to ${puzzlesNamed(spoiled)}.` };
    if (!hasAgreed) return { mustAsk: true, text: `The reply has the answer to ${puzzlesNamed(atStake)}.` };
    if (await responder.accept())
      for (const { id } of atStake) await this.#patiently(recordPeek(this.#database, { round: id, user, name, guild }));
    return { mustAsk: false, text: `You are sitting out ${puzzlesNamed(atStake)}.` };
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
