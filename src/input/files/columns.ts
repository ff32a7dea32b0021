import { LIMITS } from '../../engine/limits.ts';
import { isPrefix } from '../money/units.ts';
import { AMOUNT_RULES } from '../rules/order.ts';
import { digitGroups, digitGroupsIn } from '../tokens/digit-groups.ts';
import { tokenise } from '../tokens/numbers.ts';
import { applyRules } from '../tokens/rule.ts';
import { is, type Token } from '../tokens/token.ts';

// What the cells of a table are: coins, or labels for the output to carry.

const NEVER_COINS =
  /^(?:#|id|no|nr|num|number|n|row|line|idx|index|unnamed.*|rank|year|date|code|count|qty|quantity|stock|size|amount|target|total|greedy|counterexample|frobenius|genus|expected|answer|result|weight|mass|diameter|notes?|comments?|remarks?|label|name)$|\b(?:id|count|name|code|number of|num|nr|no)\b/;
/** From the surest to the least. */
const COIN_NAMES = [/\b(?:generators?|gens|denominations?|denoms?|coins?|nominal)\b/, /\b(?:values?|cents|sets?)\b/];
/** A column whose values say which set a row's one coin belongs to. */
const GROUPING = /\b(?:country|currency|set|system)\b/;

const fold = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[_.]+/g, ' ')
    .trim();

/** The columns that a header says hold coins, or null where it only rules some out. */
export function namedCoinColumns(header: readonly string[]): number[] | null {
  const names = header.map(fold);
  const where = (test: (name: string) => boolean): number[] => [...names.keys()].filter((i) => test(names[i]));
  const stemOf = (name: string): string | undefined => name.match(/^(\D*?)\s*\d+$/)?.[1];
  const repeated = new Set(
    names
      .map(stemOf)
      .sort()
      .filter((stem, i, sorted) => stem !== undefined && stem === sorted[i - 1]),
  );
  const series = where((name) => repeated.has(stemOf(name)) && !NEVER_COINS.test(stemOf(name) || name));
  const named = COIN_NAMES.map((pattern) => where((name) => pattern.test(name) && !NEVER_COINS.test(name)));
  const found = [series, ...named].find((columns) => columns.length > 0);
  // A title that fills only the first cell names no columns, and a name may head several.
  return found
    ? [...names.keys()].filter(
        (i) =>
          found.includes(i) ||
          (names[i] === '' && i > found[0] && !names.slice(found[found.length - 1] + 1, i).some(Boolean)),
      )
    : null;
}

/** An empty first name is a data frame's index. */
export const namesALabel = (header: readonly string[], column: number): boolean =>
  column < header.length &&
  (NEVER_COINS.test(fold(header[column])) || (column === 0 && header[0] === '' && header.length > 2));

export const groupingColumn = (header: readonly string[]): number =>
  header.findIndex((name) => GROUPING.test(fold(name)));

const DATE = /^\d{4}-\d\d-\d\d|^\d\d?[./]\d\d?[./]\d{4}/;
const LOST_NUMBER = /^(?:#.*|n\/?a|nan|null|none|error|inf|[a-z]?\d[\da-z]*|[lo]\d*)$/i;
const NAME_AND_NUMBER = /^\p{L}[\p{L}\p{M}\s#._-]*\d+$/u;

/** The tokens of a cell, in which a comma parts numbers only if it can do nothing else. */
const tokensIn = (cell: string): readonly Token[] =>
  cell.length > LIMITS.characters ? [] : tokenise(cell, (tokens) => digitGroups(digitGroupsIn('units')(tokens)));

export const isOneCoin = (cell: string): boolean =>
  /^\d*$/.test(cell) || applyRules(AMOUNT_RULES, tokensIn(cell)).filter(is.number).length <= 1;

/** Whether the cell at this place in a row is words, and no number or what is left of one. */
export function isText(cells: readonly string[], at: number): boolean {
  const cell = cells[at];
  if (DATE.test(cell)) return true;
  if (!/^[("'*]*\p{L}/u.test(cell)) return false;
  if (!/\d/.test(cell) && at === 0) return !LOST_NUMBER.test(cell);
  const [first, ...rest] = tokensIn(cell);
  const isAmount = first && rest.some(is.number) && isPrefix(first.text) && !rest.some(({ kind }) => kind === 'word');
  // `S1` is a name, unless its neighbour is like it, as in `R1,R2,R5` and `Bit-1,Groat-4`.
  if (NAME_AND_NUMBER.test(cell))
    return (
      ![cells[at - 1], cells[at + 1]].some((other) => NAME_AND_NUMBER.test(other ?? '')) &&
      !(isAmount && !cells[at + 1])
    );
  return !LOST_NUMBER.test(cell) && !isAmount && !(at > 0 && first?.form === 'words' && rest.length === 0);
}
