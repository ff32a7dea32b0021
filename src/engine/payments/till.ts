import { divideByGcd, type Generators } from '../generators.ts';
import { mostOf, type Stock } from '../stock.ts';
import { type Vector, zeros } from '../vectors.ts';

/** The part of a stock that matters to one amount, in lowest terms. */
export interface Till {
  readonly coins: Generators;
  /** Only the limits that the amount can reach. */
  readonly stock: Stock;
  readonly amount: bigint;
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

/** Pays from the till, and puts the counts back among all the generators. */
export function payFrom(
  generators: Generators,
  stock: Stock,
  amount: bigint,
  solve: (till: Till) => Vector | null,
): Vector | null {
  const payment = zeros(generators.length);
  if (amount === 0n) return payment;
  const till = tillFor(generators, stock, amount);
  const counts = till && solve(till);
  if (!counts) return null;
  for (const [i, place] of till.places.entries()) payment[place] = counts[i];
  return payment;
}
