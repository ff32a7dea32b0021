import { type Clock, type Known, OUT_OF_TIME, required } from '../../compute/schedule.ts';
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

export function repairJob({ set, upTo }: RepairInput, clock: Clock<RepairReport>): RepairReport {
  const verdict = clock.attempt(() => verdictOf(set.generators));
  const found = { additions: [], searchedUpTo: 0n, exhaustive: false };
  const bare: RepairReport = { set, verdict, removals: OUT_OF_TIME, prefix: OUT_OF_TIME, search: OUT_OF_TIME, found };
  if (!verdict.known) return bare;
  clock.publish(bare);
  const report = {
    ...bare,
    prefix: clock.attempt(() => longestGreedyPrefix(verdict.value), clock.remainingMs / 3),
    removals: clock.attempt(() => removals(verdict.value), clock.remainingMs / 2),
  };
  clock.publish(report);
  const search = additionSearch(verdict.value, upTo);
  return { ...report, search: clock.attempt(search.run), found: search.soFar() };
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
