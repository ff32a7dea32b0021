// The amounts that a purse can pay, up to some last one.

import { msg } from '../../language/translate.ts';
import { max, min } from '../arithmetic.ts';
import { BitRows } from '../bit-rows.ts';
import { type Budget, type Contenders, firstToFinish, requireFeasible } from '../budget.ts';
import type { Generators } from '../generators.ts';
import { listBytes, requireMemory, requireTable } from '../limits.ts';
import { bundles, fewestTable, UNPAYABLE } from '../payments/till.ts';
import { type CoinRange, mostOf, type Stock } from '../stock.ts';

// Two ways to hold some sets of amounts, each from 0 to some last one.

/** The amounts from one to another, with both. */
export type Run = readonly [first: bigint, last: bigint];

const FINDING = msg('Finding all the amounts');

/** The sets are numbered. At the start, set 0 has the amount 0 and the others are empty. */
export interface AmountSets {
  /** Puts the amounts of one set, each raised by a value, into another or the same. */
  add(to: number, from: number, value: bigint): void;
  /** In ascending order, with at least one amount between each run and the next. */
  runs(set: number): Iterable<Run>;
}

/** The runs of the amounts `start` + k, for those k below `size` that pass a test. */
function* runsWhere(size: number, passes: (k: number) => boolean, start = 0n): Generator<Run> {
  for (let k = 0; k < size; k++) {
    const first = k;
    while (k < size && passes(k)) k++;
    if (k > first) yield [start + BigInt(first), start + BigInt(k - 1)];
  }
}

/** One bit for each amount. It suits small amounts, however they are scattered. */
function asBits(count: number, last: bigint): AmountSets {
  const rows = new BitRows(count, Number(last) + 1, FINDING);
  rows.setFirstBit(0);
  return {
    add: (to, from, value) => rows.addShifted(to, from, Number(value)),
    runs: (set) => rows.runs(set),
  };
}

/** A list of runs. It suits amounts of any size, if they are few or leave few gaps. */
function asRuns(count: number, last: bigint, budget: Budget): AmountSets {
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

/** The coins that there are, and how many of them one payment may have. */
export interface Purse {
  readonly coins: Generators;
  readonly stock: Stock;
  readonly range: CoinRange;
}

interface Question extends Purse {
  readonly last: bigint;
}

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

function addUp(question: Question, sets: AmountSets): Iterable<Run> {
  const { range } = question;
  const top = lastRow(range);
  for (const { count, value } of bundlesOf(question))
    for (let from = range.max === null ? top : top - count; from >= 0; from--)
      sets.add(Math.min(top, from + count), from, value);
  for (let row = Number(range.min); row < top; row++) sets.add(top, row, 0n);
  return sets.runs(top);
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
  charge(question, 0.1 + size / 15_000, BitRows.bytes(1, size + 1), budget);
  return addUp(question, asBits(lastRow(question.range) + 1, question.last));
}

export function payableByRuns(question: Question, budget: Budget): Iterable<Run> {
  charge(question, 0.1, 100, budget);
  return addUp(question, asRuns(lastRow(question.range) + 1, question.last, budget));
}

/** The stock without the limits that no payment could pass. */
const limitsOf = ({ coins, stock, range, last }: Question): Stock =>
  stock.map((limit, i) => (limit !== null && limit < min(range.max ?? last, last / coins[i]) ? limit : null));

export function payableByFewest(question: Question, budget: Budget): Iterable<Run> {
  const { coins, range, last } = question;
  const costs = fewestTable(coins, limitsOf(question), last, budget);
  const most = Number(min(range.max ?? last, last));
  return runsWhere(costs.length, (amount) => costs[amount] <= most);
}

/**
 * For a purse whose smallest coin s is unlimited. Exactly L coins pay L·s, plus any rest that at most L of the
 * differences sᵢ − s pay. So one table of the fewest differences serves every L. Its amounts are counted from min·s.
 */
export function payableByDifferences(question: Question, budget: Budget): Iterable<Run> {
  const { coins, range, last } = question;
  const [smallest, ...others] = coins;
  const start = range.min * smallest;
  if (start > last) return [];
  const size = Number(last - start) + 1;
  requireMemory(8 * size, FINDING);
  const differences = others.map((coin) => coin - smallest);
  const costs = fewestTable(differences, limitsOf(question).slice(1), last - start, budget);
  // Past the size of the table, a larger number makes no difference.
  const capped = (value: bigint): number => Number(min(value, BigInt(size)));
  const step = capped(smallest);
  const least = capped(range.min);
  const spare = capped((range.max ?? range.min + last) - range.min);
  requireTable(4 * size, FINDING);
  // With min + j coins, a rest gives the amount rest + j·s, for each j from `needed` to `spare`. Only the two ends of that
  // progression are marked, and the running sums below fill in what lies between them.
  const progressions = new Int32Array(size);
  for (let rest = 0; rest < size; rest++) {
    const needed = Math.max(0, costs[rest] - least);
    if (costs[rest] === UNPAYABLE || needed > spare) continue;
    const first = rest + needed * step;
    const afterLast = rest + (spare + 1) * step;
    if (first < size) progressions[first]++;
    if (afterLast < size) progressions[afterLast]--;
  }
  for (let k = step; k < size; k++) progressions[k] += progressions[k - step];
  return runsWhere(size, (k) => progressions[k] > 0, start);
}

const PAYABLE_METHODS: Contenders<Question, Iterable<Run>> = {
  // These three know their cost beforehand and waste nothing.
  bits: { share: 1, run: payableByBits },
  fewest: { applies: ({ range }) => range.min === 0n, share: 1, run: payableByFewest },
  differences: {
    applies: (question) => question.range.min > 0n && (limitsOf(question)[0] ?? null) === null,
    share: 1,
    run: payableByDifferences,
  },
  // It suits huge amounts, for which the others drop out.
  runs: { share: 1 / 4, run: payableByRuns },
};

/** The runs of positive amounts up to `last` that a purse can pay. See "The reach of a purse" in docs/methods.md. */
export function* payableRuns(purse: Purse, last: bigint): Generator<Run> {
  const { range } = purse;
  const coins = purse.coins.filter((_, i) => purse.stock[i] !== 0n);
  const stock = purse.stock.filter((limit) => limit !== 0n);
  if (coins.length === 0) return;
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
