import { divideByGcd, type Generators } from '../generators.ts';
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
