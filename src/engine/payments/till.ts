import { msg } from '../../language/translate.ts';
import { bitLength, min } from '../arithmetic.ts';
import type { Budget } from '../budget.ts';
import { divideByGcd, type Generators } from '../generators.ts';
import { requireMemory, requireTable } from '../limits.ts';
import { mostOf, type Stock } from '../stock.ts';
import { type Vector, zeros } from '../vectors.ts';

/** An amount, and what there is to pay it with. */
export interface Bill {
  readonly coins: Generators;
  readonly stock: Stock;
  readonly amount: bigint;
}

/** A bill in lowest terms, with only the coins and the limits that its amount can reach. */
export interface Till extends Bill {
  /** Where each coin stood among the generators. */
  readonly places: readonly number[];
}

/** Null if the coins that are left plainly cannot pay the amount, which must not be zero. */
export function tillFor(generators: Generators, stock: Stock, amount: bigint): Till | null {
  const most = generators.map((coin, i) => mostOf(coin, stock[i], amount));
  const places = [...generators.keys()].filter((i) => most[i] > 0n);
  if (places.length === 0 || places.reduce((worth, i) => worth + most[i] * generators[i], 0n) < amount) return null;
  const { divisor, coprime } = divideByGcd(places.map((i) => generators[i]));
  if (amount % divisor !== 0n) return null;
  return {
    coins: coprime,
    stock: places.map((i) => (most[i] < amount / generators[i] ? most[i] : null)),
    amount: amount / divisor,
    places,
  };
}

export const isLimited = ({ stock }: Pick<Till, 'stock'>): boolean => stock.some((limit) => limit !== null);

/** Puts the counts of a till's coins back among all the generators. */
export function amongAll(generators: Generators, { places }: Till, counts: Vector): Vector {
  const payment = zeros(generators.length);
  for (const [i, place] of places.entries()) payment[place] = counts[i];
  return payment;
}

/** Pays from the till that suits the amount. */
export function payFrom(
  generators: Generators,
  stock: Stock,
  amount: bigint,
  solve: (till: Till) => Vector | null,
): Vector | null {
  if (amount === 0n) return zeros(generators.length);
  const till = tillFor(generators, stock, amount);
  const counts = till && solve(till);
  return counts && amongAll(generators, till, counts);
}

/** Above every cost that fits the memory, and still an int32 when such a cost is added. */
export const UNPAYABLE: number = 2 ** 30;
const TABLE = msg('A table of all amounts');

/** Bundles of 1, 2, 4, … coins. Each taken or not, they make every count up to `most`. */
export function* bundles(most: bigint): Generator<bigint> {
  for (let left = most, power = 1n; left > 0n; left -= power, power *= 2n) yield min(power, left);
}

function addCoin(costs: Int32Array, coin: bigint, limit: Stock[number] = null): Int32Array {
  if (limit === null) {
    for (let value = Number(coin), k = value; k < costs.length; k++)
      costs[k] = Math.min(costs[k], costs[k - value] + 1);
    return costs;
  }
  for (const bundle of bundles(mostOf(coin, limit, BigInt(costs.length - 1)))) {
    const count = Number(bundle);
    const value = Number(bundle * coin);
    for (let k = costs.length - 1; k >= value; k--) costs[k] = Math.min(costs[k], costs[k - value] + count);
  }
  return costs;
}

/** The table for no coins at all. The cost of adding these to it, and of keeping some copies, is charged first. */
function emptyCosts(coins: Generators, stock: Stock, last: bigint, copies: number, budget: Budget): Int32Array {
  const size = Number(last) + 1;
  requireMemory(4 * size * copies, TABLE);
  const passes = coins.reduce((sum, coin, i) => sum + 1 + bitLength(mostOf(coin, stock[i] ?? 1n, last)), 0);
  budget.spend((size * passes) / 500);
  requireTable(4 * size * copies, TABLE);
  return new Int32Array(size).fill(UNPAYABLE, 1);
}

/** The fewest coins that pay each amount up to `last`. */
export function fewestTable(coins: Generators, stock: Stock, last: bigint, budget: Budget): Int32Array {
  const costs = emptyCosts(coins, stock, last, 1, budget);
  for (const [i, coin] of coins.entries()) addCoin(costs, coin, stock[i]);
  return costs;
}

/** For each i, the same with only the first i coins. */
function costLayers(coins: Generators, stock: Stock, last: bigint, budget: Budget): Int32Array[] {
  const layers = [emptyCosts(coins, stock, last, coins.length + 1, budget)];
  for (const [i, coin] of coins.entries()) layers.push(addCoin(layers[i].slice(), coin, stock[i]));
  return layers;
}

/** From the largest coin down, as many as leave a rest that can be paid, or that is on a cheapest way. */
export function payByTable({ coins, stock, amount }: Till, goal: 'greedy' | 'minimal', budget: Budget): Vector | null {
  const layers = costLayers(coins, stock, amount, budget);
  let rest = Number(amount);
  if (layers[coins.length][rest] === UNPAYABLE) return null;
  const payment = coins.map(() => 0n);
  for (let i = coins.length - 1; i >= 0; i--) {
    const coin = Number(coins[i]);
    const fewest = layers[i + 1][rest];
    const serves = (count: number): boolean => {
      const others = layers[i][rest - count * coin];
      return goal === 'greedy' ? others !== UNPAYABLE : others + count === fewest;
    };
    let count = Number(mostOf(coins[i], stock[i], BigInt(rest)));
    while (!serves(count)) count--;
    payment[i] = BigInt(count);
    rest -= count * coin;
  }
  return payment;
}
