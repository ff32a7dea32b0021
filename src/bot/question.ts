import type { RateLimiterRes } from 'rate-limiter-flexible';
import type { Outcome } from '../compute/lane.ts';
import { overLimit } from '../engine/errors.ts';
import { sharedOptions } from '../input/options.ts';
import { isOn } from '../input/values.ts';
import { inLanguage } from '../language/in-node.ts';
import { spokenLanguage, t, translated } from '../language/translate.ts';
import type { Typed } from '../questions/address.ts';
import type { Question, Shown } from '../questions/question.ts';
import { fitScreen } from '../replies/fit.ts';
import { interimView, present, STOP_REASONS, stoppedView, type View } from '../replies/view.ts';
import { type Command, PRIVATE, type Request, type Wanted } from './command.ts';
import { controlId, controlsOf, standIn } from './controls.ts';
import { typedView, Unread } from './refusal.ts';
import { type Answered, type ChatQuestion, type Reply, replying, typedAs } from './reply.ts';
import type { Services } from './services.ts';

export const QUESTION_RATE = { points: 20, duration: 30 } as const;

/** Why a reply needs care. With `mustAsk`, it may not be shown until the asker has agreed to see it. */
export interface Caution {
  readonly mustAsk: boolean;
  readonly text: string;
}

/** Follows one question. It looks at each report before that is shown, and may make the reply private. */
export interface Guard {
  look(shown: readonly Shown[], hasAgreed: boolean): Promise<Caution | null>;
}

const tryAgain = (ms: number): string => t`Try again in ${Math.max(1, Math.ceil(ms / 1000))} s.`;

async function spendQuestion({ user, services }: Request): Promise<void> {
  await services.questionRate.consume(user).catch(({ msBeforeNext }: RateLimiterRes) => {
    throw overLimit`too-many-questions: That is more than ${QUESTION_RATE.points} questions in ${QUESTION_RATE.duration} s. ${tryAgain(msBeforeNext)}`;
  });
}

const workingView = (): View => ({ tone: 'unknown', title: t`⏳ No answer yet` });

/** Stands in for a reply that would give a puzzle away, until the asker has chosen. */
function consentView(reason: string, typed: Typed): View {
  const { button, postscript } = controlsOf(typed);
  const view: View = {
    tone: 'unknown',
    title: t`🙈 This would spoil a puzzle`,
    paragraphs: [
      t`${reason} If you look now, you can no longer answer that puzzle. Any points that you have stay yours.`,
    ],
    buttons: [
      button('agreed', t`Show it and sit this one out`),
      { id: controlId('later', typed.name), label: t`Not now`, style: 'primary' },
    ],
  };
  return fitScreen(() => view, postscript);
}

/** Discord refuses a whole message for a longer one. */
const LONGEST_LINK = 2048;

/** The workers know their jobs by name, so the bot needs no more than that. */
const REPLYING = replying([]);

/** Looks at what a reply shows, before it is shown. */
type Look = (reply: Answered) => Promise<Caution | null>;

function lacksPage(outcome: Outcome<Reply>, page: Wanted['page']): boolean {
  if (outcome.status !== 'answered' || 'cause' in outcome.report) return false;
  return (page === 'details' || page === 'words') && !outcome.report.pages[page];
}

/** Has a worker answer a question, and shows its progress meanwhile. */
async function work(request: Request, question: ChatQuestion, { page }: Wanted, look: Look): Promise<Outcome<Reply>> {
  const { responder, services, user } = request;
  async function showProgress(interim?: Reply): Promise<void> {
    if (page === 'words') return;
    // Discord says that a new reply is on its way, but gives no sign of work on one that is there already.
    if (!interim && responder.holdsSource) responder.showProgress(interimView(standIn(workingView, question)));
    if (!interim || 'cause' in interim) return;
    if (!(await look(interim))?.mustAsk) responder.showProgress(interimView(interim.pages.first));
    // What is known goes out now, and does not wait for the usual moment to defer.
    await responder.accept();
  }
  const language = spokenLanguage();
  // Progress comes from a thread's event, outside the awaits of this question.
  const onProgress = (interim?: Reply): Promise<void> => inLanguage(language, () => showProgress(interim));
  // Another page of a reply shows the same answer, even one that ran out of time.
  const asker = { member: user, takesLast: page !== undefined, onProgress };
  let outcome = await services.compute.ask(REPLYING, question, asker);
  if (lacksPage(outcome, page))
    outcome = await services.compute.ask(REPLYING, { ...question, needsAllPages: true }, asker);
  const extent = outcome.status === 'answered' && outcome.report.isComplete ? 'answered' : 'time';
  services.metrics.questions.inc({ outcome: outcome.status === 'answered' ? extent : outcome.cause });
  return outcome;
}

function pageOf(reply: Answered, { page }: Wanted, caution: Caution | null, { siteUrl }: Services): View {
  const { first, details = first, words = first } = reply.pages;
  if (page === 'words') return words;
  const view = page === 'details' ? details : first;
  const link = siteUrl && siteUrl.length + reply.address.length <= LONGEST_LINK ? siteUrl + reply.address : undefined;
  return { ...view, footer: [...present(view.footer), caution?.text], link };
}

async function answerInChat(request: Request, typed: Typed, wanted: Wanted, look: Look): Promise<void> {
  const { responder, services } = request;
  // A refusal is for the member alone, so it is in their language.
  const { language = spokenLanguage() } = wanted;
  const outcome = await inLanguage(language, () => work(request, { ...typed, place: wanted.place }, wanted, look));
  if (outcome.status === 'refused') {
    const later = tryAgain(outcome.retryMs);
    if (outcome.cause === 'full') throw overLimit`busy: The bot is busy: its queue is full. ${later}`;
    throw overLimit`one-at-a-time: You have a slow question running, and may have one at a time. ${later}`;
  }
  const reply = outcome.report;
  if (reply && 'cause' in reply) {
    const meant = reply.suggestions[wanted.suggestion ?? -1];
    if (meant) return answerInChat(request, meant.typed, {}, look);
    throw new Unread(reply.cause, typedView(typed, reply.suggestions, responder.isPrivate));
  }
  const stop = outcome.status === 'stopped' && outcome.cause;
  await inLanguage(language, async () => {
    const whyStopped = stop && translated(STOP_REASONS[stop]);
    if (!reply) return responder.show(standIn(() => stoppedView(whyStopped || ''), typed));
    const caution = await look(reply);
    if (caution?.mustAsk) return responder.show(consentView(caution.text, reply.typed));
    const view = pageOf(reply, wanted, caution, services);
    return responder.show(whyStopped ? stoppedView(whyStopped, view) : view);
  });
}

export function chatQuestion(question: Question, guardOver: (request: Request) => Guard): Command {
  const options = sharedOptions(question.options);
  return {
    ...question,
    options: { ...options, private: PRIVATE },
    isQuestion: true,
    async run(request, values, wanted = {}): Promise<void> {
      request.responder.isPrivate = isOn(values.private);
      await spendQuestion(request);
      const guard = guardOver(request);
      const look: Look = ({ shown }) => guard.look(shown, wanted.page === 'agreed');
      await answerInChat(request, typedAs(question, values), wanted, look);
    },
  };
}
