import type { Kysely } from 'kysely';
import type { Access } from '../../store/backend.ts';
import { Database, type Schema } from '../../store/database.ts';
import type { Grade } from '../puzzle.ts';
import * as puzzles from './migrations/001-puzzles.ts';
import * as dailyPosts from './migrations/002-daily-posts.ts';
import * as matches from './migrations/003-matches.ts';
import * as hosts from './migrations/004-hosts.ts';
import * as languages from './migrations/005-languages.ts';

/** SQLite has no booleans. */
export type Flag = 0 | 1;

/** A message is in doubt from when a process sets out to send it until Discord confirms it. */
export const ANNOUNCED = { no: 0, yes: 1, inDoubt: 2 } as const;
export type Announced = (typeof ANNOUNCED)[keyof typeof ANNOUNCED];

/** What Discord calls the message that an interaction's token was made for. */
export const ORIGINAL = '@original';

/** Times are milliseconds since 1970, in UTC. */
export interface RoundRow {
  id: string;
  /** Null for a daily puzzle, as is the channel. */
  guild_id: string | null;
  channel_id: string | null;
  starter_id: string | null;
  /**
   * A later round of a match is `waiting` until its turn. A round has `ended` once it takes no answers, and is `closed`
   * once nothing is left to do for its post.
   */
  state: 'waiting' | 'open' | 'ended' | 'closed';
  puzzle: string;
  /** The coins, with spaces between. */
  set_key: string;
  started_at: number;
  /** When it ends. For a round that is waiting, this is when it opens. */
  deadline: number;
  /** How long it was meant to last, for another like it. */
  duration_ms: number;
  places_given: number;
  /** Whether a message of its own has shown the solution. */
  announced: Announced;
  /** Lets the bot edit the round's post, and follow it up. */
  post_token: string | null;
  post_token_at: number;
  /** The post's id, or `ORIGINAL` if it is the token's own message. Null until Discord has confirmed the post. */
  post_id: string | null;
  /** The id of the match's first round. Null for a round that stands alone, which is round 1 of 1. */
  match_id: string | null;
  match_round: number;
  match_length: number;
  /** Whether the match takes the kinds in turn. */
  match_mixed: Flag;
  /** Whether its starter chose the coins, which keeps it off the leaderboard. */
  own_coins: Flag;
  /** Why the leader of its match is not the winner. All rounds of a match agree in this. */
  no_winner: 'cut short' | 'erased' | null;
}

/** What one member did in one round. */
export interface PlayRow {
  round_id: string;
  user_id: string;
  guild_id: string | null;
  attempts: number;
  hinted: Flag;
  peeked: Flag;
  /** The best answer so far. A vote has one before it has points. */
  grade: Grade;
  /** The grade of each attempt, with spaces between. Formats before 4 did not keep it. */
  grades: string | null;
  /** Negative for a wrong vote. */
  points: number;
  /** 0 once the member's rounds for the day are used up. A match uses up none. */
  ranked: Flag;
  /** The order in which the best answers came, among those that are ranked. */
  place: number | null;
  answered_at: number | null;
  /** The interaction that showed this result to a channel. */
  share_id: string | null;
}

/** An answer that has been counted, so that it is not counted again. */
export interface DeliveryRow {
  /** A hash of the round, the member and the answer. Formats before 4 had the id of the interaction. */
  interaction_id: string;
  round_id: string;
}

/** What a server calls a member who has played in it. */
export interface MemberRow {
  guild_id: string;
  user_id: string;
  name: string;
}

/** How many rounds a member has answered in, on the last UTC day that they played. */
export interface AllowanceRow {
  user_id: string;
  day: number;
  used: number;
}

/** Stands for an erased play until its round closes, so that the round cannot be played afresh. */
export interface SealRow {
  round_id: string;
  mark: string;
}

/** Where and when a server gets the daily puzzle. */
export interface ScheduleRow {
  guild_id: string;
  channel_id: string;
  /** As in `09:00`, on the clocks of the IANA zone. */
  time: string;
  zone: string;
  role_id: string | null;
  next_at: number;
  /** When a process last set out to make that post, or 0. */
  tried_at: number;
  /** The day of the last post, and its message if there is one to edit. */
  day: number | null;
  message_id: string | null;
}

/** What a server has chosen. Null stands for the default. */
export interface ServerRow {
  guild_id: string;
  hosts_role_id: string | null;
  longest_minutes: number | null;
  /** The day that it was playing when its schedule last changed, which it must not go back from. */
  reached_day: number | null;
  /** For its public posts. The first is from `/puzzle settings`, and the second is what Discord last said of the server. */
  chosen_language: string | null;
  own_language: string | null;
}

export interface Tables {
  rounds: RoundRow;
  plays: PlayRow;
  deliveries: DeliveryRow;
  members: MemberRow;
  allowances: AllowanceRow;
  seals: SealRow;
  schedules: ScheduleRow;
  servers: ServerRow;
}

export type Sql = Kysely<Tables>;
export type Store = Database<Tables>;

const SCHEMA: Schema<Tables> = {
  migrations: {
    '001-puzzles': puzzles,
    '002-daily-posts': dailyPosts,
    '003-matches': matches,
    '004-hosts': hosts,
    '005-languages': languages,
  },
  keys: {
    rounds: ['id'],
    plays: ['round_id', 'user_id'],
    deliveries: ['interaction_id'],
    members: ['guild_id', 'user_id'],
    allowances: ['user_id'],
    seals: ['round_id', 'mark'],
    schedules: ['guild_id'],
    servers: ['guild_id'],
  },
  read: (sql) => sql.selectFrom('rounds').select('id').limit(1).execute(),
  write: (sql) =>
    sql
      .updateTable('rounds')
      .set((row) => ({ state: row.ref('state') }))
      .where('state', '=', 'open')
      .execute(),
};

export const openStore = (url: string, access?: Access): Store => new Database(url, SCHEMA, access);
