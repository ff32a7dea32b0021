// The amounts that a purse can pay, up to some last one.

import { min } from '../arithmetic.ts';
import { type Budget, requireFeasible } from '../budget.ts';
import type { CoinRange } from '../coin-range.ts';
import type { Generators } from '../generators.ts';
import { requireMemory } from '../limits.ts';
import { bundles, fewestTable } from '../payments/stock-table.ts';
import { type Contenders, firstToFinish } from '../race.ts';
import { mostOf, type Stock } from '../stock.ts';
import { type AmountSets, asBits, asRuns, type Run, runsWhere } from './amount-sets.ts';

/** The coins that there are, and how many of them one payment may have. */
export interface Purse {
  readonly coins: Generators;
  readonly stock: Stock;
  readonly range: CoinRange;
}

interface Question extends Purse {
  readonly last: bigint;
}

const FINDING = 'Finding all the amounts';

/** One set is kept for each number of coins up to this. With no `max`, the last set is for that many or more. */
const lastRow = ({ min, max }: CoinRange): number => Number(max ?? min);

function bundlesOf({ coins, stock, range, last }: Question): { count: number; value: bigint }[] {
  return coins.flatMap((coin, i) =>
    Array.from(bundles(min(mostOf(coin, stock[i], last), range.max ?? last)), (count) => ({
      // A count is only compared with a row, so rounding one past 2⁵³ is harmless.
      count: Number(count),
      value: count * coin,
    })),
  );
}

function addUp<Amounts>(question: Question, sets: AmountSets<Amounts>): Iterable<Run> {
  const { range } = question;
  const top = lastRow(range);
  const rows = new Array<Amounts>(top + 1).fill(sets.none).fill(sets.zero, 0, 1);
  for (const { count, value } of bundlesOf(question)) {
    // A union may double a set, and its parts live on until it is done.
    requireMemory(4 * rows.reduce((bytes, row) => bytes + sets.bytes(row), 0), FINDING);
    for (let from = range.max === null ? top : top - count; from >= 0; from--) {
      const to = Math.min(top, from + count);
      rows[to] = sets.union(rows[to], rows[from], value);
    }
  }
  return sets.runs(rows.slice(Number(range.min)).reduce((all, row) => sets.union(all, row, 0n)));
}

/** Spends what is known beforehand: some steps for each union, and some bytes for each row. */
function charge(question: Question, stepsEach: number, bytesEach: number, budget: Budget): void {
  const rows = lastRow(question.range) + 1;
  requireMemory(rows * bytesEach, FINDING);
  const steps = rows * (bundlesOf(question).length + 1) * stepsEach;
  requireFeasible(steps, FINDING);
  budget.spend(steps);
}

export function payableByBits(question: Question, budget: Budget): Iterable<Run> {
  const size = Number(question.last);
  // Reading the runs from the bits takes a byte for each amount.
  requireMemory(size, FINDING);
  charge(question, 0.2 + size / 5000, 32 + size / 2, budget);
  budget.spend(size / 50);
  return addUp(question, asBits(question.last));
}

export function payableByRuns(question: Question, budget: Budget): Iterable<Run> {
  charge(question, 0.1, 100, budget);
  return addUp(question, asRuns(question.last, budget));
}

export function payableByFewest({ coins, stock, range, last }: Question, budget: Budget): Iterable<Run> {
  const limits = stock.map((limit) => (limit !== null && limit < (range.max ?? last) ? limit : null));
  const costs = fewestTable(coins, limits, last, budget);
  const most = Number(min(range.max ?? last, last));
  return runsWhere(costs.length, (amount) => costs[amount] <= most);
}

const PAYABLE_METHODS: Contenders<Question, Iterable<Run>> = {
  // These two know their cost beforehand and waste nothing.
  bits: { share: 1, run: payableByBits },
  fewest: { applies: ({ range }) => range.min === 0n, share: 1, run: payableByFewest },
  // It suits huge amounts, for which the other two drop out.
  runs: { share: 1 / 4, run: payableByRuns },
};

/** The runs of positive amounts up to `last` that a purse can pay. */
export function* payableRuns({ coins, stock, range }: Purse, last: bigint): Generator<Run> {
  // A limit that no payment of these amounts can pass only makes work, and a positive amount takes a coin anyway.
  const longest = min(
    last / coins[0],
    coins.reduce((sum, coin, i) => sum + mostOf(coin, stock[i], last), 0n),
  );
  if (range.min > longest) return;
  const limits = {
    min: range.min > 1n ? range.min : 0n,
    max: range.max !== null && range.max < longest ? range.max : null,
  };
  for (const [first, end] of firstToFinish(PAYABLE_METHODS, { coins, stock, range: limits, last }).answer)
    if (end > 0n) yield [first || 1n, end];
}
