import { valueIfKnown } from '../../compute/scheduler.ts';
import { type Exploration, exploredBar, exploreOne } from '../exploration/exploration.ts';
import { chartOf } from './illustration.ts';
import type { CheckReport } from './job.ts';

/** Every amount in the chart, or else the counterexample alone. */
export function checkExploration(report: CheckReport): Exploration | null {
  const { set, costs, stuckAt } = report;
  const found = valueIfKnown(report.verdict)?.counterexample ?? null;
  if (!costs || !chartOf(report, found)) return found && exploreOne(set, found.amount, found.greedy);
  const bars = costs.greedy.map((_, bar) => BigInt(costs.first + bar) * costs.step);
  const amounts = bars.map((amount) => exploredBar(set, amount));
  const notable = bars.findIndex((amount) => amount === (found?.amount ?? stuckAt));
  return { amounts, start: notable < 0 ? costs.greedy.findLastIndex((coins) => coins !== null) : notable };
}
