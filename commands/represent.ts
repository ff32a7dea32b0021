import { choice, GENERATORS, optional, positional, text } from '../src/input/options.ts';
import { parseWithTarget } from '../src/input/parse.ts';
import { question } from '../src/questions/question.ts';
import { representJob, representResult, STEP_STYLES } from '../src/questions/represent/job.ts';
import { representView } from '../src/questions/represent/view.ts';

export const represent = question({
  name: 'represent',
  description: 'Pay one amount greedily and with the fewest coins',
  options: {
    generators: GENERATORS,
    target: positional(text('The amount to pay, such as 28 or $4.20')),
    steps: optional(choice("Show greedy's steps as a table", STEP_STYLES)),
  },
  help: { topic: 'Ask about a set', example: { generators: '1¢ 5¢ 10¢ 25¢', target: '$4.20' } },
  read: ({ generators, target, steps }) => ({ set: parseWithTarget(generators, target), steps }),
  job: representJob,
  view: representView,
  draws: true,
  shows: ({ set: { generators, target } }) => [{ generators, target }],
  result: representResult,
  essentials: ({ greedy, minimal }) => [greedy, minimal],
});
