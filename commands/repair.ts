import { z } from 'zod';
import type { Command } from '../src/bot/command.ts';
import { GENERATORS, PRIVATE, typed } from '../src/bot/options.ts';
import { question } from '../src/bot/question.ts';
import { parseGenerators } from '../src/input/parse.ts';
import { repairView } from '../src/views/repair.ts';

export const repair: Command = question({
  definition: {
    name: 'repair',
    description: 'Which one coin, added or removed, makes this set greedy?',
    options: [GENERATORS, PRIVATE],
  },
  schema: z.object({ generators: typed }),
  job: 'repair',
  read: ({ generators }) => ({ set: parseGenerators(generators) }),
  view: repairView,
});
