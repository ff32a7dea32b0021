import { GENERATORS, optional, text, titled } from '../src/input/options.ts';
import { msg } from '../src/language/translate.ts';
import { question } from '../src/questions/question.ts';
import { semigroupTerms } from '../src/questions/semigroup/invariants.ts';
import { readSemigroup, semigroupJob, semigroupResult, semigroupShows } from '../src/questions/semigroup/job.ts';
import { semigroupView } from '../src/questions/semigroup/view.ts';

export const semigroup = question({
  name: 'semigroup',
  title: msg('Semigroup'),
  description: msg('The invariants of the numerical semigroup, beside the greedy verdict'),
  options: {
    generators: GENERATORS,
    element: titled(msg('Element to factor'), optional(text(msg('An amount whose factorizations to list')))),
  },
  help: { topic: 'Explore', example: { generators: '6, 9, 20' } },
  read: readSemigroup,
  job: semigroupJob,
  view: semigroupView,
  terms: semigroupTerms,
  draws: true,
  shows: semigroupShows,
  result: semigroupResult,
  headline: ({ invariants }) => invariants.frobenius,
});
