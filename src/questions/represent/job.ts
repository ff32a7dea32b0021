import { type Clock, type Known, known, OUT_OF_TIME, required } from '../../compute/clock.ts';
import { greedyPayment, minimalPayment } from '../../engine/payments/choose.ts';
import { type Neighbours, neighboursOfGap } from '../../engine/payments/neighbours.ts';
import { classicalGreedy, divisionTable, subtractionTable } from '../../engine/payments/steps.ts';
import type { Vector } from '../../engine/vectors.ts';
import type { CoinSetWithTarget } from '../../input/parse.ts';

export const STEP_STYLES = ['subtraction', 'division'] as const;
export type StepStyle = (typeof STEP_STYLES)[number];

export interface RepresentInput {
  readonly set: CoinSetWithTarget;
  readonly steps?: StepStyle;
}

export interface RepresentReport extends RepresentInput {
  readonly classical: { readonly payment: Vector; readonly left: bigint };
  readonly greedy: Known<Vector | null>;
  readonly minimal: Known<Vector | null>;
  /** Only for a gap. */
  readonly neighbours: Known<Neighbours> | null;
}

const NEIGHBOURS_MS = 2000;

export function representJob(input: RepresentInput, clock: Clock<RepresentReport>): RepresentReport {
  const { generators, target } = input.set;
  const classical = classicalGreedy(generators, target);
  const greedy = clock.attempt(() => greedyPayment(generators, target));
  const report: RepresentReport = {
    ...input,
    classical,
    greedy,
    minimal: greedy.known ? OUT_OF_TIME : greedy,
    neighbours: null,
  };
  if (!greedy.known) return report;
  const payment = greedy.value;
  if (!payment) {
    clock.settled = true;
    return {
      ...report,
      minimal: known(null),
      neighbours: clock.extra(() => neighboursOfGap(generators, target), NEIGHBOURS_MS),
    };
  }
  clock.publish(report);
  return { ...report, minimal: clock.attempt(() => minimalPayment(generators, target, payment)) };
}

/** In JSON, as in the paper's Table 1, a run longer than this has its middle left out. */
const LONGEST_RUN = 1000n;

export function representResult({ set: { generators, target }, steps, classical, ...parts }: RepresentReport): object {
  const [greedy, minimal] = [parts.greedy, parts.minimal].map(required);
  const table = steps === 'division' ? divisionTable : subtractionTable;
  return {
    generators,
    target,
    classical: classical.left === 0n ? classical.payment : null,
    greedy,
    minimal,
    steps: steps && greedy && table(generators, target, greedy, LONGEST_RUN),
  };
}
