import { progressEvery } from '../../compute/progress.ts';
import type { Clock } from '../../compute/schedule.ts';
import { type Census, censusScan } from '../../scans/census.ts';
import { addTally, countRow, type Tally } from '../../scans/tally.ts';

export interface CensusReport {
  readonly census: Census;
  readonly state: 'running' | 'out of time' | 'done';
  /** Every set whose largest generator, or whose genus, is at most this has been counted, and no other. */
  readonly coveredUpTo: number;
  readonly tallies: readonly Tally[];
}

export function censusJob(census: Census, clock: Clock<CensusReport>): CensusReport {
  const scan = censusScan(census);
  const tallies: Tally[] = [];
  // The latest group may be only partly counted.
  const soFar = (state: CensusReport['state']): CensusReport => ({
    census,
    state,
    coveredUpTo: (tallies.at(-1)?.group ?? 0) - 1,
    tallies: tallies.slice(0, -1),
  });
  const publish = progressEvery(clock, () => soFar('running'));
  const { known } = clock.attempt(() => {
    for (const chunk of scan.chunks()) {
      const counted: Tally[] = [];
      scan.run(chunk, (row) => countRow(counted, row));
      for (const tally of counted) addTally(tallies, tally);
      publish();
    }
  });
  return known ? { census, state: 'done', coveredUpTo: census.max, tallies } : soFar('out of time');
}
