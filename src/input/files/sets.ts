import { gcd } from '../../engine/arithmetic.ts';
import { quote, resultOrRefusal } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import { t } from '../../language/translate.ts';
import { parse, type Reading, readSet } from '../readers/reading.ts';
import { type CoinSet, toCoinSet } from '../readers/set.ts';
import { flatMap } from '../tokens/token.ts';
import { isOneCoin } from './table.ts';

type Notice = { readonly line: number } & (
  | { readonly error: Error }
  | { readonly warning: string }
  | { readonly remark: string }
);
export type FileEntry = Notice | { readonly line: number; readonly set: CoinSet; readonly label: string };

/** A row of a table or a part of a JSON document, as the cells that hold coins and those that label them. */
export interface Split {
  readonly line: number;
  readonly coins: readonly string[];
  readonly labels: readonly string[];
  /** A header or a key says what its numbers are. */
  readonly hasHeader: boolean;
  /** If it has one coin, that may belong to one set with the others of its `group`. */
  readonly mayJoin: boolean;
  readonly group?: string;
}

export type Found = Notice | Split;

/** A table of one coin a row is held until it ends. */
const MOST_HELD = 100_000;

/** Several cells are a number each, so a comma in one does not separate. */
const readCells = (cells: readonly string[]): Reading => readSet(parse(cells.join('; ')), 'cell');
export const setInCells = (cells: readonly string[]): CoinSet => toCoinSet(readCells(cells));

/** Labels that differ only in case, spacing or Unicode form are one label. */
const fold = (label: string): string =>
  label
    .normalize('NFKC')
    .toUpperCase()
    .toLowerCase()
    .normalize('NFKC')
    .replace(/[\s\p{C}]/gu, '');

/** Makes sets of rows, and warns once where their shape suggests that they are something else. */
export class Sets {
  isEmpty = true;
  #held: Split[] | null = [];
  #hasSeenLoneNumber = false;
  readonly #remarks = new Set<string>();
  /** The rows so far, while each may be a coin and its count. */
  #pairs: (readonly [coin: bigint, count: bigint])[] | null = [];

  take(found: Found): FileEntry[] {
    this.isEmpty &&= 'warning' in found || 'remark' in found;
    if ('remark' in found && (this.#remarks.has(found.remark) || this.#remarks.size > 10)) return [];
    if ('remark' in found) this.#remarks.add(found.remark);
    if (!('coins' in found)) return [found];
    const { line, coins, labels, mayJoin } = found;
    const notices = labels.some((label) => label.includes('\uFFFD'))
      ? [{ line, warning: t`the label on line ${line} is not valid UTF-8. Save the file as UTF-8` }]
      : [];
    if (
      this.#held &&
      this.#held.length < MOST_HELD &&
      mayJoin &&
      coins.length === 1 &&
      resultOrRefusal(() => isOneCoin(coins[0])) === true
    ) {
      this.#held.push(found);
      return notices;
    }
    const rows = [...(this.#held ?? []), found];
    this.#held = null;
    return [...notices, ...flatMap(rows, (row) => this.#entriesOf(row))];
  }

  /** One column of single coins under a header is one set, or one for each country. */
  end(): FileEntry[] {
    const groups = new Map<string, Split[]>();
    for (const row of this.#held ?? []) {
      const rows = groups.get(fold(row.group ?? '')) ?? [];
      if (rows.length < LIMITS.characters) rows.push(row);
      groups.set(fold(row.group ?? ''), rows);
    }
    const sets = [...groups.values()].flatMap((rows) =>
      this.#entriesOf({ ...rows[0], coins: rows.map(({ coins }) => coins[0]), labels: [rows[0].group ?? ''] }),
    );
    const warning = t`every row has two numbers, and was checked as a set. If they are a coin and its count, put \`coin,count\` above them`;
    const [lone] = (groups.size > 1 && [...groups.values()].find(({ length }) => length === 1)) || [];
    if (lone)
      sets.push({
        line: lone.line,
        warning: t`only line ${lone.line} has the label ${quote(lone.group ?? '')}, so its set has one coin`,
      });
    return this.#looksLikeStock() ? [...sets, { line: 1, warning }] : sets;
  }

  /** Sets of two are mostly coprime and ascending, and their smaller coins are no currency's. */
  #looksLikeStock(): boolean {
    const pairs = this.#pairs ?? [];
    const hasOwnCoins = pairs.length > 1 && new Set(pairs.map(([coin]) => coin)).size === pairs.length;
    const areMoney = pairs.every(([coin]) => /^(?:1|2|5|25)0*$/.test(String(coin)));
    return hasOwnCoins && (areMoney || pairs.some(([coin, count]) => coin >= count || gcd(coin, count) > 1n));
  }

  #entriesOf({ line, coins, labels, hasHeader }: Split): FileEntry[] {
    const reading = resultOrRefusal(() => readCells(coins));
    const set = reading instanceof Error ? reading : resultOrRefusal(() => toCoinSet(reading));
    if (reading instanceof Error || set instanceof Error) return [{ line, error: set as Error }];
    const [first, second, third] = reading.amounts;
    const isPair = second?.places === 0 && !third && !hasHeader && (this.#pairs?.length ?? 0) < LIMITS.generators;
    if (isPair) this.#pairs?.push([first.digits, second.digits]);
    else this.#pairs = null;
    const entry = { line, set, label: labels.join(', ').replace(/[\p{C}\s]+/gu, ' ') };
    if (second || hasHeader || this.#hasSeenLoneNumber) return [entry];
    this.#hasSeenLoneNumber = true;
    const warning = t`line ${line} has one number, and each line is a set of its own. If it is an amount to pay or a count, take it out. To read a column as one set, put a header above it`;
    return [{ line, warning }, entry];
  }
}
