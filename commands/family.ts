import { z } from 'zod';
import type { Command } from '../src/bot/command.ts';
import { PRIVATE, suggested, text, typed } from '../src/bot/options.ts';
import { question } from '../src/bot/question.ts';
import { FAMILY_PRESETS } from '../src/input/presets.ts';
import { readFamilyRange } from '../src/jobs/family.ts';
import { familyView } from '../src/views/family.ts';

export const family: Command = question({
  definition: {
    name: 'family',
    description: 'For which n is a family of sets greedy?',
    options: [
      suggested(text('generators', 'Formulas in n, such as n^2, (n+1)^2, (n+2)^2, or a preset')),
      text('from', 'The first n'),
      text('to', 'The last n'),
      PRIVATE,
    ],
  },
  schema: z.object({ generators: typed, from: typed, to: typed }),
  presets: FAMILY_PRESETS,
  job: 'family',
  read: ({ generators, from, to }) => readFamilyRange(generators, from, to),
  view: familyView,
});
