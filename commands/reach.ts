import { COIN_RANGE, GENERATORS, STOCK } from '../src/input/options.ts';
import { msg } from '../src/language/translate.ts';
import { question } from '../src/questions/question.ts';
import { reachJob, reachResult, readReach } from '../src/questions/reach/job.ts';
import { reachView } from '../src/questions/reach/view.ts';

export const reach = question({
  name: 'reach',
  title: msg('What can be paid?'),
  description: msg('Which amounts can these coins pay, and which can they not?'),
  options: { generators: GENERATORS, coins: COIN_RANGE, stock: STOCK },
  help: { topic: 'Ask about a set', example: { generators: '1, 4, 7, 8', coins: msg('at most 3') } },
  read: readReach,
  job: reachJob,
  view: reachView,
  terms: ({ stock }) => ({ Run: true, Stock: stock !== undefined }),
  draws: true,
  result: reachResult,
  headline: (report) => report.reach,
});
