import { valueIfKnown } from '../../compute/scheduler.ts';
import { classicalGreedy } from '../../engine/greedy-steps.ts';
import type { Counterexample } from '../../engine/verdicts/check.ts';
import { formatAmount, type Unit } from '../../input/money/units.ts';
import { coinIllustration, paymentRow, stuckRow } from '../../replies/coin-illustration.ts';
import type { Illustration } from '../../replies/view.ts';
import type { CostWindow } from './cost-window.ts';
import type { CheckReport } from './job.ts';

const LONGEST_LABEL = 12;

function captionOf({ isWhole, first }: CostWindow, fails: boolean): string {
  if (isWhole) return 'Larger amounts are left out: none can be the first to fail.';
  if (fails) return 'Not all amounts fit, so these lead up to the first failure.';
  return `Not all amounts fit, so these ${first === 0 ? 'are the smallest' : 'end the critical range'}.`;
}

function costIllustration(
  window: CostWindow,
  unit: Unit,
  counterexample: Counterexample | null,
  range: readonly [bigint, bigint] | null | undefined,
): Illustration | null {
  const { first, step, greedy, minimal } = window;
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
  const caption = captionOf(window, counterexample !== null);
  return {
    name: 'chart.png',
    alt: `Bar chart of the coins that greedy and minimal payments use, for amounts from ${label(0)} to ${label(last)}. ${finding} ${greedy.includes(null) ? 'The gaps are marked. ' : ''}${caption}`,
    picture: {
      kind: 'costs',
      caption,
      labels: greedy.map((_, index) => label(index)),
      offset: first,
      greedy,
      minimal,
      criticalRange: from <= to ? [from, to] : null,
      smallestCounterexample: smallest,
    },
  };
}

export function chartOf({ set, costs, bounds }: CheckReport, found: Counterexample | null): Illustration | null {
  return costs && costIllustration(costs, set.unit, found, valueIfKnown(bounds)?.criticalRange);
}

/** The two payments that the headline is about. */
export function coinsOf({ set, stuckAt, unstuck }: CheckReport, found: Counterexample | null): Illustration | null {
  const rows = found
    ? [paymentRow('Greedy', 'greedy', found.greedy), paymentRow('Minimal', 'beatsGreedy', found.minimal)]
    : stuckAt && unstuck
      ? [stuckRow(classicalGreedy(set.generators, stuckAt)), paymentRow('Greedy, looking ahead', 'greedy', unstuck)]
      : [];
  return coinIllustration('coins.png', rows, set.generators, set.unit);
}
