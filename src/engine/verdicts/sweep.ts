import TinyQueue from 'tinyqueue';
import { msg } from '../../language/translate.ts';
import { ascending } from '../arithmetic.ts';
import type { Work } from '../budget.ts';
import { type Generators, largest } from '../generators.ts';
import { listBytes, requireMemory } from '../limits.ts';
import { type Vector, zeros } from '../vectors.ts';
import { type Failure, failureBound } from './failure.ts';

/** A payable amount, linked to the one that greedy reaches by taking its first coin. */
interface Visit {
  readonly amount: bigint;
  readonly coins: number;
  readonly first: number;
  readonly rest: Visit | null;
}

/** The next amount that a coin reaches: `visits[from]` and that coin. */
interface Cursor {
  amount: bigint;
  from: number;
  readonly coin: number;
}

function paymentOf(visit: Visit, length: number): Vector {
  const payment = zeros(length);
  for (let at = visit; at.rest; at = at.rest) payment[at.first]++;
  return payment;
}

/**
 * A witness is an amount k with G(k) > G(k − s) + 1 for a coin s, where G counts greedy's coins. This is the paper's
 * Algorithm 4 on the payable amounts alone. With many long generators those are sparse, and two payments meet after
 * about the square root of the generators' size.
 */
export function* bySweep(generators: Generators): Work<Failure | null> {
  const visits: Visit[] = [{ amount: 0n, coins: 0, first: -1, rest: null }];
  const cursors = new TinyQueue<Cursor>(
    generators.map((amount, coin) => ({ amount, from: 0, coin })),
    (a, b) => ascending(a.amount, b.amount) || b.coin - a.coin,
  );
  const bound = failureBound(generators);
  const bytesPerVisit = listBytes(2, largest(generators));
  let cheapest: Visit | null = null;
  let turns = 0;
  for (let cursor = cursors.pop(); cursor && cursor.amount <= bound; cursor = cursors.pop()) {
    const rest = visits[cursor.from];
    const way: Visit = { amount: cursor.amount, coins: rest.coins + 1, first: cursor.coin, rest };
    const latest = visits[visits.length - 1];
    // The ways to one amount arrive largest coin first, so the first is greedy's.
    if (way.amount === latest.amount) {
      if (way.coins < (cheapest ?? latest).coins) cheapest = way;
    } else if (cheapest) {
      break;
    } else {
      requireMemory(visits.push(way) * bytesPerVisit, msg('The list of payable amounts'));
    }
    cursor.amount = visits[++cursor.from].amount + generators[cursor.coin];
    cursors.push(cursor);
    if (++turns % 256 === 0) yield 100;
  }
  if (!cheapest) return null;
  const [greedy, minimal] = [visits[visits.length - 1], cheapest].map((visit) => paymentOf(visit, generators.length));
  return { amount: cheapest.amount, greedy, minimal };
}
