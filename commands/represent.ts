import { choice, flag, GENERATORS, inTerminal, optional, positional, text } from '../src/input/options.ts';
import { question } from '../src/questions/question.ts';
import { representExamples } from '../src/questions/represent/examples.ts';
import {
  readRepresent,
  representJob,
  representResult,
  representShows,
  STEP_STYLES,
} from '../src/questions/represent/job.ts';
import { representView } from '../src/questions/represent/view.ts';

export const represent = question({
  name: 'represent',
  description: 'Pay one amount greedily and with the fewest coins',
  options: {
    generators: GENERATORS,
    target: positional(text('The amount to pay, such as 28 or $4.20')),
    steps: optional(choice("Show greedy's steps as a table", STEP_STYLES)),
    stock: optional(text('How many there are, such as 3×20, 10×50. Coins that it does not name are unlimited')),
    ways: inTerminal(flag('Count the ways to pay, however long that takes')),
  },
  help: { topic: 'Ask about a set', example: { generators: '1¢ 5¢ 10¢ 25¢', target: '$4.20' } },
  read: readRepresent,
  job: representJob,
  view: representView,
  examples: representExamples,
  draws: true,
  shows: representShows,
  result: representResult,
  essentials: ({ greedy, minimal, ways, countMs }) => [greedy, minimal, ...(Number.isFinite(countMs) ? [] : [ways])],
});
