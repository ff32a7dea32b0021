import type { ScheduleRow, Sql } from './schema.ts';

export type Schedule = ScheduleRow;

export function findSchedule(sql: Sql, guild: string): Promise<Schedule | undefined> {
  return sql.selectFrom('schedules').selectAll().where('guild_id', '=', guild).executeTakeFirst();
}

/** Every change to a schedule starts here, so they take turns on either database. */
export function lockSchedule(sql: Sql, guild: string): Promise<Schedule | undefined> {
  const touch = sql.updateTable('schedules').set((row) => ({ tried_at: row.ref('tried_at') }));
  return touch.where('guild_id', '=', guild).returningAll().executeTakeFirst();
}

export async function saveSchedule(sql: Sql, schedule: Schedule): Promise<void> {
  await sql
    .insertInto('schedules')
    .values(schedule)
    .onConflict((conflict) => conflict.column('guild_id').doUpdateSet(schedule))
    .execute();
}

export function deleteSchedule(sql: Sql, guild: string): Promise<Schedule | undefined> {
  return sql.deleteFrom('schedules').where('guild_id', '=', guild).returningAll().executeTakeFirst();
}

/** Those whose time has come, longest waiting first. */
export function dueSchedules(sql: Sql, now: number): Promise<Schedule[]> {
  return sql.selectFrom('schedules').selectAll().where('next_at', '<=', now).orderBy('next_at').execute();
}

export async function forgetMessage(sql: Sql, guild: string, message: string): Promise<void> {
  const forget = sql.updateTable('schedules').set({ message_id: null });
  await forget.where('guild_id', '=', guild).where('message_id', '=', message).execute();
}
