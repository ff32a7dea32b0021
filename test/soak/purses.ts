// The ways to pay, what a purse can reach, and paying with change.

import { Budget } from '../../src/engine/budget.ts';
import { binsByListing, binsByPartialFractions, binsByTable } from '../../src/engine/counting/by-length.ts';
import { paymentsOf } from '../../src/engine/counting/listing.ts';
import { overpaymentByRests, overpaymentBySlicing, overpaymentByTables } from '../../src/engine/payments/exchange.ts';
import { payableByBits, payableByDifferences, payableByFewest, payableByRuns } from '../../src/engine/reach/payable.ts';
import { gapsOf } from '../../src/engine/reach/reach.ts';
import { cheapestFirst, cost, dot } from '../../src/engine/vectors.ts';
import { countPayments, exchange, payments, reach, represent } from '../../src/index.ts';
import { bestExchange, gcd, payableAmounts, paymentsInOrder, range, sum } from '../support/oracle.ts';
import { coprime } from './shapes.ts';

const big = (values) => values.map((value) => (value === null ? null : BigInt(value)));
const toRange = ({ min = 0, max }) => ({ min: BigInt(min), max: max === undefined ? null : BigInt(max) });

function take(items, count) {
  const taken = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

/** The coins may share a factor, and the stock may have none of some. */
function purse(d, largest, mostCoins) {
  const factor = d.pick([1, 1, 1, 2, 3]);
  const values = d.list(1, 5, () => factor * d.int(1, Math.floor(largest / factor)));
  const coins = [...new Set(values)].sort((a, b) => a - b);
  const unlimited = d.pick([0, 1, 4]);
  const limits = coins.map(() => (d.int(1, 4) <= unlimited ? null : d.int(0, 7)));
  const [min, max] = [d.int(0, mostCoins), d.int(0, mostCoins)].sort((a, b) => a - b);
  return { coins, limits, lengths: d.pick([{}, { min }, { max }, { min, max }, { min, max: min }]) };
}

const optionsOf = ({ coins, limits, lengths }) => ({
  stock: coins.flatMap((coin, i) => (limits[i] === null ? [] : [[coin, limits[i]]])),
  coins: lengths,
});

export const ways = {
  draw: (d) => ({ ...purse(d, d.pick([9, 25]), 16), amount: d.int(0, 70), edges: d.list(2, 5, () => d.int(-1, 25)) }),
  check(input, judge) {
    const { coins, limits, lengths, amount } = input;
    const all = paymentsInOrder(coins, limits, amount, lengths);
    judge.same('payments', () => [...payments(coins, amount, optionsOf(input))], all);
    judge.same('countPayments by length', () => countPayments(coins, amount, optionsOf(input)), all.length);
    const bill = { coins: big(coins), stock: big(limits), amount: BigInt(amount) };
    judge.same(
      'payments from the longest',
      () => [...paymentsOf(bill.coins, bill.stock, bill.amount, toRange(lengths), 'most')],
      all.toSorted((a, b) => sum(b) - sum(a)),
    );
    const edges = [...new Set([...input.edges, 26])].sort((a, b) => a - b);
    const bins = edges
      .slice(1)
      .map((max, i) => paymentsInOrder(coins, limits, amount, { min: edges[i] + 1, max }).length);
    for (const count of [binsByPartialFractions, binsByTable, binsByListing])
      judge.same(count.name, () => count({ ...bill, edges: big(edges) }, new Budget()), bins);
  },
};

/** Payments here lie far apart, so the listing must leap. It is held to the count, which lists nothing. */
export const hugeWays = {
  draw(d) {
    const coins = coprime(d.list(3, 4, () => d.digits(3, d.pick([3, 4]))));
    const most = d.pick([30, 300, 3000]);
    const counts = coins.map(() => d.big(0, most));
    return { coins, counts, stock: d.pick([[], [[coins[0], counts[0] + d.big(0, 50)]]]), spread: d.big(0, 40) };
  },
  check({ coins, counts, stock, spread }, judge) {
    const amount = dot(counts, coins);
    const [first] = payments(coins, amount, { stock });
    judge.same('the first payment', () => first, represent(coins, amount, { stock }).minimal);
    const options = { stock, coins: { min: cost(counts), max: cost(counts) + spread } };
    const listed = take(payments(coins, amount, options), 300);
    const isSound = (payment, i) =>
      dot(payment, coins) === amount && (i === 0 || cheapestFirst(listed[i - 1], payment) < 0);
    judge.same('far payments are in order', () => listed.every(isSound), true);
    const bill = { coins, stock: stock.map(([, count]) => count), amount };
    const edges = [options.coins.min - 1n, listed.length < 300 ? options.coins.max : cost(listed[299]) - 1n];
    const shorter = listed.filter((payment) => cost(payment) <= edges[1]).length;
    judge.same('far payments are all listed', () => binsByPartialFractions({ ...bill, edges }, new Budget()), [
      shorter,
    ]);
  },
};

const amountsIn = (runs) => [...runs].flatMap(([first, last]) => range(Number(first), Number(last)));

export const reaches = {
  draw: (d) => purse(d, d.pick([6, 14]), 7),
  check(input, judge) {
    const { coins, limits, lengths } = input;
    // No finite purse here is worth as much, and all gaps that have an end have ended long before.
    const last = 600;
    const [payable, divisor] = [payableAmounts(coins, limits, last, lengths), gcd(...coins)];
    const isPayable = new Set(payable);
    const missing = range(1, last).filter((amount) => amount % divisor === 0 && !isPayable.has(amount));
    const isEndless = payable.at(-1) > last - 20;
    judge.same('reach', () => reach(coins, optionsOf(input)), {
      count: isEndless ? null : payable.length,
      largest: isEndless ? null : (payable.at(-1) ?? 0),
      firstMissing: missing[0] ?? null,
    });
    const question = { coins: big(coins), stock: big(limits), range: toRange(lengths), last: 150n };
    const early = payable.filter((amount) => amount <= 150);
    const others = [!lengths.min && payableByFewest, limits[0] === null && payableByDifferences].filter(Boolean);
    for (const find of [payableByBits, payableByRuns, ...others])
      judge.same(find.name, () => amountsIn(find(question, new Budget())).filter(Boolean), early);
    if (!isEndless || divisor > 1) return;
    const gaps = gapsOf(question);
    const expected = missing.at(-1) > last - 20 ? null : [missing.at(-1) ?? 0, missing.length];
    judge.same('gapsOf', () => gaps && [gaps.largest, gaps.count()], expected);
  },
};

export const exchanges = {
  draw(d) {
    const drawn = purse(d, d.pick([7, 14]), 0);
    return { ...drawn, amount: d.int(0, drawn.coins.length > 3 ? 60 : d.pick([30, 250])) };
  },
  check(input, judge) {
    const { coins, limits, amount } = input;
    const best = bestExchange(coins, limits, amount);
    judge.same('exchange', () => exchange(coins, amount, optionsOf(input)), best);
    const worth = sum(coins.map((coin, i) => coin * (limits[i] ?? amount)));
    if (coins.length < 2 || gcd(...coins) > 1 || worth < amount) return;
    const bill = { coins: big(coins), stock: big(limits), amount: BigInt(amount) };
    const overpaid = best && dot(big(best.change), bill.coins);
    for (const find of [overpaymentByTables, overpaymentByRests, overpaymentBySlicing])
      judge.same(find.name, () => find(bill, new Budget()), overpaid);
  },
};
