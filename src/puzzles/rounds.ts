import { isVote } from './kinds.ts';
import { pointsFor } from './points.ts';
import { NOTICE_MS, PAUSE_MS } from './puzzle.ts';
import { eraseRounds } from './tables/erasure.ts';
import { findPlay, type NamedPlay, namedPlays, playsOf, savePlay } from './tables/plays.ts';
import {
  closeRound,
  dropWaitingRounds,
  findRound,
  lockRound,
  type MatchPlayer,
  matchStandings,
  type Round,
  roundHolding,
  roundsOfMatch,
  updateRound,
} from './tables/rounds.ts';
import { ANNOUNCED, type Announced, type Sql, type Store } from './tables/schema.ts';
import { denyWin } from './tables/wins.ts';

/** Where a match stands after one of its rounds. */
export interface MatchScore {
  readonly standings: readonly MatchPlayer[];
  readonly isFinal: boolean;
}

/** A round with those who have answered in it. */
export interface Board {
  readonly round: Round;
  readonly plays: readonly NamedPlay[];
  readonly match?: MatchScore;
}

/** The stored deadline decides, not a timer, so it holds across a restart. */
export const isOpen = (round: Round): boolean => round.state === 'open' && Date.now() < round.deadline;

/** Votes get their points only now: a score that rose earlier would give the answer away. */
async function scoreVotes(sql: Sql, { id, puzzle }: Round): Promise<void> {
  let places = 0;
  for (const play of await playsOf(sql, id)) {
    const place = play.grade === 'best' && play.ranked ? ++places : null;
    await savePlay(sql, { ...play, place, points: play.ranked ? pointsFor(puzzle, play.grade) : 0 });
  }
}

/** A match is abandoned once a round runs out with no answer, if the round before it had none either. */
async function endMatchIfAbandoned(sql: Sql, round: Round, match: string): Promise<void> {
  if (isOpen(round) || round.match_round < 2) return;
  for (const { id } of (await roundsOfMatch(sql, match)).slice(round.match_round - 2, round.match_round))
    if ((await playsOf(sql, id)).length > 0) return;
  await dropWaitingRounds(sql, match);
}

/** False for a round that has ended already. With `ANNOUNCED.yes`, the caller sees to the message that shows the solution. */
export function endRound(database: Store, id: string, announced: Announced = ANNOUNCED.no): Promise<boolean> {
  return database.write(async (sql) => {
    const round = await lockRound(sql, id);
    if (round?.state !== 'open') return false;
    if (isVote(round.puzzle)) await scoreVotes(sql, round);
    if (round.match_id !== null) await endMatchIfAbandoned(sql, round, round.match_id);
    await updateRound(sql, id, { state: 'ended', announced, deadline: Math.min(round.deadline, Date.now()) });
    return true;
  });
}

/**
 * Whether a member stands to gain by ending a round now, with points in it or earlier in its match. Any vote counts, or
 * the notice would tell whether it was right.
 */
export function hasScored(database: Store, round: Round, user: string): Promise<boolean> {
  return database.read(async (sql) => {
    const { attempts, grade } = await findPlay(sql, round.id, user);
    if (isVote(round.puzzle) ? attempts > 0 : grade !== 'none') return true;
    const standings = round.match_id === null ? [] : await matchStandings(sql, round);
    return standings.some(({ user_id, points }) => user_id === user && points > 0);
  });
}

/** Brings an open round's deadline forward to the end of the notice. Resolves to the round, unless it is over. */
export function giveNotice(database: Store, id: string): Promise<Round | null> {
  return database.write(async (sql) => {
    const round = await lockRound(sql, id);
    if (round?.state === 'waiting') return round;
    if (!round || !isOpen(round)) return null;
    const deadline = Math.min(round.deadline, Date.now() + NOTICE_MS);
    await updateRound(sql, id, { deadline });
    return { ...round, deadline };
  });
}

/** Looks a round up. If its time is up, this ends it and looks again. */
async function findCurrent(
  database: Store,
  find: (sql: Sql) => Promise<Round | undefined>,
): Promise<Round | undefined> {
  const round = await database.read(find);
  if (round?.state !== 'open' || isOpen(round)) return round;
  await endRound(database, round.id);
  return findCurrent(database, find);
}

export const currentRound = (database: Store, id: string): Promise<Round | undefined> =>
  findCurrent(database, (sql) => findRound(sql, id));

/** The round that a channel is playing, or between two rounds of a match the next. */
export const roundIn = (database: Store, channel: string): Promise<Round | undefined> =>
  findCurrent(database, (sql) => roundHolding(sql, channel));

async function matchScore(sql: Sql, round: Round): Promise<MatchScore | undefined> {
  if (round.match_id === null || round.state === 'open') return undefined;
  const isFinal = (await roundsOfMatch(sql, round.match_id)).at(-1)?.id === round.id;
  return { standings: await matchStandings(sql, round), isFinal };
}

export async function boardOf(database: Store, id: string): Promise<Board | undefined> {
  const round = await currentRound(database, id);
  if (!round) return undefined;
  return database.read(async (sql) => ({
    round,
    plays: await namedPlays(sql, id, round.guild_id),
    match: await matchScore(sql, round),
  }));
}

// How a match gets from one round to the next. Each step is one transaction, so a crash can fall between any two.

/** A post that was begun is left to its process for this long, and a failed one waits as long. */
const RETRY_MS = 15_000;

/** Closes a round that has ended. The next round of its match, if any, gets its time to open and this one's token. */
export function finishRound(database: Store, id: string): Promise<void> {
  return database.write(async (sql) => {
    const round = await lockRound(sql, id);
    if (round?.state !== 'ended') return;
    const { match_id, match_round, post_token, post_token_at } = round;
    const next = match_id !== null && (await roundsOfMatch(sql, match_id))[match_round];
    if (next) await updateRound(sql, next.id, { deadline: Date.now() + PAUSE_MS, post_token, post_token_at });
    await closeRound(sql, id);
  });
}

export const awaitsPost = ({ state, post_id }: Round): boolean =>
  post_id === null && (state === 'waiting' || state === 'open');

const isDueForPost = (round: Round): boolean =>
  awaitsPost(round) && Date.now() >= (round.state === 'waiting' ? round.deadline : round.started_at + RETRY_MS);

export interface Claim {
  readonly round: Round;
  /** When an earlier try began, which may have arrived. */
  readonly doubtSince: number | null;
}

/** Opens a round that is due to be posted, which only one process can. Each try starts its clock afresh. */
export function claimRound(database: Store, id: string): Promise<Claim | null> {
  return database.write(async (sql) => {
    const round = await lockRound(sql, id);
    if (!round || !isDueForPost(round)) return null;
    // A round that opens after its match was cut short is the others' notice.
    const length = round.no_winner === 'cut short' ? Math.min(round.duration_ms, NOTICE_MS) : round.duration_ms;
    const opened = { state: 'open', started_at: Date.now(), deadline: Date.now() + length } as const;
    await updateRound(sql, id, opened);
    return { round: { ...round, ...opened }, doubtSince: round.state === 'open' ? round.started_at : null };
  });
}

interface Stop {
  /** A starter could stop a match whenever they lead, so it then has no winner. */
  readonly isByStarter?: boolean;
  /** The number of a round that is still to be played, even if it has not begun. */
  readonly through?: number;
}

/** Drops the rounds that have not begun, and resolves to the one that is now the last. */
export function stopMatch(
  database: Store,
  match: string,
  { isByStarter, through }: Stop = {},
): Promise<Round | undefined> {
  return database.write(async (sql) => {
    const isEarly = (await roundsOfMatch(sql, match)).some(({ state }) => state === 'waiting');
    if (isByStarter && isEarly) await denyWin(sql, match, 'cut short');
    await dropWaitingRounds(sql, match, through);
    return (await roundsOfMatch(sql, match)).at(-1);
  });
}

/** Ends a match before a round that Discord would not let the bot post. */
export function withdrawRound(database: Store, id: string): Promise<void> {
  return database.write(async (sql) => {
    const round = await lockRound(sql, id);
    if (!round?.match_id || !awaitsPost(round)) return;
    await dropWaitingRounds(sql, round.match_id);
    await eraseRounds(sql, [round]);
  });
}
