import type { StopCause } from '../compute/protocol.ts';
import { present, type View } from './view.ts';

export const STOP_REASONS: Record<StopCause, string> = {
  time: 'Time ran out.',
  memory: 'The work needed more memory than this bot has for it.',
  crash: 'The computation crashed. Please ask again.',
  shutdown: 'The bot is restarting. Please ask again in a moment.',
};

/** An interim answer must not pass for the final one. */
export function interimView(soFar: View): View {
  return { ...soFar, footer: [...present(soFar.footer), '⏳ still working'] };
}

/** What is known about a question whose worker was stopped. */
export function stoppedView(reason: string, soFar?: View): View {
  if (!soFar) return { tone: 'unknown', title: '⏳ No answer', paragraphs: [`${reason} The answer is not known.`] };
  return {
    ...soFar,
    paragraphs: [...present(soFar.paragraphs), `**The work was stopped early.** ${reason}`],
  };
}
