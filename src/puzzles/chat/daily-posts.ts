import { edit, isChannelGone, post } from '../../bot/channel.ts';
import { serves } from '../../bot/client.ts';
import { deliver, illustrated } from '../../bot/delivery.ts';
import { isLasting } from '../../bot/faults.ts';
import { type Message, withLine } from '../../bot/message.ts';
import { logRefusal, type Services } from '../../bot/services.ts';
import type { View } from '../../replies/view.ts';
import { DAILY_PREFIX, dailyId, streaksOf } from '../daily.ts';
import { timeOn } from '../local-time.ts';
import { dailyRound, type Maker } from '../new-rounds.ts';
import type { Board } from '../rounds.ts';
import { claimPost, endSchedule, isDue, recordPost } from '../schedule.ts';
import { namedPlays } from '../tables/plays.ts';
import { findRound, type Round } from '../tables/rounds.ts';
import { dueSchedules, findSchedule, forgetMessage, type Schedule } from '../tables/schedules.ts';
import type { Store } from '../tables/schema.ts';
import { roundsSolvedIn } from '../tables/scores.ts';
import { dailyPostView } from '../views/daily.ts';
import { inLanguageOf } from './language.ts';
import { keepCurrent, Turns } from './turns.ts';

/** Many servers choose the same hour, and Discord takes 50 requests a second. */
const POSTS_PER_SWEEP = 5;

/** Posts the daily puzzle where it is scheduled, and shows its solvers as they come. */
export class DailyPosts {
  /** By server. A turn makes the post that is due, or else brings the last one up to date. */
  readonly turns: Turns;
  readonly #database: Store;
  readonly #services: Services;
  readonly #make: Maker;

  constructor(database: Store, services: Services, make: Maker) {
    this.#database = database;
    this.#services = services;
    this.#make = make;
    this.turns = new Turns((guild) =>
      inLanguageOf(database, guild, () => this.#update(guild)).catch((err: unknown) =>
        services.log.warn({ err }, 'Could not post the daily puzzle'),
      ),
    );
  }

  async sweep(): Promise<void> {
    const due = await this.#database.read((sql) => dueSchedules(sql, Date.now()));
    const ours = due.filter(
      (one) => isDue(one) && serves(this.#services.client, one.guild_id) && !this.turns.isBusy(one.guild_id),
    );
    for (const { guild_id } of ours.slice(0, POSTS_PER_SWEEP)) void this.turns.take(guild_id);
  }

  async #update(guild: string): Promise<void> {
    const schedule = await this.#database.read((sql) => findSchedule(sql, guild));
    if (schedule && isDue(schedule)) return this.#post(guild);
    if (!schedule?.message_id || schedule.day === null) return;
    const { channel_id, message_id, day } = schedule;
    await keepCurrent(
      () => this.#view(schedule, day),
      (view) =>
        this.#deliver(schedule, view, (message) => edit(this.#services.client, channel_id, message_id, message)),
    ).catch(async (error: unknown) => {
      if (!isLasting(error)) throw error;
      logRefusal(this.#services, error);
      await this.#database.write((sql) => forgetMessage(sql, guild, message_id));
    });
  }

  async #post(guild: string): Promise<void> {
    const claim = await claimPost(this.#database, guild);
    if (!claim) return;
    const { schedule, day } = claim;
    const { client, log } = this.#services;
    const { channel_id, tried_at } = schedule;
    let id: string | null = null;
    try {
      // An earlier try may have arrived, though its process never heard so.
      const doubtSince = tried_at > 0 ? timeOn(day, schedule) : null;
      const view = await this.#view(schedule, day);
      id = await this.#deliver(schedule, view, (message) =>
        post(client, channel_id, message, dailyId(day), doubtSince),
      );
    } catch (error) {
      if (!isLasting(error)) throw error;
      logRefusal(this.#services, error);
      if (isChannelGone(error)) {
        log.warn({ guild }, 'The channel of a daily puzzle is gone or hidden, so its schedule has ended');
        await endSchedule(this.#database, guild);
      }
    }
    await recordPost(this.#database, schedule, day, id);
  }

  async #view(schedule: Schedule, day: number): Promise<View> {
    const guild = schedule.guild_id;
    const round = await dailyRound(this.#database, this.#make, day);
    return this.#database.read(async (sql) => {
      const boardFor = async (one: Round): Promise<Board> => ({
        round: one,
        plays: await namedPlays(sql, one.id, guild),
      });
      const before = await findRound(sql, dailyId(day - 1));
      const { current } = streaksOf(await roundsSolvedIn(sql, guild, DAILY_PREFIX), day);
      const today = await boardFor({ ...round, deadline: timeOn(day + 1, schedule) });
      return dailyPostView(today, before && (await boardFor(before)), current);
    });
  }

  /** An edit must allow the mention too, or Discord takes it away. It pings nobody. */
  async #deliver<Result>(
    { role_id: role }: Schedule,
    view: View,
    send: (message: Message) => Promise<Result>,
  ): Promise<Result> {
    return deliver(this.#services, await illustrated(this.#services, view), (message) =>
      send(role ? { ...withLine(`<@&${role}>`, message), allowedMentions: { parse: [], roles: [role] } } : message),
    );
  }
}
