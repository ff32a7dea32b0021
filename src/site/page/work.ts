// One worker answers one order at a time. It cannot listen while it works, so a new order replaces a busy one.

import { spokenLanguage, t, translated } from '../../language/translate.ts';
import { STOP_REASONS, stoppedView } from '../../replies/view.ts';
import type { News, PageAnswer, Submission } from '../protocol.ts';
import { load, notLoadedView } from './scripts.ts';
import { state, update } from './state.ts';

export type WorkerName = keyof typeof DECLARATIONS;

/** A quicker answer comes with no sign of work, which would only flicker. */
const QUICK_MS = 300;

/** By the worker's name and language. */
const addresses = new Map<string, string>();
let running: { readonly key: string; readonly worker: Worker } | undefined;
/** Asks for the latest order again. */
let again: (() => void) | undefined;
/** It ticks while an order is open, and so also tells that order from any earlier one. */
let timer: number | undefined;

function finish(answer: PageAnswer | null, isStopped = false): void {
  clearInterval(timer);
  timer = undefined;
  const cursor = answer?.exploration?.kind === 'payments' ? answer.exploration.start : 0;
  update({
    answer,
    isStopped,
    isBusy: false,
    seconds: null,
    interim: null,
    cursor,
    step: 0,
    counts: null,
    swapped: [],
  });
}

function endWorker(): void {
  running?.worker.terminate();
  running = undefined;
}

function endEarly(reason: string): void {
  endWorker();
  const soFar = state.interim?.soFar;
  finish({ ...soFar, view: stoppedView(reason, soFar?.view) }, true);
}

function addressWithCatalogue(code: string): string {
  const language = spokenLanguage();
  const catalogue = `var CATALOGUE=${language === 'en' ? 'void 0' : `(${greedybot[language]})()`};`;
  return URL.createObjectURL(new Blob([catalogue, code], { type: 'text/javascript' }));
}

function startWorker(key: string, code: string): Worker {
  const address = addresses.get(key) ?? addressWithCatalogue(code);
  addresses.set(key, address);
  const worker = new Worker(address);
  // A worker that was ended may still have news on its way.
  worker.onmessage = ({ data: news }: MessageEvent<News>) => {
    if (worker !== running?.worker) return;
    if ('view' in news) finish(news);
    else update({ interim: news });
  };
  worker.onerror = () => worker === running?.worker && endEarly(translated(STOP_REASONS.crash));
  return worker;
}

export async function submit(name: WorkerName, order: Submission): Promise<void> {
  const key = `${name} ${spokenLanguage()}`;
  if (state.isBusy || running?.key !== key) endWorker();
  again = () => submit(name, order);
  const start = performance.now();
  clearInterval(timer);
  const own = window.setInterval(() => update({ seconds: Math.floor((performance.now() - start) / 1000) }), QUICK_MS);
  timer = own;
  // After Stop, the bar stays where it is, so that a second tap on "Ask again" lands on nothing else.
  const seconds = state.seconds === null && !state.isStopped ? null : 0;
  update({ isBusy: true, isStopped: false, seconds, interim: null });

  const code = await load(name);
  if (timer !== own) return;
  if (code === null) return finish({ view: notLoadedView() }, true);
  running ??= { key, worker: startWorker(key, code) };
  running.worker.postMessage(order);
}

export const askAgain = (): void => again?.();
export const stop = (): void => endEarly(t`You pressed Stop.`);

export function askNothing(): void {
  if (state.isBusy) endWorker();
  finish(null);
}
