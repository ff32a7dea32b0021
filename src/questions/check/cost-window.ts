import { divideByGcd } from '../../engine/generators.ts';
import { costTable, GAP } from '../../engine/tables/costs.ts';
import type { Verdict } from '../../engine/verdicts/check.ts';
import { failureBound } from '../../engine/verdicts/failure.ts';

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
