// Counts payments by their length, which is their number of coins.

import { abs, ceilDiv, max, min } from '../arithmetic.ts';
import { type Budget, type Contenders, firstToFinish } from '../budget.ts';
import { largest } from '../generators.ts';
import type { Bill, Till } from '../payments/till.ts';
import { ANY_NUMBER } from '../stock.ts';
import { cost, zeros } from '../vectors.ts';
import { candidateLengths } from './candidates.ts';
import { chargeForTable, planDenumerant } from './denumerant.ts';
import { type Excess, excesses } from './excess.ts';
import { Listing, requireListable } from './listing.ts';

/** Asks how many payments have more coins than each of some ascending edges, but no more than the next. */
export interface Bins extends Bill {
  readonly edges: readonly bigint[];
}

function addToBin(counts: bigint[], edges: readonly bigint[], length: bigint, ways: bigint): void {
  const bin = edges.findIndex((edge) => length <= edge) - 1;
  if (bin >= 0) counts[bin] += ways;
}

/** One of the counts in the sum for an edge: that of an amount, in the distances from some coin. */
interface Summand {
  readonly left: bigint;
  readonly edge: number;
  readonly sign: bigint;
}

/** `offset` is the sum of the distances from the coin to the smaller ones. */
function* summands(
  terms: readonly Excess[],
  edges: readonly bigint[],
  coin: bigint,
  offset: bigint,
): Generator<Summand> {
  for (const { rest, taken, sign } of terms) {
    for (const [edge, length] of edges.entries()) {
      const left = rest - (length - taken) * coin - offset;
      if (length >= taken && left >= 0n) yield { left, edge, sign };
    }
  }
}

/**
 * With a coin of value 0 to fill up, a payment of at most L coins has exactly L. Partial fractions then give their
 * number as an alternating sum, over each coin s, of the ways to pay what L·s leaves in the distances from s to the other
 * coins. So no table needs a second dimension. See docs/methods.md.
 */
export function binsByPartialFractions(bins: Bins, budget: Budget): bigint[] {
  const { coins, amount, edges } = bins;
  const terms = excesses(bins, largest(edges), budget);
  const values = [0n, ...coins];
  const plans = values.flatMap((coin, i) => {
    const distances = values.toSpliced(i, 1).map((other) => abs(other - coin));
    const offset = cost(distances.slice(0, i));
    if (offset > amount) return [];
    budget.spend((terms.length * edges.length) / 4);
    let last = 0n;
    let questions = 0;
    for (const { left } of summands(terms, edges, coin, offset)) [last, questions] = [max(last, left), questions + 1];
    return { coin, offset, parity: i % 2 === 0 ? 1n : -1n, plan: planDenumerant(distances, last, questions, budget) };
  });
  const atMost = zeros(edges.length);
  for (const { coin, offset, parity, plan } of plans) {
    const waysFor = plan();
    for (const { left, edge, sign } of summands(terms, edges, coin, offset))
      atMost[edge] += parity * sign * waysFor(left);
  }
  return atMost.slice(1).map((ways, bin) => ways - atMost[bin]);
}

/** A row for each length, with the ways to pay each amount. It suits many small coins, with a few of each. */
export function binsByTable({ coins, stock, amount, edges }: Bins, budget: Budget): bigint[] {
  const size = Number(amount) + 1;
  const lengths = Number(largest(edges)) + 1;
  chargeForTable(coins, (amount + 1n) * (largest(edges) + 1n), budget);
  const rows = Array.from({ length: lengths }, () => zeros(size));
  rows[0][0] = 1n;
  for (const [i, coin] of coins.map(Number).entries()) {
    const tooMany = Number(stock[i] ?? amount) + 1;
    for (let n = 1; n < lengths; n++) for (let k = coin; k < size; k++) rows[n][k] += rows[n - 1][k - coin];
    for (let n = lengths - 1; n >= tooMany; n--)
      for (let k = tooMany * coin; k < size; k++) rows[n][k] -= rows[n - tooMany][k - tooMany * coin];
  }
  const counts = zeros(edges.length - 1);
  for (const [length, row] of rows.entries()) addToBin(counts, edges, BigInt(length), row[size - 1]);
  return counts;
}

export function binsByListing(bins: Bins, budget: Budget): bigint[] {
  const { edges } = bins;
  const range = { min: edges[0] + 1n, max: largest(edges) };
  requireListable(bins, range);
  const counts = zeros(edges.length - 1);
  for (const payment of new Listing(bins, budget).byLength(range)) addToBin(counts, edges, cost(payment), 1n);
  return counts;
}

/** They suit few limits, a small amount and few payments. Listing wins quickly or not at all. */
const BIN_METHODS: Contenders<Bins, bigint[]> = {
  partialFractions: { share: 1, run: binsByPartialFractions },
  table: { share: 1, run: binsByTable },
  listing: { share: 1 / 8, run: binsByListing },
};

export const countInBins = (bins: Bins): bigint[] => firstToFinish(BIN_METHODS, bins).answer;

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
