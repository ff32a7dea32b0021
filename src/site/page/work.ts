// One worker answers one order at a time. It cannot listen while it works, so a new order replaces a busy one.

import { STOP_REASONS, stoppedView } from '../../replies/view.ts';
import type { News, PageAnswer, Submission } from '../protocol.ts';
import { load, NOT_LOADED } from './scripts.ts';
import { state, update } from './state.ts';

export type WorkerName = keyof typeof DECLARATIONS;

/** A quicker answer comes with no sign of work, which would only flicker. */
const QUICK_MS = 300;

const addresses: Partial<Record<WorkerName, string>> = {};
let running: { readonly name: WorkerName; readonly worker: Worker } | undefined;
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

function startWorker(name: WorkerName, code: string): Worker {
  addresses[name] ??= URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  const worker = new Worker(addresses[name]);
  // A worker that was ended may still have news on its way.
  worker.onmessage = ({ data: news }: MessageEvent<News>) => {
    if (worker !== running?.worker) return;
    if ('view' in news) finish(news);
    else update({ interim: news });
  };
  worker.onerror = () => worker === running?.worker && endEarly(STOP_REASONS.crash);
  return worker;
}

export async function submit(name: WorkerName, order: Submission): Promise<void> {
  if (state.isBusy || running?.name !== name) endWorker();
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
  if (code === null) return finish({ view: NOT_LOADED }, true);
  running ??= { name, worker: startWorker(name, code) };
  running.worker.postMessage(order);
}

export const askAgain = (): void => again?.();
export const stop = (): void => endEarly('You pressed Stop.');

export function askNothing(): void {
  if (state.isBusy) endWorker();
  finish(null);
}
