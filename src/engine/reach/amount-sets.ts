// Two ways to hold a set of amounts from 0 to some last one.

import { max, min } from '../arithmetic.ts';
import type { Budget } from '../budget.ts';
import { listBytes } from '../limits.ts';

/** The amounts from one to another, with both. */
export type Run = readonly [first: bigint, last: bigint];

export interface AmountSets<Amounts> {
  readonly none: Amounts;
  readonly zero: Amounts;
  /** The amounts of `kept`, and those of `raised` plus a value. */
  union(kept: Amounts, raised: Amounts, value: bigint): Amounts;
  bytes(amounts: Amounts): number;
  /** In ascending order, with at least one amount between each run and the next. */
  runs(amounts: Amounts): Iterable<Run>;
}

/** The runs of the amounts below `size` that pass a test. */
export function* runsWhere(size: number, passes: (amount: number) => boolean): Generator<Run> {
  for (let k = 0; k < size; k++) {
    const first = k;
    while (k < size && passes(k)) k++;
    if (k > first) yield [BigInt(first), BigInt(k - 1)];
  }
}

/** One bit for each amount. It suits small amounts, however they are scattered. */
export function asBits(last: bigint): AmountSets<bigint> {
  const size = Number(last) + 1;
  return {
    none: 0n,
    zero: 1n,
    union: (kept, raised, value) => kept | BigInt.asUintN(size, raised << value),
    bytes: () => size / 8,
    runs(bits): Iterable<Run> {
      const hex = bits.toString(16);
      const digits = Uint8Array.from({ length: hex.length }, (_, i) => Number.parseInt(hex[hex.length - 1 - i], 16));
      return runsWhere(4 * digits.length, (k) => ((digits[k >> 2] >> (k & 3)) & 1) === 1);
    },
  };
}

/** A list of runs. It suits amounts of any size, if they are few or leave few gaps. */
export function asRuns(last: bigint, budget: Budget): AmountSets<readonly Run[]> {
  const bytesEach = listBytes(3, last);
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
  return { none: [], zero: [[0n, 0n]], union, bytes: (runs) => runs.length * bytesEach, runs: (runs) => runs };
}
