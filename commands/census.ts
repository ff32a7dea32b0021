import { LIMITS } from '../src/engine/limits.ts';
import { flag, inTerminal, integer, SCAN_OPTIONS } from '../src/input/options.ts';
import { censusJob } from '../src/questions/census/job.ts';
import { CENSUS_ROWS } from '../src/questions/census/rows.ts';
import { censusView } from '../src/questions/census/view.ts';
import { question } from '../src/questions/question.ts';
import { type Census, LARGEST_GENUS, LARGEST_MEMBER, type SetsRange } from '../src/scans/census.ts';

const SHARED = {
  parent: 'How common is greediness?',
  job: censusJob,
  view: censusView,
  rows: CENSUS_ROWS,
  draws: true,
};

const ROW_OPTIONS = {
  ...SCAN_OPTIONS,
  rows: inTerminal(flag('Print a row for each set')),
  invariants: inTerminal(flag('Print rows with their invariants')),
};

const readSets = ({ size, min, max, minimal, coprime }: SetsRange): Census => ({
  of: 'sets',
  size,
  min,
  max,
  minimal,
  coprime,
});
const readGenus = ({ max }: { max: number }): Census => ({ of: 'genus', max });

export const censusOfSets = question({
  ...SHARED,
  name: 'census sets',
  description: 'Count the greedy ones among all sets of a size in a range, with gcd 1',
  options: {
    size: integer('How many generators', 1, LIMITS.generators),
    min: integer('The least generator', 1, LARGEST_MEMBER),
    max: integer('The largest generator', 1, LARGEST_MEMBER),
    minimal: flag('Only minimal generating sets'),
    coprime: flag('Only sets whose members are pairwise coprime'),
    ...ROW_OPTIONS,
  },
  help: { topic: 'Explore', example: { size: 3, min: 2, max: 30 } },
  read: readSets,
  terms: ({ census }) => ({ 'Spare coins and minimal generators': census.of === 'sets' && census.minimal }),
});

export const censusByGenus = question({
  ...SHARED,
  name: 'census genus',
  description: 'Count the greedy ones among all numerical semigroups, by genus',
  options: { max: integer('The largest genus', 0, LARGEST_GENUS), ...ROW_OPTIONS },
  help: { topic: 'Explore', example: { max: 15 } },
  read: readGenus,
  terms: () => ({ Semigroup: true, Genus: true, 'Spare coins and minimal generators': true }),
});
