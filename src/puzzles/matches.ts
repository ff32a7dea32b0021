// How a match gets from one round to the next. Each step is one transaction, so a crash can fall between any two.

import { PAUSE_MS } from './rules.ts';
import { eraseRounds } from './tables/erasure.ts';
import { closeRound, dropWaitingRounds, lockRound, type Round, roundsOfMatch, updateRound } from './tables/rounds.ts';
import type { Store } from './tables/schema.ts';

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
    const opened = { state: 'open', started_at: Date.now(), deadline: Date.now() + round.duration_ms } as const;
    await updateRound(sql, id, opened);
    return { round: { ...round, ...opened }, doubtSince: round.state === 'open' ? round.started_at : null };
  });
}

/** Drops the rounds that have not begun, and resolves to the one that is now the last. */
export function stopMatch(database: Store, match: string): Promise<Round | undefined> {
  return database.write(async (sql) => {
    await dropWaitingRounds(sql, match);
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
