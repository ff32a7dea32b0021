import { type Command, command, PRIVATE } from '../src/bot/command.ts';
import { replyView } from '../src/bot/controls.ts';
import { helpView } from '../src/questions/help.ts';
import type { Render } from '../src/replies/fit.ts';

const HELP = { name: 'help', description: 'What the bot does, with examples to paste', options: { private: PRIVATE } };

export function help(others: readonly Command[]): Command {
  const render: Render = (detail) => helpView(others, detail);
  return command({
    ...HELP,
    async run(request, values, page): Promise<void> {
      request.responder.isPrivate = values.private;
      const view = replyView(page === 'details' ? page : 'first', render, { command: HELP, values });
      await request.responder.show(view);
    },
  });
}
