import { type Known, valueIfKnown, whyStopped } from '../compute/known.ts';
import type { Scheduler } from '../compute/scheduler.ts';
import type { Generators } from '../engine/generators.ts';
import type { Vector } from '../engine/vectors.ts';
import type { Verdict } from '../engine/verdicts/check.ts';
import type { Options, Values } from '../input/options.ts';
import type { CoinSet } from '../input/readers/set.ts';
import { msg } from '../language/translate.ts';
import type { Format } from '../replies/format.ts';
import { type Optional, present, type View } from '../replies/view.ts';
import type { Exploration } from './exploration/exploration.ts';
import type { RowSource } from './rows.ts';
import type { Terms } from './terms.ts';

/** What members and `/help` are told of a command. */
export interface Declaration<Declared extends Options = Options> {
  /** Two words for a subcommand, as in `census sets`. */
  readonly name: string;
  /** What the web page calls it. */
  readonly title?: string;
  readonly description: string;
  /** For a subcommand, the description of its first word. */
  readonly parent?: string;
  /** It stands in a message's menu, and its one option is that message's text. */
  readonly inMenu?: boolean;
  readonly options: Declared;
  /** Its heading in `/help`, and the options of the example there. */
  readonly help?: { readonly topic: Topic; readonly example: Partial<Values<Declared>> };
}

export const TOPICS = [msg('Ask about a set'), msg('Play'), msg('Explore')] as const;
export type Topic = (typeof TOPICS)[number];

/** What a front end allows a question. */
export interface Limits {
  readonly timeMs: number;
  /** How long one part, such as a count, may hold back the rest of an answer. */
  readonly patienceMs: number;
  /** How many short numbers an answer may list. */
  readonly longestList: number;
  /** Whether files go with the answer. A terminal writes only those that its options name. */
  readonly attachesFiles: boolean;
  /** Whether each page of a list has the chart and the file. In chat, they would be uploaded again at every turn. */
  readonly repeatsFiles?: boolean;
}

/** All that chat, the terminal and the web page need to know of a question: values → input → report → view. */
export interface Question<Declared extends Options = Options, Input = unknown, Report = unknown>
  extends Declaration<Declared> {
  read(values: Values<Declared>, limits: Limits): Input;
  /** Declares the parts of the answer, and returns a function that reports what they have found so far. */
  job(input: Input, scheduler: Scheduler): () => Report;
  view(report: Report, format: Format): View;
  /** The terms that the view uses, for "What do these words mean?". */
  terms(report: Report, format: Format): Terms;
  /** A line for a terminal or the web page, for each report that is made while the work goes on. */
  progress?(report: Report): string;
  /** Whether the view can have a picture, for `--chart` to write. */
  readonly draws?: boolean;
  /** What the web page lets the asker step through. */
  explore?(report: Report): Exploration | null;
  /** The sets and payments in the view, beside the set that was asked about. Chat holds back what would spoil a puzzle. */
  shows?(report: Report): readonly Shown[];
  /** The library's result, which `--json` prints. Without one, the terminal prints the view. */
  result?(report: Report): object;
  /** What `--csv` prints, for a question without rows. */
  csv?(report: Report): Known<string> | null;
  /** What a terminal prints row after row, in place of one report. */
  readonly rows?: NoInfer<RowSource<Values<Declared>, Input>>;
  /** What the terminal writes, by the option that names its path. */
  files?(report: Report): Readonly<Record<string, string | undefined>>;
  /** The part without which the terminal exits as having met a limit. By default it needs every essential part. */
  headline?(report: Report): Known<unknown>;
}

/** Lets the compiler work out the types from the declaration. */
export function question<Name extends string, Declared extends Options, Input, Report>(
  declared: Question<Declared, Input, Report> & { readonly name: Name },
): typeof declared {
  return declared;
}

/** The set that an input or a report is about, if it is about one. */
export const setIn = (input: unknown): CoinSet | undefined => (input as { set?: CoinSet }).set;

const MOST_ENTRIES = 1_000_000;

/** How many entries a list may have, if each takes the room of this many short numbers. */
export const longestListOf = ({ longestList }: Limits, numbersEach = 1): number =>
  Math.min(longestList / numbersEach, MOST_ENTRIES);

/** What a reply shows about one set, on any of its pages. It is compared with the answers to open puzzles. */
export interface Shown {
  readonly generators: Generators;
  /** Whether the reply tells of each prefix if it is greedy. */
  readonly judgesPrefixes?: boolean;
  /** A payment that the reply shows to be shorter than greedy's. */
  readonly counterexample?: Vector;
  /** Any other payments that it writes out. */
  readonly payments?: Optional<Vector>;
}

export const shownVerdicts = (verdicts: Optional<Verdict>): Shown[] =>
  present(verdicts).map(({ generators, counterexample }) => ({
    generators,
    counterexample: counterexample?.minimal,
  }));

/** For `--json`. A part that is not known is null, and is named under `unknown` with the reason. */
export function partsAsJson(parts: Readonly<Record<string, Known<unknown> | undefined>>): object {
  const given = Object.entries(parts).flatMap(([name, part]) => (part ? [[name, part] as const] : []));
  const unknown = given.flatMap(([name, part]) => (part.known ? [] : [[name, whyStopped(part)]]));
  const values = given.map(([name, part]) => [name, valueIfKnown(part) ?? null]);
  return { ...Object.fromEntries(values), unknown: Object.fromEntries(unknown) };
}

/** How many entries a list may have. A long number takes the room of several. */
export const roomForEntries = (longestList: number, largestEntry: bigint): number =>
  longestList / Math.ceil(String(largestEntry).length / 30);
