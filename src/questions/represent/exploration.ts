import { valueIfKnown } from '../../compute/clock.ts';
import { type Exploration, exploreOne } from '../exploration/exploration.ts';
import type { RepresentReport } from './job.ts';

/** An answer with change is not about greedy's payment, so it has nothing to step through. */
export function representExploration(report: RepresentReport): Exploration | null {
  const { set, stock, exchange } = report;
  const greedy = valueIfKnown(report.greedy);
  return greedy && !exchange ? exploreOne(set, set.target, greedy, stock) : null;
}
