import type { MemberRow, Sql } from './schema.ts';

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
