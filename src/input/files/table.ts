import { InputError, isRefusal, LimitError } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import { ambiguous, quote } from '../../quote.ts';
import { type CoinSet, parseGenerators } from '../readers/set.ts';
import { groupingColumn, isText, namedCoinColumns, namesALabel } from './columns.ts';
import { cellsOf, delimiterOf, type Row } from './rows.ts';

export type Entry = { readonly line: number } & (
  | { readonly set: CoinSet; readonly label: string }
  | { readonly error: Error }
  | { readonly warning: string }
  | { readonly remark: string }
);

interface Split {
  readonly line: number;
  readonly coins: readonly string[];
  readonly labels: readonly string[];
  readonly group?: string;
}

const LEADING_LABEL = /^\s*(\p{L}[^,;\t:"=]*):\s*|^\s*(\p{L}[\p{L}\p{M} .'-]{3,}) (?=\d+ +\d[\d ]*$)/u;
const NUMBERED_NAME = /^(?:\p{L}+\d+|(?:set|row|case|test|example|system|series|no|nr)\b.*)$/iu;
const TOTAL = /^(?:grand |sub)?(?:totals?|sum)$/i;
/** A table of one coin a row is held until it ends. */
const MOST_HELD = 100_000;

/** Words, and no list of numbers among them. */
function looksLikeHeader(text: string): boolean {
  const list = /(?<![\p{L}\d_:/.-])\d+["\s]*[,;|\s]["\s,;|]*\p{Sc}?\d+(?![\p{L}\d_:/-])/u;
  return !/#[A-Z]/.test(text) && /^[^\d{[(<⟨]*\p{L}/u.test(text) && !list.test(text.replace(/\d{1,2}, \d{4}/, ''));
}

function attempt<T>(work: () => T): T | Error {
  try {
    return work();
  } catch (error) {
    if (isRefusal(error)) return error;
    throw error;
  }
}

/** Several cells are a number each, so a comma in one does not separate. */
function setOf(cells: readonly string[]): CoinSet {
  return parseGenerators(cells.length > 1 ? cells.join('; ') : (cells[0] ?? ''));
}

/** Reads rows into sets, taking the columns from the header where there is one. */
export class Table {
  /** The first column numbers the rows. */
  isNumbered = false;
  #header: readonly string[] = [];
  #headerDelimiter: string | undefined;
  #hasBegun = false;
  #hasExplained = false;
  #held: Split[] | null = [];

  /** The first cell of a row of data that no header has explained, if it is a whole number and more follow. */
  leadingNumbers({ text }: Row): number[] | null {
    if (text === null || !/^\W*\d/.test(text) || namedCoinColumns(this.#header) || namesALabel(this.#header, 0))
      return null;
    const cells = attempt(() => cellsOf(text, delimiterOf(text)));
    return cells instanceof Error || cells.length < 2
      ? null
      : cells.slice(0, 2).map((cell) => Number(cell || Number.NaN));
  }

  read({ line, text }: Row): Entry[] {
    if (text === null)
      return [{ line, error: new LimitError(`That is too long: the limit is ${LIMITS.characters} characters.`) }];
    if (!this.#hasBegun && this.#takeHeader(text))
      return [{ line, warning: `line ${line} was taken for a title or a header: ${quote(text)}` }];
    this.#hasBegun = true;
    const entries: Entry[] = [];
    const split = attempt(() => this.#split(line, text, entries));
    if (split instanceof Error) return [{ line, error: split }];
    if (TOTAL.test(split.labels[0] ?? '')) return [{ line, warning: `line ${line} was skipped as a row of totals` }];
    if (split.labels.join().includes('\uFFFD'))
      entries.push({ line, warning: `the label on line ${line} is not valid UTF-8. Save the file as UTF-8` });
    if (split.coins.length === 0 && this.#header.includes('skipped')) return entries;
    const isOneCoin =
      split.coins.length === 1 &&
      (split.coins[0].match(/\d+(?:[.,]\d+|[ \u00A0]000)?(?:[e^][-+]?\d+)?/gi)?.length ?? 0) <= 1;
    if (
      this.#held &&
      this.#held.length < MOST_HELD &&
      isOneCoin &&
      this.#header.length > 0 &&
      !this.#header.includes('greedy')
    ) {
      this.#held.push(split);
      return entries;
    }
    if (this.#held && isOneCoin && this.#header.length === 0 && /^[\d.]+$/.test(split.coins[0]))
      entries.push({
        line,
        warning: 'each line is a set of its own. To read a column as one set, put a header above it',
      });
    const rows = [...(this.#held ?? []), split];
    this.#held = null;
    return [...entries, ...rows.map(toEntry)];
  }

  /** One column of single coins under a header is one set, or one for each country. */
  end(): Entry[] {
    if (!this.#hasBegun) return [];
    const groups = new Map<string, Split[]>();
    for (const row of this.#held ?? [])
      groups.set(row.group ?? '', [...(groups.get(row.group ?? '') ?? []).slice(0, LIMITS.characters), row]);
    return [...groups].map(([name, rows]) =>
      toEntry({ line: rows[0].line, coins: rows.flatMap(({ coins }) => coins), labels: [name] }),
    );
  }

  #takeHeader(text: string): boolean {
    if (!looksLikeHeader(text)) return false;
    const delimiter = delimiterOf(text);
    const cells = attempt(() => cellsOf(text, delimiter));
    if (cells instanceof Error) return false;
    // Under a header that names the coins, words are a row that has lost its number.
    if (
      namedCoinColumns(this.#header) &&
      !namedCoinColumns(cells) &&
      cells.length <= this.#header.length &&
      this.#header[0].split(' ').length < 3
    )
      return false;
    const coins = cells.filter((cell, i) => /\d/.test(cell) && !isText(cell, cells[i + 1]));
    const isData =
      cells.length > 1 &&
      coins.length > 0 &&
      !(attempt(() => setOf(coins)) instanceof Error) &&
      !namedCoinColumns(cells);
    if (isData || (this.#header.length > 0 && /^\W*\d/.test(cells.at(-1) ?? '') && cells.length > 1)) return false;
    if (!(attempt(() => parseGenerators(text)) instanceof Error) && !namedCoinColumns(cells)) return false;
    if (!/^sep=/.test(text)) [this.#header, this.#headerDelimiter] = [cells, cells.length > 1 ? delimiter : undefined];
    return true;
  }

  #split(line: number, whole: string, entries: Entry[]): Split {
    const header = this.#header;
    const [lead, ...names] = header.length > 1 ? [] : (whole.match(LEADING_LABEL) ?? []);
    const text = whole.slice(lead?.length ?? 0);
    const delimiter = this.#headerDelimiter ?? delimiterOf(text);
    const cells = cellsOf(text, delimiter);
    const named = header.length > 1 ? namedCoinColumns(header) : null;
    // Cells past the header's end go on with its last column.
    const isRuledOut = (i: number): boolean =>
      (i === 0 && this.isNumbered) ||
      (named ? !named.includes(Math.min(i, header.length - 1)) : header.length > 1 && namesALabel(header, i));
    const areWords = cells.map(
      (cell, i) => isRuledOut(i) || (isText(cell, cells[i + 1]) && !(named && i < header.length)),
    );
    const filled = [...cells.keys()].filter((i) => cells[i] !== '');
    const taken = filled.filter((i) => !areWords[i]);
    const isOurResult = (i: number): boolean => header.includes('greedy') && i >= header.indexOf('greedy');
    const labels = [...names, ...filled.filter((i) => areWords[i] && !isOurResult(i)).map((i) => cells[i])].filter(
      Boolean,
    );

    // A row that is no table, such as `S = {3, 7}` or `1,000, 2,000`, is read as if it had been typed.
    const isTyped = !text.includes('"') && header.length < 2 && !this.isNumbered;
    if (isTyped && (taken.length === filled.length || taken.length === 0 || /[={[⟨]|\w\(/.test(cells[0])))
      return { line, coins: [delimiter === '|' ? cells.join('; ') : text.trim()], labels: names.filter(Boolean) };

    const stray = filled.find((i) => areWords[i] && !isRuledOut(i) && taken[0] < i && i < taken[taken.length - 1]);
    if (stray !== undefined)
      throw new InputError(`${quote(cells[stray])} stands among the coins, and is not a number.`);
    if (header.length < 2 && areWords[0] && /\p{L}\s+\d+$/u.test(cells[0]) && !NUMBERED_NAME.test(cells[0]))
      throw ambiguous(
        cells[0],
        `a name, ${quote(`${cells[0]}: …`)}`,
        `a name and a coin, ${quote(cells[0].replace(/\s+(?=\d+$)/, ': '))}`,
      );
    if (!this.#hasExplained && (taken.length < filled.length || header.length > 1)) {
      this.#hasExplained = true;
      const list = (columns: readonly number[]): string =>
        columns.map((i) => (header.length > 1 && header[i] ? quote(header[i]) : i + 1)).join(', ');
      const others = [...new Set([...filled, ...header.keys()])]
        .sort((a, b) => a - b)
        .filter((i) => areWords[i] ?? isRuledOut(i));
      const coins = named ? `Columns taken as coins: ${list(named)}.` : 'The columns of numbers were taken as coins.';
      entries.push({ line, remark: `${coins}${others.length > 0 ? ` Taken as labels: ${list(others)}.` : ''}` });
    }
    const isGrouped = (cell: string): boolean =>
      delimiter !== ';' &&
      (taken.length > 1 || /,000\b/.test(cell)) &&
      /^\D*[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?\D*$/.test(cell);
    const coins = taken.map((i) => (isGrouped(cells[i]) ? cells[i].replaceAll(',', '') : cells[i]));
    const grouping = groupingColumn(header);
    return { line, coins, labels, group: taken.includes(grouping) ? undefined : cells[grouping] };
  }
}

function toEntry({ line, coins, labels }: Split): Entry {
  const set = attempt(() => setOf(coins));
  return set instanceof Error
    ? { line, error: set }
    : { line, set, label: labels.join(', ').replace(/[\p{C}\s]+/gu, ' ') };
}
