// The address holds the question, so the two must change together.

import { addressOf, readAddress, type Typed } from '../../questions/address.ts';
import { boxesOf, PRACTICE, placeOf, remember, VERIFY } from './places.ts';
import { openGame } from './plays.ts';
import { state, update } from './state.ts';
import { askNothing, submit } from './work.ts';

/** The pause in typing after which the question is asked. Safari also limits how often an address may change. */
const PAUSE_MS = 150;
/** After a pause this long, the visitor has read the answer, and Back should return to it. */
const READING_MS = 1200;
const SEEDS = 1_000_000;

let pause: number | undefined;
/** When the latest entry in the history was last typed in. It is null for an entry that came from a link, or is finished. */
let typedAt: number | null = null;

export const currentAddress = (): string => addressOf(state.typed.name, state.typed.texts);

function show(typed: Typed, isTurning = false): void {
  clearTimeout(pause);
  remember(typed);
  update({ typed, isTurning });
  const { worker } = placeOf(typed.name);
  if (worker && typed.name !== VERIFY) {
    void submit(worker, typed);
    return;
  }
  askNothing();
  if (!worker) void openGame(typed);
}

export function followAddress(): void {
  typedAt = null;
  const [{ name: first, help }] = DECLARATIONS.coins;
  const { name, texts } = readAddress(location.hash.length > 1 ? location.hash : addressOf(first, help?.example ?? {}));
  const lacksSeed = name === PRACTICE && !texts.seed;
  // The seed goes into the address, so that Back, a reload and a link all give the same puzzle.
  const typed = { name, texts: lacksSeed ? { ...texts, seed: String(Math.floor(Math.random() * SEEDS)) } : texts };
  if (lacksSeed) history.replaceState(null, '', addressOf(name, typed.texts));
  show(typed);
}

/** Unlike a link, this leaves the page scrolled where it is. */
export function turnTo(address: string): void {
  typedAt = null;
  if (address !== location.hash) history.pushState(null, '', address);
  show(readAddress(address), true);
}

/** Whether the latest entry in the history is only half typed, so that Back should skip it. */
const isDraft = (): boolean =>
  typedAt !== null && (performance.now() - typedAt < READING_MS || state.answer?.isRefusal === true);

/** It drops each option that has no box, such as the place in a list, since there is no other way to remove it. */
function typedWith(option: string, text: string): Typed {
  const { name, texts } = state.typed;
  const given = boxesOf(name)
    .map(([one]) => [one, one === option ? text : texts[one]])
    .filter(([, value]) => value);
  return { name, texts: Object.fromEntries(given) };
}

export const addressWith = (option: string, text: string): string =>
  addressOf(state.typed.name, typedWith(option, text).texts);

export function type(option: string, text: string): void {
  const typed = typedWith(option, text);
  remember(typed);
  update({ typed });
  if (isDraft()) typedAt = performance.now();
  clearTimeout(pause);
  pause = window.setTimeout(() => {
    history[isDraft() ? 'replaceState' : 'pushState'](null, '', currentAddress());
    typedAt = performance.now();
    show(typed);
  }, PAUSE_MS);
}

/** What is typed from now on gets a new entry in the history. */
export function endDraft(): void {
  if (!state.answer?.isRefusal) typedAt = null;
}

export function verify(certificate: File): void {
  if (state.typed.name !== VERIFY) history.pushState(null, '', addressOf(VERIFY, {}));
  followAddress();
  void submit('research', { certificate });
}
