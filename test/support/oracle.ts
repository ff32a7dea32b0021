// Brute force from the definitions. It shares no code with the engine.

export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const gcd = (...values) => values.reduce((a, b) => (!b ? a : gcd(b, a % b)));
export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
export const numbers = (values) => values && [...values].map(Number);

/** Every payment of an amount, largest first when read from the largest coin down. */
export function* payments(coins, amount) {
  if (coins.length === 1) {
    if (amount % coins[0] === 0) yield [amount / coins[0]];
    return;
  }
  const top = coins.at(-1);
  for (let count = Math.floor(amount / top); count >= 0; count--) {
    for (const rest of payments(coins.slice(0, -1), amount - count * top)) yield [...rest, count];
  }
}

/** The greedy and the minimal payment of each amount up to `last`, or null for a gap. */
export function tables(coins, last) {
  const oneMore = (payment, i) => payment.with(i, payment[i] + 1);
  const [greedy, minimal] = [[coins.map(() => 0)], [coins.map(() => 0)]];
  for (let k = 1; k <= last; k++) {
    const usable = [...coins.keys()].filter((i) => greedy[k - coins[i]]).reverse();
    greedy[k] = usable.length > 0 ? oneMore(greedy[k - coins[usable[0]]], usable[0]) : null;
    minimal[k] = usable.map((i) => oneMore(minimal[k - coins[i]], i)).sort((a, b) => sum(a) - sum(b))[0] ?? null;
  }
  return { greedy, minimal };
}

/** The smallest counterexample. The search ends well past the paper's bound, since F < s₁·s_t. */
export function counterexample(coins) {
  const { greedy, minimal } = tables(coins, (coins[0] + 4) * coins.at(-1));
  const amount = greedy.findIndex((payment, k) => payment && sum(minimal[k]) < sum(payment));
  return amount < 0 ? null : { amount, greedy: greedy[amount], minimal: minimal[amount] };
}

export const isPayable = (coins, amount) => amount >= 0 && coins.length > 0 && !payments(coins, amount).next().done;
export const minimalGenerators = (coins) => coins.filter((coin, i) => !isPayable(coins.slice(0, i), coin));
export const gaps = (coins) => range(1, coins[0] * coins.at(-1)).filter((k) => !isPayable(coins, k));

const distance = (x, y) => Math.max(sum(x), sum(y)) - sum(x.map((count, i) => Math.min(count, y[i])));

function isConnected(vertices, joined) {
  const reached = new Set(vertices.slice(0, 1));
  for (const x of reached) for (const y of vertices) if (joined(x, y)) reached.add(y);
  return reached.size === vertices.length;
}

/** The Betti elements, the catenary degree and the tame degree of minimal generators, from every factorization. */
export function factorizationInvariants(coins) {
  const all = range(0, gaps(coins).at(-1) + 3 * coins.at(-1)).map((k) => [...payments(coins, k)]);
  const sharesCoin = (x, y) => x.some((count, i) => count > 0 && y[i] > 0);
  const detours = all.flatMap((ways) =>
    [...coins.keys()].flatMap((i) =>
      ways.map((x) => Math.min(...ways.filter((y) => y[i] > 0).map((y) => distance(x, y)))),
    ),
  );
  return {
    betti: [...all.keys()].filter((k) => !isConnected(all[k], sharesCoin)),
    catenary: range(0, 99).find((most) => all.every((ways) => isConnected(ways, (x, y) => distance(x, y) <= most))),
    tame: detours.filter(Number.isFinite).reduce((a, b) => Math.max(a, b)),
  };
}

/** Every payment that keeps to the limits, where null is no limit. */
export const paymentsWithin = (coins, limits, amount) =>
  [...payments(coins, amount)].filter((payment) => payment.every((count, i) => count <= (limits[i] ?? count)));

/** The first of the shortest payments. */
export const cheapest = (all) => all.toSorted((a, b) => sum(a) - sum(b))[0] ?? null;

export function* subsets(members, size) {
  if (size === 0) yield [];
  else
    for (const [i, first] of members.entries())
      for (const rest of subsets(members.slice(i + 1), size - 1)) yield [first, ...rest];
}

/** The paper's Algorithm 2, for a payable target. */
export function* subtractionSteps(generators, target, payable) {
  for (let index = generators.length - 1; index >= 0; index--) {
    const generator = generators[index];
    for (let count = 0n; target > 0n; count++) {
      const rest = target - generator;
      const taken = payable(rest);
      yield { index, target, generator, count, rest, taken };
      if (!taken) break;
      target = rest;
    }
  }
}

/** The payments within some limits and a range of lengths: the fewest coins first, and then the greediest. */
export const paymentsInOrder = (coins, limits, amount, { min = 0, max = Number.POSITIVE_INFINITY } = {}) =>
  paymentsWithin(coins, limits, amount)
    .filter((payment) => min <= sum(payment) && sum(payment) <= max)
    .sort((a, b) => sum(a) - sum(b));

/** For each amount up to `last`, the numbers of coins that pay it, as the bits of one integer. */
function lengthTable(coins, limits, last) {
  let lengths = range(0, last).map((amount) => (amount === 0 ? 1n : 0n));
  for (const [i, coin] of coins.entries()) {
    lengths = lengths.map((_, amount) =>
      range(0, Math.min(Math.floor(amount / coin), limits[i] ?? amount)).reduce(
        (bits, count) => bits | (lengths[amount - count * coin] << BigInt(count)),
        0n,
      ),
    );
  }
  return lengths;
}

/** The amounts from 1 to `last` that can be paid. */
export function payableAmounts(coins, limits, last, { min = 0, max = last } = {}) {
  const lengths = lengthTable(coins, limits, last);
  return range(1, last).filter((amount) => BigInt.asUintN(max + 1, lengths[amount]) >> BigInt(min) > 0n);
}

/** Tries every overpayment up to twice the square of the largest coin, which is twice the proved bound. */
export function bestExchange(coins, limits, amount) {
  const furthest = 2 * coins.at(-1) ** 2;
  const fewest = (bits) => (bits ? (bits & -bits).toString(2).length - 1 : Number.POSITIVE_INFINITY);
  const [paying, change] = [lengthTable(coins, limits, amount + furthest), lengthTable(coins, [], furthest)];
  const totals = change.map((bits, over) => fewest(bits) + fewest(paying[amount + over]));
  const over = totals.indexOf(Math.min(...totals));
  if (!Number.isFinite(totals[over])) return null;
  return { paid: cheapest(paymentsWithin(coins, limits, amount + over)), change: cheapest([...payments(coins, over)]) };
}

/** The steps between neighbouring lengths of each amount up to 4·s_t², which is far past the last new one. */
export function deltaSet(coins) {
  // Bit l of an entry says that its amount has a payment of l coins.
  const [lengths, steps] = [[1n], new Set()];
  for (let k = 1; k <= 4 * coins.at(-1) ** 2; k++) {
    lengths.push(coins.reduce((bits, coin) => bits | (lengths[k - coin] ?? 0n), 0n) << 1n);
    for (const zeros of new Set(lengths[k].toString(2).split('1').slice(1, -1))) steps.add(zeros.length + 1);
  }
  return [...steps].sort((a, b) => a - b);
}

/** Whether the trades lead from each payment to every other of its amount, and none of them can be spared. */
export function isMinimalPresentation(coins, trades) {
  const amountOf = (payment) => sum(payment.map((count, i) => count * coins[i]));
  function join(some, amount) {
    const moves = some.flatMap(([give, take]) => [
      [give, take],
      [take, give],
    ]);
    const all = [...payments(coins, amount)];
    const reached = new Map(all.slice(0, 1).map((x) => [String(x), x]));
    for (const x of reached.values()) {
      for (const [give, take] of moves.filter(([give]) => give.every((count, i) => count <= x[i]))) {
        const y = x.map((count, i) => count - give[i] + take[i]);
        reached.set(String(y), y);
      }
    }
    return reached.size === all.length;
  }
  return (
    trades.every(([x, y]) => amountOf(x) === amountOf(y) && Math.min(...x, ...y) >= 0) &&
    range(0, gaps(coins).at(-1) + 3 * coins.at(-1)).every((amount) => join(trades, amount)) &&
    trades.every(([x], i) => !join(trades.toSpliced(i, 1), amountOf(x)))
  );
}

export const patternOfPrefixes = (coins) =>
  coins.map((_, i) => (counterexample(coins.slice(0, i + 1)) ? '-' : '+')).join('');

/**
 * Every payment that is not greedy, though it is with any one coin less. Such a payment is a greedy one and one more
 * coin, and has no largest coin, so its amount is below s₁·s_t + 2·s_t.
 */
export function allSwaps(coins) {
  const { greedy } = tables(coins, (coins[0] + 4) * coins.at(-1));
  const isGreedy = (payment, amount) => String(payment) === String(greedy[amount]);
  return greedy.flatMap((to, amount) => {
    const longer = coins.flatMap((coin, i) =>
      greedy[amount - coin] ? [greedy[amount - coin].with(i, greedy[amount - coin][i] + 1)] : [],
    );
    return [...new Map(longer.map((from) => [String(from), from])).values()]
      .filter((from) => !isGreedy(from, amount))
      .filter((from) => from.every((count, i) => count === 0 || isGreedy(from.with(i, count - 1), amount - coins[i])))
      .sort(
        (a, b) =>
          sum(a) - sum(b) ||
          b[b.findLastIndex((count, i) => count !== a[i])] - a[b.findLastIndex((count, i) => count !== a[i])],
      )
      .map((from) => ({ amount, from, to }));
  });
}

/** Past s_t² every minimal payment has the largest coin, so the last s_t amounts stand for all later ones. */
export function wasteByTables(coins) {
  const top = coins.at(-1);
  const { greedy, minimal } = tables(coins, top * (top + 2));
  const wasted = greedy.map((payment, k) => payment && sum(payment) - sum(minimal[k]));
  const late = wasted.slice(-top).filter((count) => count !== null);
  const failing = late.filter(Boolean).length;
  const most = wasted.reduce((a, b) => Math.max(a, b));
  const share = [failing, late.length].map((count) => count / gcd(failing, late.length));
  return { share, most, amount: most > 0 ? wasted.indexOf(most) : null };
}

/** For each multiple of the gcd up to the target. The way back takes the target's minimal payment apart, largest coin first. */
export function tableRows(coins, target) {
  const { greedy, minimal } = tables(coins, target);
  const largestIn = (payment) => coins[payment?.findLastIndex(Boolean)] ?? null;
  const wayBack = minimal[target] ? [target] : [];
  while (wayBack.at(-1) > 0) wayBack.push(wayBack.at(-1) - largestIn(minimal[wayBack.at(-1)]));
  return [...minimal.keys()]
    .filter((amount) => amount % gcd(...coins) === 0)
    .map((amount) => ({
      amount,
      fewest: minimal[amount] && sum(minimal[amount]),
      greedy: greedy[amount] && sum(greedy[amount]),
      coin: largestIn(minimal[amount]),
      isOnWayBack: wayBack.includes(amount),
    }));
}
