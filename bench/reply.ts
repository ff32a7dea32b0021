import { QUESTIONS } from '../commands/questions.ts';
import { replying } from '../src/bot/reply.ts';
import { toText } from '../src/replies/text.ts';
import { CHAT_LIMIT_MS } from './report.ts';

export interface Reply {
  readonly isComplete: boolean;
  readonly text: string;
}

/** All that the bot does for a question, apart from drawing its picture and sending it. */
export function reply(name: string, texts: Record<string, string>): Reply {
  const found = replying(QUESTIONS).job({ name, texts }, CHAT_LIMIT_MS, undefined);
  if ('cause' in found) throw new Error(found.cause);
  return { isComplete: found.isComplete, text: toText(found.pages.details ?? found.pages.first) };
}
