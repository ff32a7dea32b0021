import type { Job, Known } from '../compute/schedule.ts';
import { InputError, resultOrRefusal } from '../engine/errors.ts';
import type { Options, Values } from '../input/options.ts';
import type { CoinSet } from '../input/readers/set.ts';
import type { Detail } from '../replies/format.ts';
import type { View } from '../replies/view.ts';
import type { Exploration } from './exploration/exploration.ts';
import type { Shown } from './shown.ts';
import type { Terms } from './terms.ts';

/** What members and `/help` are told of a command. */
export interface Declaration<Declared extends Options = Options> {
  /** Two words for a subcommand, as in `census sets`. */
  readonly name: string;
  readonly description: string;
  /** For a subcommand, the description of its first word. */
  readonly parent?: string;
  /** It stands in a message's menu, and its one option is that message's text. */
  readonly inMenu?: boolean;
  readonly options: Declared;
  /** Its heading in `/help`, and the options of the example there. */
  readonly help?: { readonly topic: Topic; readonly example: Partial<Values<Declared>> };
}

export const TOPICS = ['Ask about a set', 'Play', 'Explore'] as const;
export type Topic = (typeof TOPICS)[number];

/** All that chat, the terminal and the web page need to know of a question: options → input → report → view. */
export interface Question<Declared extends Options = Options, Input = unknown, Report = unknown>
  extends Declaration<Declared>,
    Job<Input, Report> {
  /** In chat this runs on the event loop, so it only parses. The web page reads as chat does. */
  read(values: Values<Declared>, place: 'chat' | 'terminal'): Input;
  view(report: Report, detail: Detail): View;
  /** The terms that the view uses, for "What do these words mean?". */
  terms(report: Report, detail: Detail): Terms;
  /** A line for a terminal or the web page, for each report that the job publishes on its way. */
  progress?(report: Report): string;
  /** Whether the view can have a picture, for `--chart` to write. */
  readonly draws?: boolean;
  /** The payments that the web page lets the asker move along and step through. */
  explore?(report: Report): Exploration | null;
  /** The verdicts and payments in the view. Chat holds back a reply in which one of them answers an open puzzle. */
  shows?(report: Report): readonly Shown[];
  /** The library's result, which `--json` prints. */
  result?(report: Report): object;
  /** What the terminal writes, by the option that names its path. */
  files?(report: Report): Readonly<Record<string, string | undefined>>;
  /** The parts without which the terminal exits as having met a limit. */
  essentials?(report: Report): readonly Known<unknown>[];
}

/** Lets the compiler work out the types from the declaration. */
export function question<Name extends string, Declared extends Options, Input, Report>(
  declared: Question<Declared, Input, Report> & { readonly name: Name },
): typeof declared {
  return declared;
}

/** Each suggestion of a refusal, with the values that ask the question again with that suggestion. */
export function suggestedValues(
  error: unknown,
  values: Values<Options>,
  read: (values: Values<Options>) => unknown,
): { text: string; values: Values<Options> }[] {
  if (!(error instanceof InputError) || error.text === undefined) return [];
  const candidates = Object.keys(values).filter((name) => values[name] === error.text);
  // Two options may have the same text. A space at the end of one changes no reading, and shows in the refusal.
  const marked = `${error.text} `;
  const isRefused = (name: string): boolean => {
    const again = resultOrRefusal(() => read({ ...values, [name]: marked }));
    return again instanceof InputError && again.text === marked;
  };
  const option = candidates.length > 1 ? candidates.find(isRefused) : candidates[0];
  return option ? error.suggestions.map((text) => ({ text, values: { ...values, [option]: text } })) : [];
}

/** The set that an input is about, if it is about one. */
export const setIn = (input: unknown): CoinSet | undefined => (input as { set?: CoinSet }).set;
