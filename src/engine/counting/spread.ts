import { ceilDiv, min } from '../arithmetic.ts';
import { ANY_NUMBER } from '../coin-range.ts';
import type { Till } from '../payments/till.ts';
import { countInBins } from './by-length.ts';
import { candidateLengths } from './candidates.ts';

/** How many payments take each number of coins. */
export interface Spread {
  /** The first count is of the payments with `fewest` to `fewest + width − 1` coins, and so on. */
  readonly fewest: bigint;
  readonly width: bigint;
  readonly counts: readonly bigint[];
  /** Whether one count can be of payments with different numbers of coins. */
  readonly isGrouped: boolean;
}

/** `fewest` and `most` are the lengths of the shortest payment and the longest. */
export function spreadOf(till: Till, fewest: bigint, most: bigint, mostBins: bigint): Spread {
  const { step } = candidateLengths(till, ANY_NUMBER);
  const width = step * ceilDiv((most - fewest) / step + 1n, mostBins);
  const edges = Array.from({ length: Number((most - fewest) / width) + 2 }, (_, bin) =>
    min(fewest + BigInt(bin) * width - 1n, most),
  );
  return { fewest, width, counts: countInBins({ ...till, edges }), isGrouped: width > step };
}
