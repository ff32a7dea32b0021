import { type Known, required } from '../../compute/known.ts';
import type { Scheduler } from '../../compute/scheduler.ts';
import { lazy } from '../../engine/budget.ts';
import {
  type Additions,
  additionSearch,
  type Change,
  DEFAULT_REPAIR_RANGE,
  longestGreedyPrefix,
  type Repairs,
  removals,
} from '../../engine/design/repair.ts';
import type { Generators } from '../../engine/generators.ts';
import { type Verdict, verdictOf } from '../../engine/verdicts/check.ts';
import { parseWithTarget } from '../../input/readers/amount.ts';
import { type CoinSet, parseGenerators } from '../../input/readers/set.ts';

export interface RepairInput {
  readonly set: CoinSet;
  readonly upTo: bigint;
}

export interface RepairReport {
  readonly set: CoinSet;
  readonly verdict: Known<Verdict>;
  readonly removals: Known<readonly Change[]>;
  readonly prefix: Known<Generators>;
  /** Whether the search for additions reached its end. `found` holds what it had either way. */
  readonly search: Known<void>;
  readonly found: Additions;
}

export function readRepair(generators: string, upTo: string | undefined): RepairInput {
  const set = parseGenerators(generators);
  if (upTo === undefined) return { set, upTo: DEFAULT_REPAIR_RANGE };
  // The end of the range may have more decimals than the coins, whose steps are the ones to try.
  const { target, generators: finer } = parseWithTarget(generators, upTo, '`--up-to`');
  return { set, upTo: (target * set.generators[0]) / finer[0] };
}

export function repairJob({ set, upTo }: RepairInput, scheduler: Scheduler): () => RepairReport {
  const verdict = scheduler.essential(() => verdictOf(set.generators));
  const prefix = scheduler.essential(() => longestGreedyPrefix(verdict.value), { share: 1 / 3 });
  const removed = scheduler.essential(() => removals(verdict.value), { share: 1 / 2 });
  const additions = lazy(() => additionSearch(verdict.value, upTo));
  const search = scheduler.essential(() => additions().run());
  return () => ({
    set,
    verdict: verdict.now,
    prefix: prefix.now,
    removals: removed.now,
    search: search.now,
    found: verdict.now.known ? additions().soFar() : { additions: [], searchedUpTo: 0n, exhaustive: false },
  });
}

export function repairResult(report: RepairReport): Repairs {
  const { generators, greedy } = required(report.verdict);
  required(report.search);
  return {
    generators,
    greedy,
    ...report.found,
    removals: required(report.removals),
    longestGreedyPrefix: required(report.prefix),
  };
}
