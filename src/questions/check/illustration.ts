import { type Known, known, valueIfKnown } from '../../compute/known.ts';
import { divideByGcd } from '../../engine/generators.ts';
import { classicalGreedy } from '../../engine/greedy-steps.ts';
import { costTable, GAP } from '../../engine/tables/costs.ts';
import type { Counterexample, Verdict } from '../../engine/verdicts/check.ts';
import { failureBound } from '../../engine/verdicts/failure.ts';
import { formatAmount } from '../../input/money/amounts.ts';
import type { CoinSet } from '../../input/readers/set.ts';
import { either, t } from '../../language/translate.ts';
import { paymentRow, paymentsIllustration, stuckRow } from '../../replies/coin-illustration.ts';
import { toCsv } from '../../replies/csv.ts';
import { headingSet } from '../../replies/format.ts';
import type { Illustration } from '../../replies/view.ts';
import { type Exploration, exploredBar, exploreOne } from '../exploration/exploration.ts';
import type { CheckReport } from './job.ts';

/** The coins used for the amounts first·step, (first + 1)·step, …; null for a gap. */
export interface CostWindow {
  /** Whether it holds every amount at which greedy could first fail. */
  readonly isWhole: boolean;
  readonly first: number;
  readonly step: bigint;
  readonly greedy: readonly (number | null)[];
  readonly minimal: readonly (number | null)[];
}

/** More bars than this cannot be told apart on a phone. */
const MOST_AMOUNTS = 125;
const NEIGHBOURHOOD = 60;
const MOST_WORK = 4_000_000;

/** The amounts worth charting: the whole critical range if it is short, or else those around the counterexample. */
export function costWindow(
  { generators, counterexample }: Verdict,
  range: readonly [bigint, bigint] | null,
): CostWindow | null {
  const { divisor, coprime } = divideByGcd(generators);
  const end = Number(range ? range[1] / divisor : failureBound(coprime));
  const focus = counterexample && Number(counterexample.amount / divisor);
  let last = Math.max(12, end + 2);
  const isWhole = last <= MOST_AMOUNTS;
  if (!isWhole) last = focus ? focus + NEIGHBOURHOOD / 4 : coprime[0] < 20n ? MOST_AMOUNTS : end;
  if (last * coprime.length > MOST_WORK) return null;
  const first = last > MOST_AMOUNTS ? last - NEIGHBOURHOOD : 0;
  const [greedy, minimal] = (['greedy', 'fewest'] as const).map((rule) =>
    Array.from(costTable(coprime.map(Number), last, rule).subarray(first), (coins) => (coins === GAP ? null : coins)),
  );
  return { isWhole, first, step: divisor, greedy, minimal };
}

const LONGEST_LABEL = 12;

function captionOf({ isWhole, first }: CostWindow, fails: boolean): string {
  if (isWhole) return t`Larger amounts are left out: none can be the first to fail.`;
  if (fails) return t`Not all amounts fit, so these lead up to the first failure.`;
  return first === 0
    ? t`Not all amounts fit, so these are the smallest.`
    : t`Not all amounts fit, so these end the critical range.`;
}

function costIllustration(
  window: CostWindow,
  set: CoinSet,
  counterexample: Counterexample | null,
  range: readonly [bigint, bigint] | null | undefined,
): Illustration | null {
  const { first, step, greedy, minimal } = window;
  const label = (index: number): string => formatAmount(BigInt(first + index) * step, set.unit);
  const last = greedy.length - 1;
  if (label(last).length > LONGEST_LABEL) return null;
  const indexOf = (amount: bigint): number => Number(amount / step) - first;
  const [from, to] = range ? [Math.max(0, indexOf(range[0])), Math.min(last, indexOf(range[1]))] : [1, 0];
  const smallest = counterexample && indexOf(counterexample.amount);
  const finding =
    smallest === null
      ? t`Greedy and minimal agree on all of them.`
      : t`They first differ at ${label(smallest)}, where greedy uses ${greedy[smallest]} coins and the minimum is ${minimal[smallest]}.`;
  const caption = captionOf(window, counterexample !== null);
  return {
    name: 'chart.png',
    alt: t`Bar chart of the coins that greedy and minimal payments use, for amounts from ${label(0)} to ${label(last)}. ${finding}${either(greedy.includes(null), ' The gaps are marked.')} ${caption}`,
    picture: {
      kind: 'costs',
      heading: t`Paying each amount with ${headingSet(set)}`,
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
  return costs && costIllustration(costs, set, found, valueIfKnown(bounds)?.criticalRange);
}

/** A row for each bar of the chart. A gap has no costs. */
export function costsCsv({ set, verdict, costs }: CheckReport): Known<string> {
  if (!verdict.known) return verdict;
  if (!costs) return { known: false, limit: t`These coins are too large for a chart, so there are no costs to print.` };
  const { first, step, greedy, minimal } = costs;
  const rows = greedy.map((coins, bar) => [formatAmount(BigInt(first + bar) * step, set.unit), coins, minimal[bar]]);
  return known(toCsv([['amount', 'greedy', 'minimal'], ...rows]));
}

/** The two payments that the headline is about. */
export function coinsOf({ set, stuckAt, unstuck }: CheckReport, found: Counterexample | null): Illustration | null {
  const rows = found
    ? [paymentRow(t`Greedy`, 'greedy', found.greedy), paymentRow(t`Minimal`, 'beatsGreedy', found.minimal)]
    : stuckAt && unstuck
      ? [stuckRow(classicalGreedy(set.generators, stuckAt)), paymentRow(t`Greedy, looking ahead`, 'greedy', unstuck)]
      : [];
  return paymentsIllustration(rows, set, found?.amount ?? stuckAt ?? 0n);
}

/** Every amount in the chart, or else the counterexample alone. */
export function checkExploration(report: CheckReport): Exploration | null {
  const { set, costs, stuckAt } = report;
  const found = valueIfKnown(report.verdict)?.counterexample ?? null;
  if (!costs || !chartOf(report, found)) return found && exploreOne(set, found.amount, found.greedy);
  const bars = costs.greedy.map((_, bar) => BigInt(costs.first + bar) * costs.step);
  const amounts = bars.map((amount) => exploredBar(set, amount));
  const notable = bars.findIndex((amount) => amount === (found?.amount ?? stuckAt));
  return {
    kind: 'payments',
    amounts,
    start: notable < 0 ? costs.greedy.findLastIndex((coins) => coins !== null) : notable,
  };
}
