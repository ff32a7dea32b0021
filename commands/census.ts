import { LIMITS } from '../src/engine/limits.ts';
import { flag, inTerminal, integer, optional, SCAN_OPTIONS, text, titled } from '../src/input/options.ts';
import { msg } from '../src/language/translate.ts';
import { censusJob, readCensusByGenus, readCensusOfSets } from '../src/questions/census/job.ts';
import { CENSUS_ROWS } from '../src/questions/census/rows.ts';
import { censusTerms, censusView } from '../src/questions/census/view.ts';
import { question } from '../src/questions/question.ts';
import { LARGEST_GENUS, LARGEST_MEMBER } from '../src/scans/census.ts';
import { PROPERTIES } from '../src/scans/properties.ts';

const SHARED = {
  parent: msg('How common is greediness?'),
  job: censusJob,
  view: censusView,
  terms: censusTerms,
  rows: CENSUS_ROWS,
  draws: true,
};

const SHARED_OPTIONS = {
  where: titled(
    msg('Condition'),
    optional(text(msg('A condition, such as symmetric and not greedy, or pattern = +++-+, or failure > 2*s3'))),
  ),
  by: {
    ...optional(text(msg('A property to group the counts by, such as type, pattern or s1'))),
    title: msg('Group by'),
    suggest: (typed: string) => [...Object.keys(PROPERTIES), 's1'].filter((name) => name.startsWith(typed.trim())),
  },
  ...SCAN_OPTIONS,
  rows: inTerminal(flag(msg('Print a row for each set'))),
  invariants: inTerminal(flag(msg('Print rows with their invariants'))),
};

export const censusOfSets = question({
  ...SHARED,
  name: 'census sets',
  title: msg('Count sets'),
  description: msg('Count the greedy ones among all sets of a size in a range, with gcd 1, or search them'),
  options: {
    size: titled(msg('Set size'), integer(msg('How many generators'), 1, LIMITS.generators)),
    min: titled(msg('Least coin'), integer(msg('The least generator'), 1, LARGEST_MEMBER)),
    max: titled(msg('Largest coin'), integer(msg('The largest generator'), 1, LARGEST_MEMBER)),
    minimal: titled(msg('No spare coins'), flag(msg('Only minimal generating sets'))),
    coprime: titled(msg('Pairwise coprime'), flag(msg('Only sets whose members are pairwise coprime'))),
    keep: titled(
      msg('Keep in every set'),
      optional(text(msg('Coins that every set has, such as 1. They count towards its size'))),
    ),
    ...SHARED_OPTIONS,
  },
  help: { topic: 'Explore', example: { size: 3, min: 2, max: 30 } },
  read: readCensusOfSets,
});

export const censusByGenus = question({
  ...SHARED,
  name: 'census genus',
  title: msg('Count semigroups'),
  description: msg('Count the greedy ones among all numerical semigroups up to a genus, or search them'),
  options: {
    max: titled(msg('Largest genus'), integer(msg('The largest genus'), 0, LARGEST_GENUS)),
    ...SHARED_OPTIONS,
  },
  help: { topic: 'Explore', example: { max: 15 } },
  read: readCensusByGenus,
});
