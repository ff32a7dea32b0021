import { min } from '../arithmetic.ts';
import { type Budget, requireFeasible } from '../budget.ts';
import { type Generators, largest, sortedSet } from '../generators.ts';
import { listBytes, requireMemory } from '../limits.ts';
import type { Bill } from '../payments/till.ts';
import { type Contenders, firstToFinish } from '../race.ts';
import { UNLIMITED } from '../stock.ts';
import { cost, zeros } from '../vectors.ts';
import { requireListable } from './estimate.ts';
import { Listing } from './listing.ts';

/** Bit l of an entry says that its amount has a payment of l coins. Only the last s_t entries are kept. */
function lengthsByBits({ coins: generators, amount }: Bill, budget: Budget): bigint[] {
  const longest = Number(amount / generators[0]);
  const window = Number(min(amount, largest(generators))) + 1;
  requireMemory(window * (32 + longest / 8) + 64 * longest, 'The table of lengths');
  const steps = (Number(amount) * generators.length * (1 + longest / 2000)) / 20;
  requireFeasible(steps, 'The table of lengths');
  budget.spend(steps);
  const coins = generators.map(Number);
  const recent = zeros(window).with(0, 1n);
  for (let k = 1; k <= amount; k++) {
    recent[k % window] =
      coins.reduce((bits, coin) => (coin <= k ? bits | recent[(k - coin) % window] : bits), 0n) << 1n;
  }
  const bits = [...recent[Number(amount) % window].toString(2)].reverse();
  return bits.flatMap((bit, length) => (bit === '1' ? [BigInt(length)] : []));
}

function lengthsByListing(bill: Bill, budget: Budget): bigint[] {
  requireListable(bill);
  const lengths = new Set<bigint>();
  const bytesEach = listBytes(2, bill.amount);
  for (const payment of new Listing(bill, budget).greediestFirst()) {
    requireMemory(lengths.add(cost(payment)).size * bytesEach, 'The list of lengths');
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
