import { flag, GENERATORS, inTerminal } from '../src/input/options.ts';
import { msg } from '../src/language/translate.ts';
import { question } from '../src/questions/question.ts';
import { whyExploration } from '../src/questions/why/illustration.ts';
import { readWhy, whyJob, whyResult, whyShows } from '../src/questions/why/job.ts';
import { whyTerms, whyView } from '../src/questions/why/view.ts';

export const why = question({
  name: 'why',
  title: msg('Why?'),
  description: msg('Why is greedy always best with these coins, or why not?'),
  options: {
    generators: GENERATORS,
    csv: inTerminal(flag(msg('Print all the swaps as CSV, however long they take to find'))),
  },
  help: { topic: 'Ask about a set', example: { generators: '1, 5, 10, 25' } },
  read: readWhy,
  job: whyJob,
  view: whyView,
  terms: whyTerms,
  draws: true,
  explore: whyExploration,
  shows: whyShows,
  result: whyResult,
  csv: ({ csv }) => csv,
  headline: ({ verdict }) => verdict,
});
