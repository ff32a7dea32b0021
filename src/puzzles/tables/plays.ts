import { createHash } from 'node:crypto';
import type { Grade } from '../puzzle.ts';
import type { MemberRow, PlayRow, Sql } from './schema.ts';

export type Play = PlayRow;

/** A member's play, which is blank until it is first saved. */
export async function findPlay(sql: Sql, round: string, user: string): Promise<Play> {
  const row = await sql
    .selectFrom('plays')
    .selectAll()
    .where('round_id', '=', round)
    .where('user_id', '=', user)
    .executeTakeFirst();
  return (
    row ?? {
      round_id: round,
      user_id: user,
      guild_id: null,
      attempts: 0,
      hinted: 0,
      peeked: 0,
      grade: 'none',
      grades: null,
      points: 0,
      ranked: 1,
      place: null,
      answered_at: null,
      share_id: null,
    }
  );
}

/** The grade of each attempt. For a play of an older format, only that of the best is known. */
export function gradesOf({ grades, attempts, grade }: Play): Grade[] {
  if (grades !== null) return grades.split(' ') as Grade[];
  return Array.from({ length: attempts }, (_, i) => (i === attempts - 1 ? grade : 'none'));
}

/** False if another interaction has shared this result. Every process that hears the same one gets the same answer. */
export async function claimShare(sql: Sql, { round_id, user_id }: Play, interaction: string): Promise<boolean> {
  const claim = sql
    .updateTable('plays')
    .set(({ fn, val }) => ({ share_id: fn.coalesce('share_id', val(interaction)) }))
    .where('round_id', '=', round_id)
    .where('user_id', '=', user_id);
  return (await claim.returning('share_id').executeTakeFirst())?.share_id === interaction;
}

export async function releaseShare(sql: Sql, { round_id, user_id }: Play): Promise<void> {
  await sql
    .updateTable('plays')
    .set({ share_id: null })
    .where('round_id', '=', round_id)
    .where('user_id', '=', user_id)
    .execute();
}

export async function savePlay(sql: Sql, play: Play): Promise<void> {
  await sql
    .insertInto('plays')
    .values(play)
    .onConflict((conflict) => conflict.columns(['round_id', 'user_id']).doUpdateSet(play))
    .execute();
}

/** Those who have answered, earliest first. */
export function playsOf(sql: Sql, round: string): Promise<Play[]> {
  return sql
    .selectFrom('plays')
    .selectAll()
    .where('round_id', '=', round)
    .where('attempts', '>', 0)
    .orderBy('answered_at')
    .orderBy('user_id')
    .execute();
}

export type NamedPlay = Play & { readonly name: string | null };

/** Those who have answered in one server, earliest first. */
export function namedPlays(sql: Sql, round: string, guild: string | null): Promise<NamedPlay[]> {
  return sql
    .selectFrom('plays')
    .leftJoin('members', (join) =>
      join.onRef('members.user_id', '=', 'plays.user_id').onRef('members.guild_id', '=', 'plays.guild_id'),
    )
    .selectAll('plays')
    .select('members.name')
    .where('round_id', '=', round)
    .where('plays.guild_id', '=', guild)
    .where('attempts', '>', 0)
    .orderBy('answered_at')
    .orderBy('plays.user_id')
    .execute();
}

/** A hash that names nobody, and differs from round to round. */
export const markOf = (round: string, ...parts: readonly string[]): string =>
  createHash('sha256')
    .update([round, ...parts].join(' '))
    .digest('hex');

/** False if this member has given this answer before. */
export async function recordDelivery(sql: Sql, round: string, user: string, answer: string): Promise<boolean> {
  const insert = sql
    .insertInto('deliveries')
    .values({ interaction_id: markOf(round, user, answer), round_id: round })
    .onConflict((conflict) => conflict.doNothing());
  return (await insert.returning('round_id').executeTakeFirst()) !== undefined;
}

export async function saveName(sql: Sql, member: MemberRow): Promise<void> {
  await sql
    .insertInto('members')
    .values(member)
    .onConflict((conflict) => conflict.columns(['guild_id', 'user_id']).doUpdateSet({ name: member.name }))
    .execute();
}

export async function roundsCounted(sql: Sql, user: string, day: number): Promise<number> {
  const allowance = sql.selectFrom('allowances').select('used').where('user_id', '=', user).where('day', '=', day);
  return (await allowance.executeTakeFirst())?.used ?? 0;
}

/** Counts one more round of a member's day, and resolves to how many that makes. */
export async function countRound(sql: Sql, user: string, day: number): Promise<number> {
  const { used } = await sql
    .insertInto('allowances')
    .values({ user_id: user, day, used: 1 })
    .onConflict((conflict) =>
      conflict.column('user_id').doUpdateSet((row) => ({
        day,
        used: row
          .case()
          .when('allowances.day', '=', day)
          .then(row('allowances.used', '+', 1))
          .else(1)
          .end(),
      })),
    )
    .returning('used')
    .executeTakeFirstOrThrow();
  return used;
}
