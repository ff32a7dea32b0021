// For three generators, take the amounts by which two trades change the length, and run Euclid's algorithm on them by
// subtraction. The numbers that it meets are the delta set (García-Sánchez, Llena and Moscariello, arXiv:1504.02116 and
// arXiv:1701.00988).

import { abs, ascending, ceilDiv, floorDiv, max, min, roundDiv } from '../arithmetic.ts';
import { listBytes, requireMemory } from '../limits.ts';
import { cost, negate, subtract, type Vector } from '../vectors.ts';
import type { Trade } from './betti.ts';

/**
 * A symmetric semigroup has one trade between two of its coins, and one of the third coin for those two. The second can be
 * combined with the first in several ways, and the way that changes the length least is the one that counts.
 */
function changesWhenSymmetric(relations: readonly Vector[]): bigint[] {
  const [within, across] = relations[0].includes(0n) ? relations : relations.toReversed();
  const third = within.indexOf(0n);
  const [smaller, larger] = [0, 1, 2].filter((i) => i !== third);
  const step = cost(within) > 0n ? within : negate(within);
  const start = across[third] > 0n ? across : negate(across);
  const [fewest, most] = [ceilDiv(start[larger], -step[larger]), floorDiv(-start[smaller], step[smaller])];
  const times = max(fewest, min(most, roundDiv(-cost(start), cost(step))));
  return [cost(step), abs(cost(start) + times * cost(step))];
}

export function deltaSetOfTriple(presentation: readonly Trade[]): bigint[] {
  const relations = presentation.map(([x, y]) => subtract(x, y));
  const changes = relations.length === 2 ? changesWhenSymmetric(relations) : relations.map((one) => abs(cost(one)));
  let [small, large] = changes.sort(ascending).slice(-2);
  const descending: bigint[] = [];
  for (; small > 0n; [small, large] = [large % small, small]) {
    requireMemory(listBytes(BigInt(descending.length) + large / small, large), 'The delta set');
    for (let step = large; step > small; step -= small) descending.push(step);
  }
  return [large, ...descending.reverse()];
}
