import { type Clock, type Known, OUT_OF_TIME } from '../compute/clock.ts';
import { min } from '../engine/arithmetic.ts';
import { type Verdict, verdictOf } from '../engine/check.ts';
import type { Generators } from '../engine/generators.ts';
import { addition, type Change, DEFAULT_REPAIR_RANGE, longestGreedyPrefix, removals } from '../engine/repair.ts';
import type { CoinSet } from '../input/parse.ts';

export interface RepairInput {
  readonly set: CoinSet;
  readonly upTo?: bigint;
}

export interface RepairReport {
  readonly set: CoinSet;
  readonly verdict: Known<Verdict>;
  readonly removals: Known<readonly Change[]>;
  readonly prefix: Known<Generators>;
  readonly additions: readonly Change[];
  readonly searchedUpTo: bigint;
}

export function repairJob({ set, upTo = DEFAULT_REPAIR_RANGE }: RepairInput, clock: Clock<RepairReport>): RepairReport {
  const { generators } = set;
  const verdict = clock.attempt(() => verdictOf(generators));
  const bare: RepairReport = {
    set,
    verdict,
    removals: OUT_OF_TIME,
    prefix: OUT_OF_TIME,
    additions: [],
    searchedUpTo: 0n,
  };
  if (!verdict.known || verdict.value.greedy) return bare;
  clock.publish(bare);
  const report = {
    ...bare,
    prefix: clock.attempt(() => longestGreedyPrefix(generators), clock.remainingMs / 3),
    removals: clock.attempt(() => removals(generators), clock.remainingMs / 2),
  };
  clock.publish(report);

  const last = min(upTo, verdict.value.counterexample.amount);
  const found: Change[] = [];
  let searchedUpTo = 0n;
  clock.attempt(() => {
    for (; searchedUpTo < last; searchedUpTo++) {
      const change = addition(generators, searchedUpTo + 1n);
      if (change) found.push(change);
    }
  });
  return { ...report, additions: found.filter(({ coin }) => coin <= searchedUpTo), searchedUpTo };
}
