import { t } from '../../language/translate.ts';
import { ascending, bitLength } from '../arithmetic.ts';
import { type Budget, type Contenders, firstToFinish, requireFeasible } from '../budget.ts';
import { type Generators, type Integer, toAmount, toGenerators } from '../generators.ts';
import { listBytes, requireMemory } from '../limits.ts';
import { type Bill, isLimited, tillFor } from '../payments/till.ts';
import { ANY_NUMBER, type CoinRange, mostOf, type PaymentOptions, type Stock, toCoinRange, toStock } from '../stock.ts';
import { countInBins } from './by-length.ts';
import { candidateLengths } from './candidates.ts';
import { COUNTING, chargeForTable, countsUpTo, planDenumerant } from './denumerant.ts';
import { excesses } from './excess.ts';
import { Listing, requireListable } from './listing.ts';

// The count is the coefficient of x^amount in the product of (1 − x^(s·(limit + 1))) / (1 − x^s) over the coins.

export function countByTable({ coins, stock, amount }: Bill, budget: Budget): bigint {
  chargeForTable(coins, amount, budget);
  return countsUpTo(coins, stock, amount)[Number(amount)];
}

export function countByExcess(bill: Bill, budget: Budget): bigint {
  const terms = excesses(bill, null, budget);
  const waysFor = planDenumerant(bill.coins, bill.amount, terms.length, budget)();
  return terms.reduce((ways, { rest, sign }) => ways + sign * waysFor(rest), 0n);
}

/** Some of the coins, each with the most that a payment can have of it. */
interface Half {
  readonly piles: { readonly coin: bigint; readonly most: bigint }[];
  /** The number of ways to choose from the piles, which is only used to plan. */
  choices: number;
}

/** Two halves with about as many choices each. The first has the fewer. */
function halvesOf({ coins, stock, amount }: Bill): Half[] {
  const piles = coins.map((coin, i) => ({ coin, most: mostOf(coin, stock[i], amount) }));
  const halves: Half[] = [0, 1].map(() => ({ piles: [], choices: 1 }));
  for (const pile of piles.sort((a, b) => ascending(b.most, a.most))) {
    halves[0].piles.push(pile);
    halves[0].choices *= Number(pile.most) + 1;
    if (halves[0].choices > halves[1].choices) halves.reverse();
  }
  return halves;
}

/** Visits what is left of an amount after each choice from the piles, as long as that is not negative. */
function eachRest({ piles }: Half, amount: bigint, visit: (rest: bigint) => void): void {
  function choose(i: number, rest: bigint): void {
    if (i === piles.length) visit(rest);
    else for (let taken = 0n; taken <= piles[i].most && rest >= 0n; taken++, rest -= piles[i].coin) choose(i + 1, rest);
  }
  choose(0, amount);
}

/** Tallies what one half of the coins can pay, and looks up each rest that the other half leaves (Horowitz and Sahni, 1974). */
export function countByMeeting(bill: Bill, budget: Budget): bigint {
  const { amount } = bill;
  const [tallied, other] = halvesOf(bill);
  requireMemory(listBytes(2 * tallied.choices, amount), COUNTING);
  const steps = (tallied.choices + other.choices) * (0.5 + bitLength(amount) / 500);
  requireFeasible(steps, COUNTING);
  budget.spend(steps);
  // The keys are texts, since V8 hashes a `bigint` by its lowest 64 bits alone.
  const tally = new Map<string, bigint>();
  eachRest(tallied, amount, (rest) => {
    const paid = (amount - rest).toString(32);
    tally.set(paid, (tally.get(paid) ?? 0n) + 1n);
  });
  let ways = 0n;
  eachRest(other, amount, (rest) => {
    ways += tally.get(rest.toString(32)) ?? 0n;
  });
  return ways;
}

export function countByListing(bill: Bill, budget: Budget): bigint {
  requireListable(bill);
  let count = 0n;
  for (const _ of new Listing(bill, budget).greediestFirst()) count++;
  return count;
}

/**
 * They suit a small amount, few limits, a small stock and few payments. Without limits, listing wins quickly or not at all.
 * With them it is often the only way, and it drops out at once if the payments are many.
 */
const COUNT_METHODS: Contenders<Bill, bigint> = {
  table: { applies: isLimited, share: 1, run: countByTable },
  inclusionExclusion: { share: 1, run: countByExcess },
  meeting: { applies: isLimited, share: 4, run: countByMeeting },
  listing: { share: (bill) => (isLimited(bill) ? 4 : 1 / 8), run: countByListing },
};

/**
 * The number of payments of an amount, which is Sylvester's denumerant, here within a stock and a range of lengths. See
 * "Counting them" in docs/methods.md.
 */
export function waysToPay(generators: Generators, stock: Stock, amount: bigint, range: CoinRange = ANY_NUMBER): bigint {
  if (amount === 0n) return range.min === 0n ? 1n : 0n;
  const till = tillFor(generators, stock, amount);
  if (!till) return 0n;
  const [asked, all] = [range, ANY_NUMBER].map((one) => candidateLengths(till, one));
  if (asked.low > asked.high) return 0n;
  if (asked.low === all.low && asked.high === all.high) return firstToFinish(COUNT_METHODS, till).answer;
  return countInBins({ ...till, edges: [asked.low - 1n, asked.high] })[0];
}

/**
 * The number of ways to pay an amount with the coins as given. Their order does not count.
 *
 * @example
 * countPayments([1, 5, 10, 25, 50], 100); // 292n
 * countPayments([1, 5, 10, 25, 50], 100, { coins: { min: 50, max: 50 } }); // 2n
 */
export function countPayments(
  generators: readonly Integer[],
  target: Integer,
  options?: PaymentOptions | null,
): bigint {
  const coins = toGenerators(generators);
  return waysToPay(coins, toStock(coins, options?.stock), toAmount(target, t`The target`), toCoinRange(options?.coins));
}
