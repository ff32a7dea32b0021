import type { Command } from '../src/bot/command.ts';
import { PRIVATE } from '../src/bot/options.ts';
import { helpView } from '../src/views/help.ts';

export const help: Command = {
  definition: { name: 'help', description: 'What the bot does, with examples to paste', options: [PRIVATE] },
  async run({ options, responder }): Promise<void> {
    responder.isPrivate = options.private === true;
    await responder.show(helpView());
  },
};
