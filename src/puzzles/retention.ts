import { DAY_MS, dayOf } from './daily.ts';
import { eraseOldAllowances, eraseOldRounds } from './tables/erasure.ts';
import type { Store } from './tables/schema.ts';

/** Erases what is no longer needed. Without a retention period, every score stays. */
export async function tidy(database: Store, retentionDays: number | undefined): Promise<void> {
  const before = Date.now() - (retentionDays ?? 0) * DAY_MS;
  // In batches, so that moves get their turns between.
  for (let isMore = retentionDays !== undefined; isMore; )
    isMore = await database.write((sql) => eraseOldRounds(sql, before));
  await database.erase((sql) => eraseOldAllowances(sql, dayOf(Date.now())));
}
