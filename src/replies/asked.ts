import type { Options, Values } from '../input/options.ts';
import { type CoinSet, printAmount, printGenerators } from '../input/readers/set.ts';
import type { Button } from './view.ts';

export const ASK_PREFIX = 'ask';
export const LONGEST_ID = 100;

/** The id is the whole question, so the button outlives a restart. Where that does not fit there is no button. */
export function buttonFor(label: string, command: string, values: readonly (string | bigint)[]): Button | null {
  const id = [ASK_PREFIX, command, ...values].join(':').replace(/:+$/, '');
  return id.length <= LONGEST_ID && !values.join().includes(':') ? { id, label } : null;
}

/** Asks about a set. The values are those of the options after it, and a `bigint` among them is an amount. */
export function askButton(
  label: string,
  command: string,
  set: CoinSet,
  ...values: readonly (string | bigint)[]
): Button | null {
  if (set.generators.length > LONGEST_ID / 2) return null;
  const isPreset = set.preset?.text === set.generators.join(' ');
  const generators = isPreset ? set.preset?.name : printGenerators(set).replaceAll(', ', ' ');
  const texts = values.map((value) => (typeof value === 'bigint' ? printAmount(set, value) : value));
  return buttonFor(label, command, [generators ?? '', ...texts]);
}

/** The command, and the values of its first options in the order in which it declares them. */
export function readAskButton(id: string): { command: string; values: string[] } {
  const [, command, ...values] = id.split(':');
  return { command, values };
}

/** The values from a button's id, each under the name of its option. */
export const askedValues = (options: Options, values: readonly string[]): Values<Options> =>
  Object.fromEntries(Object.keys(options).map((option, i) => [option, values[i] || undefined]));

/** Replies of earlier releases have buttons with these ids. */
export const EDIT_PREFIX = 'edit';
export const TERMS_ID = 'terms';
