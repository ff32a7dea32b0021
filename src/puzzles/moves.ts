import { dayOf, isDaily } from './daily.ts';
import { isVote, kindOf } from './kinds.ts';
import { pointsFor, RANKED_ROUNDS } from './points.ts';
import type { Grade } from './puzzle.ts';
import { isOpen } from './rounds.ts';
import { isSealed } from './tables/erasure.ts';
import {
  countRound,
  findPlay,
  gradesOf,
  type Play,
  recordDelivery,
  roundsCounted,
  saveName,
  savePlay,
} from './tables/plays.ts';
import { lockRound, type Round, updateRound } from './tables/rounds.ts';
import type { Sql, Store } from './tables/schema.ts';

export interface Mover {
  readonly round: string;
  readonly user: string;
  readonly name: string;
  readonly guild: string | null;
}

/** Why a member cannot move. */
export type Obstacle = 'over' | 'peeked' | 'voted' | 'solved' | 'no attempts' | 'erased';

/** What a member should know of how an answer was counted. The first two cost no attempt. */
export type Remark = 'repeated' | 'no better' | 'last ranked';

export interface Made {
  readonly play: Play;
  readonly remark?: Remark;
}

export type Move = { readonly bar: Obstacle } | ({ readonly bar: null } & Made);

function barTo(round: Round, play: Play): Obstacle | null {
  if (!isOpen(round)) return 'over';
  if (isVote(round.puzzle) && play.attempts > 0) return 'voted';
  if (play.grade === 'best') return 'solved';
  if (play.peeked) return 'peeked';
  return play.attempts >= kindOf(round.puzzle).attempts ? 'no attempts' : null;
}

/** Whether an answer now would use up one of the member's rounds of the day. */
const usesAllowance = ({ guild_id, match_id, own_coins }: Round, { attempts }: Play): boolean =>
  attempts === 0 && guild_id !== null && match_id === null && !own_coins;

/** A member's play so far, or why it cannot go on. Before a first answer, it tells whether that would be ranked. */
export async function standingIn(sql: Sql, round: Round, user: string): Promise<Move> {
  const play = await findPlay(sql, round.id, user);
  const bar = barTo(round, play) ?? ((await isSealed(sql, round.id, user)) ? 'erased' : null);
  if (bar) return { bar };
  if (!usesAllowance(round, play)) return { bar, play };
  return {
    bar,
    play: { ...play, ranked: (await roundsCounted(sql, user, dayOf(Date.now()))) < RANKED_ROUNDS ? 1 : 0 },
  };
}

function move(
  database: Store,
  mover: Mover,
  change: (sql: Sql, round: Round, play: Play) => Promise<Made>,
): Promise<Move> {
  return database.write(async (sql) => {
    const round = await lockRound(sql, mover.round);
    if (!round) return { bar: 'over' };
    const before = await standingIn(sql, round, mover.user);
    if (before.bar) return before;
    const made = await change(sql, round, before.play);
    await savePlay(sql, made.play);
    return { bar: null, ...made };
  });
}

/** Only a ranked best answer takes a place, so one who plays for fun takes the bonus from nobody. */
async function scored(sql: Sql, round: Round, play: Play): Promise<Play> {
  if (play.grade === 'none' || !play.ranked || isVote(round.puzzle)) return play;
  const place = play.grade === 'best' ? round.places_given + 1 : null;
  if (place !== null) await updateRound(sql, round.id, { places_given: place });
  // Being first on a daily puzzle is a matter of time zone.
  const how = { hinted: play.hinted === 1, first: place === 1 && !isDaily(round.id), misses: play.attempts - 1 };
  return { ...play, place, points: Math.max(pointsFor(round.puzzle, play.grade, how), play.points) };
}

/** Stores an answer or a vote. The same `answer` is never counted twice. */
export function recordAnswer(database: Store, mover: Mover, answer: string, grade: Grade): Promise<Move> {
  const { user, name, guild } = mover;
  return move(database, mover, async (sql, round, before) => {
    if (!(await recordDelivery(sql, round.id, user, answer))) return { play: before, remark: 'repeated' };
    if (grade === 'good' && before.grade === 'good') return { play: before, remark: 'no better' };
    const tried = { ...before, attempts: before.attempts + 1, grades: [...gradesOf(before), grade].join(' ') };
    if (grade === 'none' && before.grade === 'good') return { play: tried };

    const count = usesAllowance(round, before) ? await countRound(sql, user, dayOf(Date.now())) : null;
    const ranked = count === null ? before.ranked : count <= RANKED_ROUNDS ? 1 : 0;
    if (guild !== null) await saveName(sql, { guild_id: guild, user_id: user, name });
    const play: Play = { ...tried, grade, ranked, guild_id: guild, answered_at: Date.now(), share_id: null };
    return { play: await scored(sql, round, play), remark: count === RANKED_ROUNDS ? 'last ranked' : undefined };
  });
}

export function recordHint(database: Store, mover: Mover): Promise<Move> {
  return move(database, mover, async (_sql, _round, play) => ({ play: { ...play, hinted: 1 } }));
}

/** Notes that a member chose to see the answer and sit the round out. What they had earned before stays. */
export function recordPeek(database: Store, mover: Mover): Promise<Move> {
  return move(database, mover, async (_sql, _round, play) => ({ play: { ...play, peeked: 1 } }));
}
