// A question as data. Views name their next questions in this way, and each front end has one encoder for them.

import { LIMITS } from '../engine/limits.ts';
import type { Values } from '../input/options.ts';
import { type CoinSet, printGenerators } from '../input/readers/set.ts';
import { givenValues } from '../input/values.ts';
import { t } from '../language/translate.ts';
import type { Format } from './format.ts';
import type { Asked, Field, Next } from './view.ts';

/** The options of each question, by its name. `commands/questions.ts` fills this in from the declarations. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be filled in by another file.
export interface OptionsByQuestion {}

/** Has the compiler check a question's name and values against its declaration. */
export function ask<Name extends keyof OptionsByQuestion>(
  name: Name,
  values: Partial<Values<OptionsByQuestion[Name]>>,
): Asked {
  return { name, values };
}

/** The text that reads as this set. */
export function setText(set: CoinSet): string {
  return set.preset?.text === set.generators.join(' ') ? set.preset.name : printGenerators(set);
}

export const askAbout = (name: 'check' | 'why' | 'repair' | 'semigroup', set: CoinSet): Asked =>
  ask(name, { generators: setText(set) });

export const checkTheSet = (set: CoinSet): Next => ({ label: t`Check the set`, asked: askAbout('check', set) });

/** A computed set can be too long for the reader. */
export const canBeRead = ({ values }: Asked): boolean =>
  Object.values(values).every((value) => String(value).length <= LIMITS.characters);

/** In a terminal, these options are arguments, and all others are flags. */
export const ARGUMENTS: readonly string[] = ['generators', 'target'];

/** Double quotes also suit Windows, but a POSIX shell expands some signs in them. */
function shellWord(typed: string): string {
  const text = typed.replace(/(?![\n\t])\p{C}/gu, '');
  if (/^\w+$/.test(text)) return text;
  return /[$`"\\!]/.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`;
}

/** The command that asks a question, to paste into a shell. */
export function commandLine({ name, values }: Asked): string {
  const words = givenValues(values).map(([option, value]) => {
    if (value === true) return `--${option}`;
    return ARGUMENTS.includes(option) ? shellWord(String(value)) : `--${option} ${shellWord(String(value))}`;
  });
  return ['greedybot', name, ...words].join(' ');
}

/** A first reply leaves it to Details, unless it is the main part of the answer. */
export function terminalField(format: Format, asked: Asked, isMain = false): Field | false {
  if (format.detail.isBrief && !isMain) return false;
  // A code span can hold neither a line break nor a backtick.
  const command = commandLine(asked).replace(/[\s`]+/g, ' ');
  return { name: t`To ask this in a terminal, with no time limit`, value: format.verbatim(command) };
}
