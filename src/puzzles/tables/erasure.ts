import { DAY_MS, dayOf } from '../daily.ts';
import { markOf } from './plays.ts';
import type { Sql, Store } from './schema.ts';
import { retireWins } from './wins.ts';

export async function isSealed(sql: Sql, round: string, user: string): Promise<boolean> {
  const seals = sql.selectFrom('seals').select('mark').where('round_id', '=', round);
  return (await seals.where('mark', '=', markOf(round, user)).executeTakeFirst()) !== undefined;
}

async function erasePlays(sql: Sql, by: 'user_id' | 'guild_id', id: string): Promise<void> {
  const open = sql.selectFrom('rounds').select('id').where('state', '=', 'open');
  const current = sql.selectFrom('plays').select(['round_id', 'user_id']).where('round_id', 'in', open);
  for (const { round_id, user_id } of await current.where(by, '=', id).execute()) {
    const seal = sql.insertInto('seals').values({ round_id, mark: markOf(round_id, user_id) });
    await seal.onConflict((conflict) => conflict.doNothing()).execute();
  }
  await sql.deleteFrom('plays').where(by, '=', id).execute();
  await sql.deleteFrom('members').where(by, '=', id).execute();
}

const BATCH = 500;

export async function eraseRounds(sql: Sql, ids: readonly { readonly id: string }[]): Promise<void> {
  for (let first = 0; first < ids.length; first += BATCH) {
    const batch = ids.slice(first, first + BATCH).map(({ id }) => id);
    for (const table of ['plays', 'deliveries', 'seals'] as const)
      await sql.deleteFrom(table).where('round_id', 'in', batch).execute();
    await sql.deleteFrom('rounds').where('id', 'in', batch).execute();
  }
}

export async function eraseMember(sql: Sql, user: string): Promise<void> {
  await sql.updateTable('rounds').set({ starter_id: null }).where('starter_id', '=', user).execute();
  await sql.deleteFrom('allowances').where('user_id', '=', user).execute();
  await retireWins(sql, user);
  await erasePlays(sql, 'user_id', user);
}

export async function eraseServer(sql: Sql, guild: string): Promise<void> {
  // Closing the rounds first locks them, so no move slips in.
  const rounds = sql.updateTable('rounds').set({ state: 'closed' }).where('guild_id', '=', guild);
  await eraseRounds(sql, await rounds.returning('id').execute());
  await erasePlays(sql, 'guild_id', guild);
  for (const table of ['schedules', 'servers'] as const)
    await sql.deleteFrom(table).where('guild_id', '=', guild).execute();
}

/** Erases a batch of the rounds that ended before a time. Resolves to whether more may be left. */
async function eraseOldRounds(sql: Sql, before: number): Promise<boolean> {
  const old = sql.selectFrom('rounds').select('id').where('state', '=', 'closed').where('deadline', '<', before);
  // A match needs the points of all its rounds, or it could get another winner.
  const kept = sql
    .selectFrom('rounds')
    .select('match_id')
    .where((round) => round.or([round('state', '!=', 'closed'), round('deadline', '>=', before)]));
  const ids = await old
    .where((round) =>
      round.or([round('match_id', 'is', null), round('match_id', 'not in', kept.where('match_id', 'is not', null))]),
    )
    .limit(BATCH)
    .execute();
  await eraseRounds(sql, ids);
  if (ids.length === BATCH) return true;
  await sql
    .deleteFrom('members')
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom('plays')
            .select('round_id')
            .whereRef('plays.user_id', '=', 'members.user_id')
            .whereRef('plays.guild_id', '=', 'members.guild_id'),
        ),
      ),
    )
    .execute();
  return false;
}

async function eraseOldAllowances(sql: Sql, today: number): Promise<void> {
  await sql.deleteFrom('allowances').where('day', '<', today).execute();
}

/** Erases what is no longer needed. Without a retention period, every score stays. */
export async function tidy(database: Store, retentionDays: number | undefined): Promise<void> {
  const before = Date.now() - (retentionDays ?? 0) * DAY_MS;
  // In batches, so that moves get their turns between.
  for (let isMore = retentionDays !== undefined; isMore; )
    isMore = await database.write((sql) => eraseOldRounds(sql, before));
  await database.erase((sql) => eraseOldAllowances(sql, dayOf(Date.now())));
}
