import { stringify } from 'csv-stringify/sync';

export type Cell = string | number | bigint | boolean | null | undefined;

/** A cell that a spreadsheet could take for a formula gets an apostrophe in front, unless it is a `number`. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return stringify(
    rows.map((row) => row.map((cell) => (typeof cell === 'number' ? cell : String(cell ?? '')))),
    { escape_formulas: true },
  );
}
