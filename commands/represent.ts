import { choice, flag, GENERATORS, inTerminal, optional, STOCK, TARGET, titled } from '../src/input/options.ts';
import { msg } from '../src/language/translate.ts';
import { question } from '../src/questions/question.ts';
import {
  readRepresent,
  representJob,
  representResult,
  representShows,
  STEP_STYLES,
} from '../src/questions/represent/job.ts';
import { representExploration, representTerms, representView } from '../src/questions/represent/view.ts';

export const represent = question({
  name: 'represent',
  title: msg('Pay an amount'),
  description: msg('Pay one amount greedily and with the fewest coins'),
  options: {
    generators: GENERATORS,
    target: TARGET,
    steps: titled(
      msg('Steps'),
      optional(choice(msg("Show greedy's steps, or the table of the fewest coins for each amount"), STEP_STYLES)),
    ),
    stock: STOCK,
    change: titled(msg('Allow change'), flag(msg('Overpay and take change, so that the fewest coins change hands'))),
    ways: inTerminal(flag(msg('Count the ways to pay, however long that takes'))),
    csv: inTerminal(flag(msg('Print the table of the fewest coins for each amount as CSV'))),
  },
  help: { topic: 'Ask about a set', example: { generators: '1¢ 5¢ 10¢ 25¢', target: '$4.20' } },
  read: readRepresent,
  job: representJob,
  view: representView,
  terms: representTerms,
  draws: true,
  explore: representExploration,
  shows: representShows,
  result: representResult,
  csv: ({ csv }) => csv,
});
