import { z } from 'zod';
import type { Command } from '../src/bot/command.ts';
import { flag, integer, PRIVATE, subcommand } from '../src/bot/options.ts';
import { question } from '../src/bot/question.ts';
import { LIMITS } from '../src/engine/limits.ts';
import { LARGEST_GENUS, LARGEST_MEMBER } from '../src/scans/census.ts';
import { censusView } from '../src/views/census.ts';

const count = z.coerce.number();
const switchedOff = z.boolean().default(false);

export const census: Command = question({
  definition: {
    name: 'census',
    description: 'How common is greediness?',
    options: [
      subcommand(
        'sets',
        'Count the greedy ones among all sets of a size in a range, with gcd 1',
        integer('size', 'How many generators', 1, LIMITS.generators),
        integer('min', 'The least generator', 1, LARGEST_MEMBER),
        integer('max', 'The largest generator', 1, LARGEST_MEMBER),
        flag('minimal', 'Only minimal generating sets'),
        flag('coprime', 'Only sets whose members are pairwise coprime'),
        PRIVATE,
      ),
      subcommand(
        'genus',
        'Count the greedy ones among all numerical semigroups, by genus',
        integer('max', 'The largest genus', 0, LARGEST_GENUS),
        PRIVATE,
      ),
    ],
  },
  schema: z.discriminatedUnion('subcommand', [
    z.object({
      subcommand: z.literal('sets'),
      size: count,
      min: count,
      max: count,
      minimal: switchedOff,
      coprime: switchedOff,
    }),
    z.object({ subcommand: z.literal('genus'), max: count }),
  ]),
  job: 'census',
  read: (options) =>
    options.subcommand === 'sets' ? { of: 'sets' as const, ...options } : { of: 'genus' as const, max: options.max },
  view: censusView,
});
