import { DAY_MS, dayOf, lastCall } from './daily.ts';
import { type LocalTime, latestDay, timeOn } from './local-time.ts';
import { MINUTE_MS } from './puzzle.ts';
import { deleteSchedule, findSchedule, lockSchedule, type Schedule, saveSchedule } from './tables/schedules.ts';
import type { Sql, Store } from './tables/schema.ts';
import { findServer, updateServer } from './tables/servers.ts';

/** A post that was begun is left to its process for this long, and a failed one waits as long. */
const RETRY_MS = 30_000;

/** The first time after `after`, on a date that has had no post and is not before `earliest`. */
function nextTime(local: LocalTime & Pick<Schedule, 'day'>, after: number, earliest = 0): number {
  return timeOn(Math.max(latestDay(local, after) + 1, (local.day ?? 0) + 1, earliest), local);
}

/** Keeps a server from going back to an earlier date when its schedule changes. Resolves to the day that it is on. */
async function holdToday(sql: Sql, guild: string): Promise<number> {
  const { day } = await todayOf(sql, guild);
  await updateServer(sql, guild, { reached_day: day });
  return day;
}

/** A server has one schedule. Changing it never repeats a day, and the minute that is running still counts. */
export function setSchedule(
  database: Store,
  wanted: Pick<Schedule, 'guild_id' | 'channel_id' | 'time' | 'zone' | 'role_id'>,
): Promise<{ schedule: Schedule; before: Schedule | undefined }> {
  return database.write(async (sql) => {
    const before = await lockSchedule(sql, wanted.guild_id);
    const today = await holdToday(sql, wanted.guild_id);
    const kept = before?.channel_id === wanted.channel_id ? before : { message_id: null, tried_at: 0 };
    const day = before?.day ?? null;
    const next_at = nextTime({ ...wanted, day }, Date.now() - MINUTE_MS, today);
    const schedule = { ...wanted, day, next_at, message_id: kept.message_id, tried_at: kept.tried_at };
    await saveSchedule(sql, schedule);
    return { schedule, before };
  });
}

/** Resolves to the schedule that there was. */
export function endSchedule(database: Store, guild: string): Promise<Schedule | undefined> {
  return database.write(async (sql) => {
    if (await lockSchedule(sql, guild)) await holdToday(sql, guild);
    return deleteSchedule(sql, guild);
  });
}

export const isDue = ({ next_at, tried_at }: Schedule): boolean =>
  next_at <= Date.now() && Math.abs(Date.now() - tried_at) >= RETRY_MS;

/** Takes on a post that is due, which only one process can. Resolves to the schedule as it was, and the day to post. */
export function claimPost(database: Store, guild: string): Promise<{ schedule: Schedule; day: number } | null> {
  return database.write(async (sql) => {
    const schedule = await lockSchedule(sql, guild);
    if (!schedule || !isDue(schedule)) return null;
    const day = latestDay(schedule, Date.now());
    // A zone's rules can change after the time was worked out.
    const isNew = day > (schedule.day ?? 0);
    await saveSchedule(sql, {
      ...schedule,
      ...(isNew ? { tried_at: Date.now() } : { next_at: nextTime(schedule, Date.now()) }),
    });
    return isNew ? { schedule, day } : null;
  });
}

/** Moves on to the next day. The message is null if Discord refused the post. */
export function recordPost(database: Store, claimed: Schedule, day: number, message: string | null): Promise<void> {
  return database.write(async (sql) => {
    const schedule = await lockSchedule(sql, claimed.guild_id);
    if (!schedule) return;
    const message_id = schedule.channel_id === claimed.channel_id ? message : null;
    await saveSchedule(sql, { ...schedule, day, message_id, next_at: timeOn(day + 1, schedule), tried_at: 0 });
  });
}

export interface Today {
  readonly day: number;
  readonly endsAt: number;
}

/** A server with a schedule plays from one post to the next. Everywhere else the day is UTC's. */
async function todayOf(sql: Sql, guild: string | null): Promise<Today> {
  const schedule = guild === null ? undefined : await findSchedule(sql, guild);
  const now = Date.now();
  if (schedule && schedule.next_at <= now) {
    const day = latestDay(schedule, now);
    return { day, endsAt: timeOn(day + 1, schedule) };
  }
  const reached = Math.max(schedule?.day ?? 0, (guild !== null && (await findServer(sql, guild)).reached_day) || 0);
  if (schedule && now < lastCall(reached))
    return { day: reached, endsAt: Math.min(schedule.next_at, lastCall(reached)) };
  const day = Math.max(dayOf(now), reached);
  return { day, endsAt: (day + 1) * DAY_MS };
}

export const todayIn = (database: Store, guild: string | null): Promise<Today> =>
  database.read((sql) => todayOf(sql, guild));
