import { type Command, command, PRIVATE } from '../src/bot/command.ts';
import { helpView } from '../src/questions/help.ts';

export function help(others: readonly Command[]): Command {
  return command({
    name: 'help',
    description: 'What the bot does, with examples to paste',
    options: { private: PRIVATE },
    async run({ responder }, values): Promise<void> {
      responder.isPrivate = values.private;
      await responder.show(helpView(others));
    },
  });
}
