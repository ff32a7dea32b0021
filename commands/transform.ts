import { z } from 'zod';
import type { Command } from '../src/bot/command.ts';
import { choice, GENERATORS, optional, PRIVATE, text, typed } from '../src/bot/options.ts';
import { question } from '../src/bot/question.ts';
import { OPERATIONS } from '../src/engine/transform.ts';
import { IDEALS, readTransform } from '../src/jobs/transform.ts';
import { transformView } from '../src/views/transform.ts';

export const transform: Command = question({
  definition: {
    name: 'transform',
    description: 'Does a shift, a quotient or a duplication keep a set greedy?',
    options: [
      GENERATORS,
      choice('operation', 'What to do to the set', OPERATIONS),
      text('by', 'The shift, the divisor, or the odd element to duplicate by'),
      optional(choice('ideal', 'For a duplication: the whole semigroup (default), or all of it but 0', IDEALS)),
      PRIVATE,
    ],
  },
  schema: z.object({ generators: typed, operation: z.enum(OPERATIONS), by: typed, ideal: z.enum(IDEALS).optional() }),
  job: 'transform',
  read: ({ generators, operation, by, ideal }) => readTransform(generators, operation, by, ideal),
  view: transformView,
});
