import { z } from 'zod';
import type { Command } from '../src/bot/command.ts';
import { choice, GENERATORS, optional, PRIVATE, text, typed } from '../src/bot/options.ts';
import { question } from '../src/bot/question.ts';
import { parseWithTarget } from '../src/input/parse.ts';
import { STEP_STYLES } from '../src/jobs/represent.ts';
import { representView } from '../src/views/represent.ts';

export const represent: Command = question({
  definition: {
    name: 'represent',
    description: 'Pay one amount greedily and with the fewest coins',
    options: [
      GENERATORS,
      text('target', 'The amount to pay, such as 28 or $4.20'),
      optional(choice('steps', "Show greedy's steps as a table", STEP_STYLES)),
      PRIVATE,
    ],
  },
  schema: z.object({ generators: typed, target: typed, steps: z.enum(STEP_STYLES).optional() }),
  job: 'represent',
  read: ({ generators, target, steps }) => ({ set: parseWithTarget(generators, target), steps }),
  view: representView,
});
