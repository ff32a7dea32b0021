import { PENDING } from '../../compute/known.ts';
import type { Scheduler } from '../../compute/scheduler.ts';
import { type Census, censusScan } from '../../scans/census.ts';
import { addTally, countRow, type Tally } from '../../scans/tally.ts';

export interface CensusReport {
  readonly census: Census;
  readonly state: 'running' | 'out of time' | 'done';
  /** Every set whose largest generator, or whose genus, is at most this has been counted, and no other. */
  readonly coveredUpTo: number;
  readonly tallies: readonly Tally[];
}

export function censusJob(census: Census, scheduler: Scheduler): () => CensusReport {
  const scan = censusScan(census);
  const tallies: Tally[] = [];
  const counting = scheduler.essential(() => {
    for (const chunk of scan.chunks()) {
      const counted: Tally[] = [];
      scan.run(chunk, (row) => countRow(counted, row));
      for (const tally of counted) addTally(tallies, tally);
      scheduler.showProgress();
    }
  });
  return () => {
    if (counting.now.known) return { census, state: 'done', coveredUpTo: census.max, tallies };
    const state = counting.now === PENDING ? 'running' : 'out of time';
    // The latest group may be only partly counted.
    return { census, state, coveredUpTo: (tallies.at(-1)?.group ?? 0) - 1, tallies: tallies.slice(0, -1) };
  };
}
