import { z } from 'zod';
import type { Command } from '../src/bot/command.ts';
import { GENERATORS, PRIVATE, typed } from '../src/bot/options.ts';
import { question } from '../src/bot/question.ts';
import { parseGenerators } from '../src/input/parse.ts';
import { checkView } from '../src/views/check.ts';

export const check: Command = question({
  definition: {
    name: 'check',
    description: 'Does paying greedily with these coins always use the fewest?',
    options: [GENERATORS, PRIVATE],
  },
  schema: z.object({ generators: typed }),
  job: 'check',
  read: ({ generators }) => ({ set: parseGenerators(generators) }),
  view: checkView,
});
