/**
 * The reduction of docs/methods.md: a set that is greedy exactly when the parts can pay the amount. The parts ascend,
 * and have gcd 1.
 */
export function hardSet(parts, amount) {
  const [largest, k] = [BigInt(parts.at(-1)), BigInt(amount)];
  const longDeficit = largest * (largest + 1n > k + 3n ? largest + 1n : k + 3n);
  const top = (k + 2n) * longDeficit - k;
  return [longDeficit, ...parts.map(BigInt).reverse(), 0n].map((deficit) => top - deficit);
}
