import type { Kysely } from 'kysely';
import { Database, type Schema } from '../../store/database.ts';
import * as puzzles from './migrations/001-puzzles.ts';

/** SQLite has no booleans. */
export type Flag = 0 | 1;

/** Times are milliseconds since 1970, in UTC. */
export interface RoundRow {
  id: string;
  /** Null for a daily puzzle, as is the channel. */
  guild_id: string | null;
  channel_id: string | null;
  starter_id: string | null;
  /** A round has `ended` once it takes no answers, and is `closed` once nothing is left to do for its post. */
  state: 'open' | 'ended' | 'closed';
  puzzle: string;
  /** The coins, as `setKey` writes them. */
  set_key: string;
  started_at: number;
  deadline: number;
  places_given: number;
  /** Lets the bot edit the round's post. */
  post_token: string | null;
  post_token_at: number;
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
  grade: 'none' | 'good' | 'best';
  points: number;
  place: number | null;
  answered_at: number | null;
}

/** An answer that has been counted, so that a second delivery of it is not. */
export interface DeliveryRow {
  interaction_id: string;
  round_id: string;
}

export interface Tables {
  rounds: RoundRow;
  plays: PlayRow;
  deliveries: DeliveryRow;
}

export type Sql = Kysely<Tables>;
export type Store = Database<Tables>;

const SCHEMA: Schema<Tables> = {
  migrations: { '001-puzzles': puzzles },
  keys: { rounds: ['id'], plays: ['round_id', 'user_id'], deliveries: ['interaction_id'] },
  read: (sql) => sql.selectFrom('rounds').select('id').limit(1).execute(),
  write: (sql) =>
    sql
      .updateTable('rounds')
      .set((row) => ({ state: row.ref('state') }))
      .where('state', '=', 'open')
      .execute(),
};

export const openStore = (url: string): Store => new Database(url, SCHEMA);
