import type { Counterexample } from '../../engine/verdicts/check.ts';
import { formatAmount, type Unit } from '../../input/money/units.ts';
import type { Illustration } from '../../replies/view.ts';
import type { CostWindow } from './cost-window.ts';

const LONGEST_LABEL = 12;

export function costIllustration(
  { first, step, greedy, minimal }: CostWindow,
  unit: Unit,
  counterexample: Counterexample | null,
  range: readonly [bigint, bigint] | null | undefined,
): Illustration | null {
  const label = (index: number): string => formatAmount(BigInt(first + index) * step, unit);
  const last = greedy.length - 1;
  if (label(last).length > LONGEST_LABEL) return null;
  const indexOf = (amount: bigint): number => Number(amount / step) - first;
  const [from, to] = range ? [Math.max(0, indexOf(range[0])), Math.min(last, indexOf(range[1]))] : [1, 0];
  const smallest = counterexample && indexOf(counterexample.amount);
  const finding =
    smallest === null
      ? 'Greedy and minimal agree on all of them.'
      : `They first differ at ${label(smallest)}, where greedy uses ${greedy[smallest]} coins and the minimum is ${minimal[smallest]}.`;
  return {
    name: 'chart.png',
    alt: `Bar chart of the coins that greedy and minimal payments use, for amounts from ${label(0)} to ${label(last)}. ${finding}`,
    picture: {
      kind: 'costs',
      labels: greedy.map((_, index) => label(index)),
      offset: first,
      greedy,
      minimal,
      criticalRange: from <= to ? [from, to] : null,
      smallestCounterexample: smallest,
    },
  };
}
