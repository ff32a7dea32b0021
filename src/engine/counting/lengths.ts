import { msg } from '../../language/translate.ts';
import { min } from '../arithmetic.ts';
import { BitRows } from '../bit-rows.ts';
import { type Budget, type Contenders, firstToFinish, requireFeasible } from '../budget.ts';
import { type Generators, largest, sortedSet } from '../generators.ts';
import { listBytes, requireMemory } from '../limits.ts';
import type { Bill } from '../payments/till.ts';
import { UNLIMITED } from '../stock.ts';
import { cost } from '../vectors.ts';
import { Listing, requireListable } from './listing.ts';

const TABLE = msg('The table of lengths');

/** Bit l of a row says that its amount has a payment of l coins. Only the last s_t rows are kept. */
function lengthsByBits({ coins: generators, amount }: Bill, budget: Budget): bigint[] {
  const longest = Number(amount / generators[0]);
  const window = Number(min(amount, largest(generators))) + 1;
  requireMemory(BitRows.bytes(window, longest + 1) + 64 * longest, TABLE);
  const steps = (Number(amount) * generators.length * (1 + longest / 2000)) / 20;
  requireFeasible(steps, TABLE);
  budget.spend(steps);
  const coins = generators.map(Number);
  const last = Number(amount);
  const recent = new BitRows(window, longest + 1, TABLE);
  recent.setFirstBit(0);
  for (let k = 1; k <= last; k++) {
    recent.clear(k % window);
    for (const coin of coins) if (coin <= k) recent.addShifted(k % window, (k - coin) % window, 1);
  }
  const lengths: bigint[] = [];
  for (const [fewest, most] of recent.runs(last % window))
    for (let length = fewest; length <= most; length++) lengths.push(length);
  return lengths;
}

function lengthsByListing(bill: Bill, budget: Budget): bigint[] {
  requireListable(bill);
  const lengths = new Set<bigint>();
  const bytesEach = listBytes(2, bill.amount);
  for (const payment of new Listing(bill, budget).greediestFirst()) {
    requireMemory(lengths.add(cost(payment)).size * bytesEach, msg('The list of lengths'));
  }
  return sortedSet(lengths);
}

/** The table knows its cost beforehand and wastes nothing, so equal shares do. */
const LENGTH_METHODS: Contenders<Bill, bigint[]> = {
  table: { share: 1, run: lengthsByBits },
  listing: { share: 1, run: lengthsByListing },
};

export function lengthsOf(generators: Generators, amount: bigint): bigint[] {
  return firstToFinish(LENGTH_METHODS, { coins: generators, stock: UNLIMITED, amount }).answer;
}
