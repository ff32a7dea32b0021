import { type Command, command, PRIVATE } from '../src/bot/command.ts';
import { controlId } from '../src/bot/controls.ts';
import { inLanguage } from '../src/language/in-node.ts';
import { msg, spokenLanguage, t } from '../src/language/translate.ts';
import { helpView } from '../src/questions/help.ts';
import type { Button } from '../src/replies/view.ts';

const name = 'help';

export function help(others: readonly Command[]): Command {
  return command({
    name,
    description: msg('What the bot does, with examples to paste'),
    options: { private: PRIVATE },
    async run({ responder, services }, values, { page, language = spokenLanguage() } = {}): Promise<void> {
      const isBrief = page !== 'details';
      const turn = (): Button =>
        isBrief
          ? { id: controlId('details', name), label: t`Details`, style: 'primary' }
          : { id: controlId('first', name), label: t`Back` };
      const view = inLanguage(language, () => ({
        ...helpView(others, services.commandIds, isBrief),
        controls: [turn(), { id: controlId('delete', name), label: t`Delete` }],
      }));
      responder.isPrivate = values.private;
      await responder.show(view);
    },
  });
}
