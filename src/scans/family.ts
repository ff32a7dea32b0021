import { badInput, isRefusal, quote, resultOrRefusal } from '../engine/errors.ts';
import { type Integer, toInteger } from '../engine/generators.ts';
import { type Verdict, verdictOf } from '../engine/verdicts/check.ts';
import { type Formulas, parseFormulas, parseGridFormulas } from '../input/readers/family.ts';
import { type LetterRange, rangesText } from '../input/readers/letter-ranges.ts';
import { t } from '../language/translate.ts';
import { type Scan, type Span, spansOf } from './scan.ts';

/** A verdict, or the reason that there is none. */
export type Outcome = Verdict | { readonly generators: null; readonly greedy: null; readonly skipped: string };

export type FamilyRow = { readonly n: bigint } & Outcome;
export type GridRow = { readonly values: Readonly<Record<string, bigint>> } & Outcome;

/** It takes a value for each letter, in the order of the formulas' letters. */
export function outcomeAt(formulas: Formulas, ...values: bigint[]): Outcome {
  const verdict = resultOrRefusal(() => verdictOf(formulas.at(...values)));
  if (!isRefusal(verdict)) return verdict;
  // A row is plain text, with no markup and no full stop.
  return { generators: null, greedy: null, skipped: verdict.reason.replace(/`|\.$/g, '') };
}

/** One set of a grid. Its values are in the order of the ranges. */
export interface Cell {
  readonly values: readonly bigint[];
  readonly outcome: Outcome;
}

export const lengthOf = ({ from, to }: LetterRange): bigint => to - from + 1n;

const LONGEST_CHUNK = 500;
const DIGITS_PER_CHUNK = 500_000;

/** A family with a range for each of its letters. The sets are ranked from 0, and the last letter runs fastest. */
export class Grid {
  readonly formulas: Formulas;
  readonly ranges: readonly LetterRange[];
  readonly count: bigint;
  /** For each letter of the formulas, the place of its range. */
  readonly #places: readonly number[];

  constructor(formulas: Formulas, ranges: readonly LetterRange[]) {
    const { letters, isInN } = formulas;
    // Replies call a single letter n, so its range may too.
    const named = ranges.map(({ letter }) => (isInN && letter === 'n' ? letters[0] : letter));
    for (const [i, range] of ranges.entries()) {
      if (!letters.includes(named[i]))
        throw badInput`stray-range: The formulas have no letter ${quote(range.letter)}. They have ${quote(letters.join(', '))}.`;
      if (named.indexOf(named[i]) < i) throw badInput`range-twice: ${quote(range.letter)} has two ranges.`;
      if (range.from > range.to)
        throw badInput`empty-family-range: The range ${quote(rangesText([range]))} is empty: its first end is the larger.`;
    }
    const missing = letters.filter((letter) => !named.includes(letter));
    if (missing.length > 0)
      throw badInput`missing-range: Each letter needs a range, but the option \`ranges\` has none for ${quote(missing.join(', '))}.`;
    this.formulas = formulas;
    this.ranges = ranges;
    this.count = ranges.reduce((product, range) => product * lengthOf(range), 1n);
    this.#places = letters.map((letter) => named.indexOf(letter));
  }

  /** They are rounded for a range that no scan could finish. */
  get lengths(): number[] {
    return this.ranges.map((range) => Number(lengthOf(range)));
  }

  valuesAt(rank: bigint): bigint[] {
    const values: bigint[] = [];
    for (let i = this.ranges.length - 1, rest = rank; i >= 0; rest /= lengthOf(this.ranges[i--]))
      values.unshift(this.ranges[i].from + (rest % lengthOf(this.ranges[i])));
    return values;
  }

  /** The set of a rank, or why there is none. */
  setAt(rank: bigint): readonly bigint[] | Error {
    return resultOrRefusal(() => this.formulas.at(...this.#byLetter(this.valuesAt(rank))));
  }

  cellAt(rank: bigint): Cell {
    const values = this.valuesAt(rank);
    return { values, outcome: outcomeAt(this.formulas, ...this.#byLetter(values)) };
  }

  /** A cell as the library gives it. */
  rowOf({ values, outcome }: Cell): GridRow {
    return { values: Object.fromEntries(this.ranges.map(({ letter }, i) => [letter, values[i]])), ...outcome };
  }

  scan(): Scan<Span, Cell> {
    return {
      ...spansOf({ first: 0n, last: this.count - 1n }, this.#chunkLength()),
      run: ({ first, last }, visit) => {
        for (let rank = first; rank <= last; rank++) visit(this.cellAt(rank));
      },
    };
  }

  #byLetter(values: readonly bigint[]): bigint[] {
    return this.#places.map((place) => values[place]);
  }

  /** Chunks of long rows are short, so that those in flight take little memory. */
  #chunkLength(): bigint {
    // As a set gains generators, one verdict soon takes seconds. The rows before it should not wait for that.
    if (this.formulas.series && this.formulas.isInN) return 1n;
    const digitsAt = (rank: bigint): number => {
      const set = this.setAt(rank % this.count);
      return set instanceof Error ? this.formulas.text.length : set.join().length;
    };
    const digits = Math.max(...[0n, 1n, this.count / 2n, this.count - 1n].map(digitsAt));
    return BigInt(Math.min(LONGEST_CHUNK, Math.ceil(DIGITS_PER_CHUNK / digits)));
  }
}

function rowsOf<Row>(grid: Grid, rowOf: (cell: Cell) => Row): Iterable<Row> {
  return {
    *[Symbol.iterator](): Generator<Row> {
      for (let rank = 0n; rank < grid.count; rank++) yield rowOf(grid.cellAt(rank));
    },
  };
}

export const familyRowOf = ({ values: [n], outcome }: Cell): FamilyRow => ({ n, ...outcome });

export function rangeOfN(from: bigint, to: bigint): LetterRange {
  if (from > to) throw badInput`empty-family-range: The range of n is empty: \`from\` is larger than \`to\`.`;
  return { letter: 'n', from, to };
}

/**
 * The verdict for each n in a range, computed as the rows are read.
 *
 * @example
 * [...family('n^2, (n+1)^2, (n+2)^2', 2, 6)].map(({ greedy }) => greedy); // [true, false, false, false, true]
 */
export function family(formulas: string, from: Integer, to: Integer): Iterable<FamilyRow> {
  const first = toInteger(from, t`The first n`);
  const last = toInteger(to, t`The last n`);
  return rowsOf(new Grid(parseFormulas(formulas), [rangeOfN(first, last)]), familyRowOf);
}

/**
 * The same for formulas in several letters, each with its first and last value. The last of the ranges runs fastest.
 *
 * @example
 * [...familyGrid('1, a, b', { a: [3, 3], b: [4, 5] })].map(({ values, greedy }) => [values.b, greedy]); // [[4n, false], [5n, true]]
 */
export function familyGrid(
  formulas: string,
  ranges: Readonly<Record<string, readonly [from: Integer, to: Integer]>>,
): Iterable<GridRow> {
  const given = Object.entries(ranges ?? {}).map(([letter, ends]) => {
    if (!Array.isArray(ends) || ends.length !== 2)
      throw badInput`range-type: Give the ranges as an object of first and last values, as in \`{ a: [2, 20] }\`.`;
    const [from, to] = ends.map((end) => toInteger(end, t`An end of the range of ${quote(letter)}`));
    return { letter, from, to };
  });
  const grid = new Grid(parseGridFormulas(formulas), given);
  return rowsOf(grid, (cell) => grid.rowOf(cell));
}
