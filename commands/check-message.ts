import { ApplicationCommandType } from 'discord.js';
import { z } from 'zod';
import type { Command } from '../src/bot/command.ts';
import { question } from '../src/bot/question.ts';
import { findSet } from '../src/input/find-set.ts';
import { parseGenerators } from '../src/input/parse.ts';
import { checkView } from '../src/views/check.ts';

export const checkMessage: Command = question({
  definition: { type: ApplicationCommandType.Message, name: 'Check these coins' },
  schema: z.object({ message: z.string() }),
  job: 'check',
  read: ({ message }) => ({ set: parseGenerators(findSet(message)) }),
  view: checkView,
});
