import { COIN_RANGE, CSV, GENERATORS, inTerminal, integer, optional, STOCK, TARGET } from '../src/input/options.ts';
import { msg } from '../src/language/translate.ts';
import { question } from '../src/questions/question.ts';
import { readWays, waysJob, waysShows } from '../src/questions/ways/job.ts';
import { waysRows } from '../src/questions/ways/rows.ts';
import { waysView } from '../src/questions/ways/view.ts';
import { LAST_PLACE } from '../src/replies/view.ts';

export const ways = question({
  name: 'ways',
  title: msg('List the ways'),
  description: msg('Count and list the ways to pay an amount'),
  options: {
    generators: GENERATORS,
    target: TARGET,
    coins: COIN_RANGE,
    stock: STOCK,
    from: optional(integer(msg('Start at this place in the list'), 1, LAST_PLACE)),
    limit: inTerminal(
      integer(msg('Print only this many payments, and wait for the count'), 0, Number.MAX_SAFE_INTEGER),
    ),
    csv: CSV,
  },
  help: { topic: 'Ask about a set', example: { generators: 'usd', target: '$1', coins: '50' } },
  read: readWays,
  job: waysJob,
  view: waysView,
  terms: ({ stock }) => ({ 'Way to pay': true, Stock: stock !== undefined }),
  rows: { print: waysRows },
  draws: true,
  shows: waysShows,
});
