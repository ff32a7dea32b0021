/** One entry for each generator, smallest generator first. A payment has no negative entry. */
export type Vector = readonly bigint[];

export const zeros = (length: number): bigint[] => new Array<bigint>(length).fill(0n);
export const unit = (length: number, index: number): bigint[] => zeros(length).with(index, 1n);
export const negate = (x: Vector): bigint[] => x.map((entry) => -entry);
export const multiplied = (x: Vector, times: bigint): bigint[] => x.map((entry) => entry * times);
export const subtract = (x: Vector, y: Vector): bigint[] => x.map((entry, i) => entry - y[i]);
export const positivePart = (x: Vector): bigint[] => x.map((entry) => (entry > 0n ? entry : 0n));
export const negativePart = (x: Vector): bigint[] => x.map((entry) => (entry < 0n ? -entry : 0n));

/** Lengthens a vector over the smallest generators to one over all of them. */
export const padded = (x: Vector, length: number): bigint[] => [...x, ...zeros(length - x.length)];

/** x + times·y */
export function addMultiple(x: Vector, times: bigint, y: Vector): bigint[] {
  return x.map((entry, i) => (y[i] ? entry + times * y[i] : entry));
}

export function dot(x: Vector, y: Vector): bigint {
  let total = 0n;
  for (let i = 0; i < x.length; i++) total += x[i] * y[i];
  return total;
}

/** The number of coins in a payment. */
export function cost(x: Vector): bigint {
  return x.reduce((total, entry) => total + entry, 0n);
}

/** Whether x ≤ y in every entry. */
export function isBelow(x: Vector, y: Vector): boolean {
  for (let i = 0; i < x.length; i++) if (x[i] > y[i]) return false;
  return true;
}

/** Orders payments of one amount: fewer coins first, then the one that is larger from the top entry down. */
export function cheapestFirst(x: Vector, y: Vector): number {
  const extra = cost(x) - cost(y);
  if (extra !== 0n) return extra < 0n ? -1 : 1;
  const top = x.findLastIndex((entry, i) => entry !== y[i]);
  return top < 0 ? 0 : x[top] > y[top] ? -1 : 1;
}
