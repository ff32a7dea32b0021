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

/** False if this interaction has been counted before. */
export async function recordDelivery(sql: Sql, round: string, interaction: string): Promise<boolean> {
  const insert = sql
    .insertInto('deliveries')
    .values({ interaction_id: interaction, round_id: round })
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
