import type { Clock } from '../compute/clock.ts';
import { judgeAnswer } from '../puzzles/judge.ts';
import { makePuzzle } from '../puzzles/make.ts';
import { censusJob } from './census.ts';
import { checkJob } from './check.ts';
import { familyJob } from './family.ts';
import { repairJob } from './repair.ts';
import { representJob } from './represent.ts';
import { semigroupJob } from './semigroup.ts';
import { transformJob } from './transform.ts';

/** A job turns an input into a report, within the time on its clock. Both are plain data, to cross threads. */
const JOBS = {
  check: checkJob,
  represent: representJob,
  repair: repairJob,
  semigroup: semigroupJob,
  transform: transformJob,
  family: familyJob,
  census: censusJob,
  makePuzzle,
  judgeAnswer,
};

export type JobName = keyof typeof JOBS;
export type InputOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type ReportOf<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

export interface Question<Name extends JobName = JobName> {
  readonly job: Name;
  readonly input: InputOf<Name>;
}

export type JobResult =
  { readonly report: unknown; readonly complete: boolean; readonly settled: boolean } | { readonly refusal: string };

export function runJob<Name extends JobName>(
  { job, input }: Question<Name>,
  clock: Clock<ReportOf<Name>>,
): ReportOf<Name> {
  const run = JOBS[job] as unknown as (input: InputOf<Name>, clock: Clock<ReportOf<Name>>) => ReportOf<Name>;
  return run(input, clock);
}
