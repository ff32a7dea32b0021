import { badInput } from '../engine/errors.ts';
import { choice, integer, type Options, optional, type Values } from '../input/options.ts';
import { readValues } from '../input/values.ts';
import { toJson } from '../json.ts';
import { msg } from '../language/translate.ts';
import type { SheetOrder } from '../puzzles/exercises.ts';
import { KIND_NAMES } from '../puzzles/kinds.ts';
import { DIFFICULTIES } from '../puzzles/puzzle.ts';
import { save } from './files.ts';
import { print, styleFor } from './output.ts';

/** Each kind and level has twice as many sets. */
const LONGEST_SHEET = 100;

export const SHEET_OPTIONS: Options = {
  count: optional(integer(msg('How many exercises, up to 100; one of each kind by default'), 1, LONGEST_SHEET)),
  seed: optional(integer(msg('The same seed gives the same sheet; by default it is drawn'), 0, 2 ** 32 - 1)),
  kind: optional(choice(msg('One kind for all; by default each in turn'), KIND_NAMES)),
  difficulty: optional(choice(msg('How hard; easy by default'), DIFFICULTIES)),
};

export async function writeExercises({ json, latex, ...given }: Values<Options>): Promise<void> {
  if (json && latex !== undefined) throw badInput`two-formats: Give \`--latex\` or \`--json\`, not both.`;
  const values = readValues(SHEET_OPTIONS, given) as Partial<SheetOrder>;
  const { count = KIND_NAMES.length, seed = Math.floor(Math.random() * 1_000_000), kind, difficulty = 'easy' } = values;
  // No question needs the library of random numbers that this loads.
  const { makeSheet, sheetAsJson, sheetAsLatex, sheetAsText } = await import('../puzzles/exercises.ts');
  const sheet = makeSheet({ count, seed, kind, difficulty });
  if (latex !== undefined) await save(String(latex), sheetAsLatex(sheet));
  else await print(json ? `${toJson(sheetAsJson(sheet))}\n` : sheetAsText(sheet, styleFor(process.stdout)));
}
