// Two ways to hold some sets of amounts, each from 0 to some last one.

import { max, min } from '../arithmetic.ts';
import { BitRows } from '../bit-rows.ts';
import type { Budget } from '../budget.ts';
import { listBytes, requireMemory } from '../limits.ts';

/** The amounts from one to another, with both. */
export type Run = readonly [first: bigint, last: bigint];

export const FINDING = 'Finding all the amounts';

/** The sets are numbered. At the start, set 0 has the amount 0 and the others are empty. */
export interface AmountSets {
  /** Puts the amounts of one set, each raised by a value, into another or the same. */
  add(to: number, from: number, value: bigint): void;
  /** In ascending order, with at least one amount between each run and the next. */
  runs(set: number): Iterable<Run>;
}

/** The runs of the amounts `start` + k, for those k below `size` that pass a test. */
export function* runsWhere(size: number, passes: (k: number) => boolean, start = 0n): Generator<Run> {
  for (let k = 0; k < size; k++) {
    const first = k;
    while (k < size && passes(k)) k++;
    if (k > first) yield [start + BigInt(first), start + BigInt(k - 1)];
  }
}

/** One bit for each amount. It suits small amounts, however they are scattered. */
export function asBits(count: number, last: bigint): AmountSets {
  const rows = new BitRows(count, Number(last) + 1, FINDING);
  rows.setFirstBit(0);
  return {
    add: (to, from, value) => rows.addShifted(to, from, Number(value)),
    runs: (set) => rows.runs(set),
  };
}

/** A list of runs. It suits amounts of any size, if they are few or leave few gaps. */
export function asRuns(count: number, last: bigint, budget: Budget): AmountSets {
  const bytesEach = listBytes(3, last);
  const sets = new Array<readonly Run[]>(count).fill([]).fill([[0n, 0n]], 0, 1);
  let runsInAll = 1;
  function union(kept: readonly Run[], raised: readonly Run[], value: bigint): Run[] {
    budget.spend(0.2 + (kept.length + raised.length) / 4);
    const merged: Run[] = [];
    function add(run: Run): void {
      const before = merged.at(-1);
      if (before && run[0] <= before[1] + 1n) merged[merged.length - 1] = [before[0], max(before[1], run[1])];
      else merged.push(run);
    }
    let next = 0;
    for (const run of raised) {
      const first = run[0] + value;
      if (first > last) break;
      while (next < kept.length && kept[next][0] <= first) add(kept[next++]);
      add([first, min(run[1] + value, last)]);
    }
    while (next < kept.length) add(kept[next++]);
    return merged;
  }
  return {
    add(to, from, value): void {
      // The parts of a union live on until it is done.
      requireMemory(2 * (runsInAll + sets[to].length + sets[from].length) * bytesEach, FINDING);
      const merged = union(sets[to], sets[from], value);
      runsInAll += merged.length - sets[to].length;
      sets[to] = merged;
    },
    runs: (set) => sets[set],
  };
}
