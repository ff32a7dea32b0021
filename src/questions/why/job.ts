import { type Known, mapKnown, required, valueIfKnown } from '../../compute/known.ts';
import type { Scheduler } from '../../compute/scheduler.ts';
import { within } from '../../engine/budget.ts';
import { overLimit } from '../../engine/errors.ts';
import type { Generators } from '../../engine/generators.ts';
import { type Swap, swapsOf } from '../../engine/payments/swaps.ts';
import { cost } from '../../engine/vectors.ts';
import { type Verdict, verdictOf } from '../../engine/verdicts/check.ts';
import { NO_WASTE, type Waste, wasteOf } from '../../engine/verdicts/waste.ts';
import { type CoinSet, parseGenerators } from '../../input/readers/set.ts';
import { passesChecker } from '../../proofs/one-set.ts';
import { toCsv } from '../../replies/csv.ts';
import { Detail, Format } from '../../replies/format.ts';
import { type Limits, partsAsJson, type Shown, shownVerdicts } from '../question.ts';

export interface WhyInput {
  readonly set: CoinSet;
  /** Whether the asker wants all the swaps as CSV, however long that takes. */
  readonly wantsCsv: boolean;
  readonly wasteSteps: number;
  readonly attachesFiles: boolean;
}

export interface WhyReport extends WhyInput {
  readonly verdict: Known<Verdict>;
  readonly swaps: Known<readonly Swap[]>;
  /** Whether the swaps have passed the checker. They have not if they are past its limits. */
  readonly isChecked: boolean;
  readonly waste: Known<Waste>;
  /** All the swaps, if they were asked for or are too many to show. */
  readonly csv: Known<string> | null;
}

/** About a third of a second, which finds over a thousand swaps. Nobody would read more. */
const SWAP_STEPS = 250_000;
/** A few seconds. The cost of the waste is known beforehand, so more is refused at once. */
const WASTE_STEPS = 1_500_000;
const SWAPS_ON_A_SCREEN = 10;

export function readWhy(values: { generators: string; csv?: boolean }, { timeMs, attachesFiles }: Limits): WhyInput {
  return {
    set: parseGenerators(values.generators),
    wantsCsv: values.csv === true,
    wasteSteps: Number.isFinite(timeMs) ? WASTE_STEPS : Number.POSITIVE_INFINITY,
    attachesFiles,
  };
}

function checkedSwaps(generators: Generators, steps: number): { swaps: Swap[]; isChecked: boolean } {
  const swaps = within(steps, (budget) => swapsOf(generators, budget));
  if (!swaps) throw overLimit`swaps-too-slow: Finding all the swaps would take too long.`;
  return { swaps, isChecked: passesChecker(generators, swaps) };
}

function wasteWithin({ generators, greedy }: Verdict, steps: number): Waste {
  const waste = greedy ? NO_WASTE : within(steps, (budget) => wasteOf(generators, budget));
  if (!waste)
    throw overLimit`waste-too-slow: A table of the remainders would take too long here, but a terminal or the web page waits for it.`;
  return waste;
}

function swapsCsv(set: CoinSet, swaps: readonly Swap[]): string {
  const format = new Format(new Detail(), set);
  const rows = swaps.map(({ amount, from, to }) => [
    format.amount(amount),
    ...[from, to].map((side) => format.payment(side, set.generators)),
    ...[from, to].map(cost),
  ]);
  return toCsv([['amount', 'from', 'to', 'coins_before', 'coins_after'], ...rows]);
}

export function whyJob(input: WhyInput, scheduler: Scheduler): () => WhyReport {
  const { set, wantsCsv, wasteSteps, attachesFiles } = input;
  const swapSteps = wantsCsv ? Number.POSITIVE_INFINITY : SWAP_STEPS;
  const verdict = scheduler.essential(() => verdictOf(set.generators));
  const waste = scheduler.essential(() => wasteWithin(verdict.value, wasteSteps), { when: () => !wantsCsv });
  const found = scheduler.essential(() => checkedSwaps(verdict.value.generators, swapSteps));
  const areMany = (): boolean => found.now.known && found.value.swaps.length > SWAPS_ON_A_SCREEN;
  const csv = scheduler.essential(() => swapsCsv(set, found.value.swaps), {
    when: () => wantsCsv || (attachesFiles && areMany()),
  });
  return () => ({
    ...input,
    verdict: verdict.now,
    swaps: mapKnown(found.now, ({ swaps }) => swaps),
    isChecked: valueIfKnown(found.now)?.isChecked ?? false,
    waste: waste.now,
    csv: csv.ifWanted,
  });
}

export function whyShows({ set, verdict, swaps }: WhyReport): Shown[] {
  const payments = valueIfKnown(swaps)?.map(({ from }) => from);
  return [...shownVerdicts([valueIfKnown(verdict)]), { generators: set.generators, payments }];
}

export function whyResult({ verdict, swaps, isChecked, waste }: WhyReport): object {
  return { ...required(verdict), checked: isChecked, ...partsAsJson({ swaps, waste }) };
}
