import { z } from 'zod';
import type { Command } from '../src/bot/command.ts';
import { GENERATORS, optional, PRIVATE, text, typed } from '../src/bot/options.ts';
import { question } from '../src/bot/question.ts';
import { readSemigroup } from '../src/jobs/semigroup.ts';
import { semigroupView } from '../src/views/semigroup.ts';

/** Longer lists would make the attached answer too large. */
const LONGEST_LIST = 20_000;

export const semigroup: Command = question({
  definition: {
    name: 'semigroup',
    description: 'The invariants of the numerical semigroup, beside the greedy verdict',
    options: [GENERATORS, optional(text('element', 'An amount whose factorizations to list')), PRIVATE],
  },
  schema: z.object({ generators: typed, element: typed.optional() }),
  job: 'semigroup',
  read: ({ generators, element }) => readSemigroup(generators, element, LONGEST_LIST),
  view: semigroupView,
});
