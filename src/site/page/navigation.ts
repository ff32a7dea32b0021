// The address holds the question, so the two must change together.

import { addressOf, readAddress, type Typed } from '../../questions/address.ts';
import type { Declaration } from '../../questions/question.ts';
import { askNothing, state, submit, update } from './state.ts';

export const VERIFY = 'verify';
/** The pause in typing after which the question is asked. Safari also limits how often an address may change. */
const PAUSE_MS = 150;

let pause: number | undefined;
/** Whether the latest entry in the history is still being typed. Back then skips the half-typed texts. */
let isDraft = false;

export const declarationOf = (name: string): Declaration | undefined => DECLARATIONS.find((one) => one.name === name);
const exampleAddress = ({ name, help }: Declaration): string => addressOf(name, help?.example ?? {});
export const currentAddress = (): string => addressOf(state.typed.name, state.typed.texts);

/** Where a question's tab leads. It keeps whatever the asker has typed that suits that question, or else shows its example. */
export function addressFor(next: Declaration): string {
  const now = declarationOf(state.typed.name);
  const kept = Object.entries(state.typed.texts).filter(
    ([name]) => now?.options[name] && now.options[name].description === next.options[name]?.description,
  );
  const isOwn = now && currentAddress() !== exampleAddress(now);
  return isOwn && kept.length > 0 ? addressOf(next.name, Object.fromEntries(kept)) : exampleAddress(next);
}

function show(typed: Typed): void {
  clearTimeout(pause);
  isDraft = false;
  update({ typed, copied: '' });
  if (typed.name === VERIFY) askNothing();
  else submit(typed);
}

export function followAddress(): void {
  show(readAddress(location.hash.length > 1 ? location.hash : exampleAddress(DECLARATIONS[0])));
}

export function type(option: string, text: string): void {
  const { name } = state.typed;
  // Another question has another list, which is shown from its start.
  const texts = state.answer?.view.turns?.length ? { ...state.typed.texts, from: '' } : state.typed.texts;
  // A link may name an option that has no box. Typing drops it, since there is no other way to remove it.
  const given = Object.keys(declarationOf(name)?.options ?? {}).map((one) => [one, one === option ? text : texts[one]]);
  update({ typed: { name, texts: Object.fromEntries(given.filter(([, value]) => value)) }, copied: '' });
  clearTimeout(pause);
  pause = window.setTimeout(() => {
    history[isDraft ? 'replaceState' : 'pushState'](null, '', currentAddress());
    isDraft = true;
    submit(state.typed);
  }, PAUSE_MS);
}

/** What is typed from now on gets a new entry in the history. */
export function endDraft(): void {
  setTimeout(() => {
    isDraft = false;
  }, PAUSE_MS);
}

export function verify(certificate: File): void {
  if (state.typed.name !== VERIFY) history.pushState(null, '', addressOf(VERIFY, {}));
  followAddress();
  submit({ certificate });
}

export async function copyLink(): Promise<void> {
  history.replaceState(null, '', currentAddress());
  try {
    await navigator.clipboard.writeText(location.href);
    update({ copied: 'The link is copied.' });
  } catch {
    update({ copied: 'This browser does not let the page copy. The link is in the address bar.' });
  }
}
