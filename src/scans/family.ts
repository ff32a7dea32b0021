import { badInput, isRefusal, resultOrRefusal } from '../engine/errors.ts';
import { type Integer, toInteger } from '../engine/generators.ts';
import { type Verdict, verdictOf } from '../engine/verdicts/check.ts';
import { type Formulas, parseFormulas } from '../input/readers/family.ts';
import { type Scan, type Span, spansOf } from './scan.ts';

export interface FamilyRange {
  /** Formulas in n, or the name of a preset. */
  readonly formulas: string;
  readonly from: bigint;
  readonly to: bigint;
}

/** The verdict for one n, or the reason that it has none. */
export type FamilyRow = { readonly n: bigint } & (
  | Verdict
  | { readonly generators: null; readonly greedy: null; readonly skipped: string }
);

export function familyRow(formulas: Formulas, n: bigint): FamilyRow {
  const verdict = resultOrRefusal(() => verdictOf(formulas.at(n)));
  if (!isRefusal(verdict)) return { n, ...verdict };
  // A row is plain text, with no markup and no full stop.
  return { n, generators: null, greedy: null, skipped: verdict.reason.replace(/`|\.$/g, '') };
}

export function readFamily({ formulas, from, to }: FamilyRange): Formulas {
  const read = parseFormulas(formulas);
  if (from > to) throw badInput`empty-family-range: The range of n is empty: \`from\` is larger than \`to\`.`;
  return read;
}

const LONGEST_CHUNK = 500;
const DIGITS_PER_CHUNK = 500_000;

/** Chunks of long rows are short, so that those in flight take little memory. */
function chunkLength(formulas: Formulas, { from, to }: FamilyRange): bigint {
  // As a set gains generators, one verdict soon takes seconds. The rows before it should not wait for that.
  if (formulas.series) return 1n;
  const digitsAt = (n: bigint): number => {
    const set = resultOrRefusal(() => formulas.at(n));
    return isRefusal(set) ? formulas.text.length : set.join().length;
  };
  const digits = Math.max(...[from, from + 1n, (from + to) / 2n, to].map(digitsAt));
  return BigInt(Math.min(LONGEST_CHUNK, Math.ceil(DIGITS_PER_CHUNK / digits)));
}

export function familyScan(range: FamilyRange): Scan<Span, FamilyRow> {
  const formulas = readFamily(range);
  return {
    ...spansOf({ first: range.from, last: range.to }, chunkLength(formulas, range)),
    run({ first, last }, visit): void {
      for (let n = first; n <= last; n++) visit(familyRow(formulas, n));
    },
  };
}

/**
 * The verdict for each n in a range, computed as the rows are read.
 *
 * @example
 * [...family('n^2, (n+1)^2, (n+2)^2', 2, 6)].map(({ greedy }) => greedy); // [true, false, false, false, true]
 */
export function family(formulas: string, from: Integer, to: Integer): Iterable<FamilyRow> {
  const range = { formulas, from: toInteger(from, 'The first n'), to: toInteger(to, 'The last n') };
  const read = readFamily(range);
  return {
    *[Symbol.iterator](): Generator<FamilyRow> {
      for (let n = range.from; n <= range.to; n++) yield familyRow(read, n);
    },
  };
}
