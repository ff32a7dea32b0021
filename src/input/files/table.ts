import { badInput, quote, resultOrRefusal } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import { t } from '../../language/translate.ts';
import { isPrefix } from '../money/units.ts';
import { AMOUNT_RULES } from '../rules/order.ts';
import { digitGroups, digitGroupsIn } from '../tokens/digit-groups.ts';
import { tokenise } from '../tokens/numbers.ts';
import { applyRules } from '../tokens/rule.ts';
import { is, type Token } from '../tokens/token.ts';
import { cellsOf, delimiterOf, type Row } from './rows.ts';
import { type Found, type Split, setInCells } from './sets.ts';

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

const LEADING_LABEL = /^\s*(\p{L}[^,;\t:"=]*):\s*|^\s*(\p{L}[\p{L}\p{M} .'-]{3,}) (?=\d+ +\d[\d ]*$)/u;
const NUMBERED_NAME = /^(?:\p{L}+\d+|(?:set|row|case|test|example|system|series|no|nr)\b.*)$/iu;
const TOTAL = /^(?:grand |sub)?(?:totals?|sum)$/i;

/** Words, and no list of numbers among them. */
function looksLikeHeader(text: string): boolean {
  const list = /(?<![\p{L}\d_:/.-])\d+"?[,;|\s]["\s,;|]*\p{Sc}?\d+(?![\p{L}\d_:/-])/u;
  return !/#[A-Z]/.test(text) && /^[^\d{[(<⟨]*\p{L}/u.test(text) && !list.test(text.replace(/\d{1,2}, \d{4}/, ''));
}

const isSet = (cells: readonly string[]): boolean => !(resultOrRefusal(() => setInCells(cells)) instanceof Error);

/** Splits rows into coins and labels, taking the columns from the header where there is one. */
export class Table {
  /** The first column numbers the rows. */
  isNumbered = false;
  #header: readonly string[] = [];
  #headerDelimiter: string | undefined;
  /** The columns that the header says hold coins. */
  #named: readonly number[] | null = null;
  #hasBegun = false;
  #hasExplained = false;

  /** The first cell of a row of data that no header has explained, if it is a whole number and more follow. */
  leadingNumbers({ text }: Row): number[] | null {
    if (text === null || !/^\W*\d/.test(text) || this.#named || namesALabel(this.#header, 0)) return null;
    const cells = resultOrRefusal(() => cellsOf(text, delimiterOf(text)));
    return cells instanceof Error || cells.length < 2
      ? null
      : cells.slice(0, 2).map((cell) => Number(cell || Number.NaN));
  }

  read(line: number, text: string): Found[] {
    // A Markdown file may hold several tables.
    if (/^\s*\|\D*$/.test(text) && this.#headerDelimiter === '|' && namedCoinColumns(cellsOf(text, '|')))
      [this.#hasBegun, this.#hasExplained] = [false, false];
    if (!this.#hasBegun && this.#takeHeader(text))
      return [{ line, warning: t`line ${line} was taken for a title or a header: ${quote(text)}` }];
    this.#hasBegun = true;
    const found: Found[] = [];
    const split = this.#split(line, text, found);
    if (TOTAL.test(split.labels[0] ?? '')) return [{ line, warning: t`line ${line} was skipped as a row of totals` }];
    return split.coins.length === 0 && this.#header.includes('skipped') ? found : [...found, split];
  }

  #takeHeader(text: string): boolean {
    if (!looksLikeHeader(text)) return false;
    const delimiter = delimiterOf(text);
    const cells = resultOrRefusal(() => cellsOf(text, delimiter));
    if (cells instanceof Error) return false;
    const named = namedCoinColumns(cells);
    // Under a header that names the coins, words are a row that has lost its number.
    if (this.#named && !named && cells.length <= this.#header.length && this.#header[0].split(' ').length < 3)
      return false;
    const coins = cells.filter((cell, i) => /\d/.test(cell) && !isText(cells, i));
    const isData = cells.length > 1 && coins.length > 0 && isSet(coins) && !named;
    if (isData || (this.#header.length > 0 && /^\W*\d/.test(cells.at(-1) ?? '') && cells.length > 1)) return false;
    if (isSet([text]) && !named) return false;
    if (/^sep=/.test(text)) return true;
    [this.#header, this.#named, this.#headerDelimiter] = [cells, named, cells.length > 1 ? delimiter : undefined];
    return true;
  }

  #split(line: number, whole: string, found: Found[]): Split {
    const header = this.#header;
    const [lead, ...names] = header.length > 1 ? [] : (whole.match(LEADING_LABEL) ?? []);
    const text = whole.slice(lead?.length ?? 0);
    const delimiter = this.#headerDelimiter ?? delimiterOf(text);
    const cells = cellsOf(text, delimiter);
    // Under `coin, value` the first column may hold the coins' names.
    if (!this.#hasExplained && this.#named?.every((i) => /^\D+$/.test(cells[i] ?? '') && isText(cells, i)))
      this.#named =
        namedCoinColumns(header.map((name, i) => (this.#named?.includes(i) ? 'name' : name))) ?? this.#named;
    const named = header.length > 1 ? this.#named : null;
    // Cells past the header's end go on with its last column.
    const isRuledOut = (i: number): boolean =>
      (i === 0 && this.isNumbered) ||
      (named ? !named.includes(Math.min(i, header.length - 1)) : header.length > 1 && namesALabel(header, i));
    const areWords = cells.map((_, i) => isRuledOut(i) || (!(named && i < header.length) && isText(cells, i)));
    const filled = [...cells.keys()].filter((i) => cells[i] !== '');
    const taken = filled.filter((i) => !areWords[i]);
    const isOurResult = (i: number): boolean => header.includes('greedy') && i >= header.indexOf('greedy');
    const labels = [...names, ...filled.filter((i) => areWords[i] && !isOurResult(i)).map((i) => cells[i])].filter(
      Boolean,
    );

    const hasHeader = header.length > 0;
    const mayJoin = header.length > 0 && !header.includes('greedy');

    // A row that is no table, such as `S = {3, 7}` or `1,000, 2,000`, is read as if it had been typed.
    const isTyped = !text.includes('"') && header.length < 2 && !this.isNumbered;
    if (isTyped && (taken.length === filled.length || taken.length === 0 || /[={[⟨]|\w\(/.test(cells[0])))
      return {
        line,
        coins: [delimiter === '|' ? cells.join('; ') : text.trim()],
        labels: names.filter(Boolean),
        hasHeader,
        mayJoin,
      };

    const stray = filled.find((i) => areWords[i] && !isRuledOut(i) && taken[0] < i && i < taken[taken.length - 1]);
    if (stray !== undefined)
      throw badInput`stray-cell: ${quote(cells[stray])} stands among the coins, and is not a number. Put a label before the coins or after them.`;
    if (header.length < 2 && areWords[0] && /\p{L}\s+\d+$/u.test(cells[0]) && !NUMBERED_NAME.test(cells[0]))
      throw badInput`name-or-coin: ${quote(cells[0])} may be a name, or a name and a coin. Put a colon after the name.`;
    if (!this.#hasExplained && (taken.length < filled.length || header.length > 1)) {
      this.#hasExplained = true;
      const list = (columns: readonly number[]): string =>
        columns.map((i) => (header.length > 1 && header[i] ? quote(header[i]) : i + 1)).join(', ');
      const others = [...new Set([...filled, ...header.keys()])]
        .sort((a, b) => a - b)
        .filter((i) => areWords[i] ?? isRuledOut(i));
      const coins = named ? t`Columns taken as coins: ${list(named)}.` : t`The columns of numbers were taken as coins.`;
      found.push({ line, remark: others.length > 0 ? t`${coins} Taken as labels: ${list(others)}.` : coins });
    }
    const isGrouped = (cell: string): boolean =>
      delimiter !== ';' &&
      (taken.length > 1 || /,000\b/.test(cell)) &&
      /^\D*[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?\D*$/.test(cell);
    const coins = taken.map((i) => (isGrouped(cells[i]) ? cells[i].replaceAll(',', '') : cells[i]));
    const grouping = groupingColumn(header);
    return { line, coins, labels, hasHeader, mayJoin, group: taken.includes(grouping) ? undefined : cells[grouping] };
  }
}
