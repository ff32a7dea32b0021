import { Clock, type Known, valueIfKnown } from '../compute/clock.ts';
import { verdictOf } from '../engine/check.ts';
import { LimitError } from '../engine/errors.ts';
import type { Method } from '../engine/methods/choose.ts';
import { divisionTable, subtractionTable } from '../engine/payments/steps.ts';
import { repair } from '../engine/repair.ts';
import { represent } from '../engine/represent.ts';
import { type Operation, transform } from '../engine/transform.ts';
import { type CoinSet, parseGenerators, parseInteger, parseWithTarget } from '../input/parse.ts';
import type { InputOf, JobName, ReportOf } from '../jobs/jobs.ts';
import { runJob } from '../jobs/jobs.ts';
import type { StepStyle } from '../jobs/represent.ts';
import { readSemigroup, type SemigroupReport } from '../jobs/semigroup.ts';
import { readTransform } from '../jobs/transform.ts';
import { checkView } from '../views/check.ts';
import { Detail } from '../views/format.ts';
import { repairView } from '../views/repair.ts';
import { representView } from '../views/represent.ts';
import { semigroupView } from '../views/semigroup.ts';
import { toText } from '../views/text.ts';
import { transformView } from '../views/transform.ts';
import { STILL_WORKING, withReason } from '../views/unfinished.ts';
import type { View } from '../views/view.ts';
import { EXIT, jsonInUnit, type OutputOptions, print, saveChart, warn } from './output.ts';

interface Answer<Name extends JobName> {
  readonly job: Name;
  readonly input: InputOf<Name> & { readonly set: CoinSet };
  view(report: ReportOf<Name>, detail: Detail): View;
  /** The parts without which the answer counts as having hit a limit. */
  essentials(report: ReportOf<Name>): readonly Known<unknown>[];
  /** The library's result. */
  json(): object;
}

/** The same job and view as in chat, with no time limit. */
async function answer<Name extends JobName>(
  { job, input, view, essentials, json }: Answer<Name>,
  options: OutputOptions,
): Promise<void> {
  if (options.json) await print(`${jsonInUnit(json(), input.set.unit)}\n`);
  if (options.json && !options.chart) return;
  const report = runJob({ job, input }, new Clock(Number.POSITIVE_INFINITY));
  const whole = view(report, new Detail());
  if (!options.json) await print(toText(whole));
  if (options.chart) await saveChart(whole, options.chart);
  if (essentials(report).some(({ known }) => !known)) process.exitCode = EXIT.limit;
}

export function check(text: string, options: OutputOptions & { method: Method | 'auto' }): Promise<void> {
  const input = { set: parseGenerators(text), method: options.method };
  return answer(
    {
      job: 'check',
      input,
      view: checkView,
      essentials: ({ verdict }) => [verdict],
      json: () => verdictOf(input.set.generators, input.method),
    },
    options,
  );
}

/** In JSON, as in the paper's Table 1, a run longer than this has its middle left out. */
const LONGEST_RUN = 1000n;

export function representAmount(
  text: string,
  target: string,
  options: OutputOptions & { steps?: StepStyle },
): Promise<void> {
  const input = { set: parseWithTarget(text, target), steps: options.steps };
  function json(): object {
    const result = represent(input.set.generators, input.set.target);
    const table = input.steps === 'division' ? divisionTable : subtractionTable;
    return {
      ...result,
      steps: input.steps && result.greedy && table(result.generators, result.target, result.greedy, LONGEST_RUN),
    };
  }
  return answer(
    { job: 'represent', input, view: representView, essentials: ({ greedy, minimal }) => [greedy, minimal], json },
    options,
  );
}

export function repairSet(text: string, options: OutputOptions & { upTo?: string }): Promise<void> {
  const input = {
    set: parseGenerators(text),
    upTo: options.upTo === undefined ? undefined : parseInteger(options.upTo, '`--up-to`'),
  };
  return answer(
    {
      job: 'repair',
      input,
      view: repairView,
      essentials: ({ verdict }) => [verdict],
      json: () => repair(input.set.generators, input),
    },
    options,
  );
}

export function transformSet(
  text: string,
  options: OutputOptions & { operation: Operation; by: string; ideal: 'whole' | 'maximal' },
): Promise<void> {
  const input = readTransform(text, options.operation, options.by, options.ideal);
  const json = (): object => transform(input.set.generators, input.operation, input.by, input.ideal);
  return answer(
    { job: 'transform', input, view: transformView, essentials: ({ before, after }) => [before, after], json },
    options,
  );
}

const LONGEST_LIST = 1_000_000;
const PATIENCE_MS = 1000;

/** A part that hit a limit is null, and is named under `unknown` with the reason. */
function semigroupJson({ generators, divisor, invariants, element }: SemigroupReport): object {
  const { value, ...facts } = element ?? {};
  const parts = Object.entries<Known<unknown>>({ ...invariants, ...facts });
  const unknown = parts.flatMap(([name, part]) => (part.known ? [] : [[name, part.limit]]));
  const values = Object.fromEntries(parts.map(([name, part]) => [name, valueIfKnown(part) ?? null]));
  return { generators, divisor, element: value, ...values, unknown: Object.fromEntries(unknown) };
}

/** Some invariants can take for ever, so the cheap ones are shown on standard error meanwhile. */
export async function describeSemigroup(text: string, options: OutputOptions & { element?: string }): Promise<void> {
  const input = readSemigroup(text, options.element, LONGEST_LIST);
  const first = new Clock<SemigroupReport>(PATIENCE_MS);
  let report = runJob({ job: 'semigroup', input }, first);
  if (!first.complete) {
    warn(toText(semigroupView(withReason(report, STILL_WORKING), new Detail(60, 40))));
    report = runJob({ job: 'semigroup', input }, new Clock(Number.POSITIVE_INFINITY));
  }
  const view = semigroupView(report, new Detail());
  await print(options.json ? `${jsonInUnit(semigroupJson(report), input.set.unit)}\n` : toText(view));
  if (options.chart) await saveChart(view, options.chart);
  if (!report.invariants.frobenius.known)
    throw new LimitError(`The Frobenius number is not known. ${report.invariants.frobenius.limit}`);
}
