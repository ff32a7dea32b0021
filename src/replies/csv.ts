import { stringify } from 'csv-stringify/sync';
import type { TextFile } from './view.ts';

export type Cell = string | number | bigint | boolean | null | undefined;

/** A cell that a spreadsheet could take for a formula gets an apostrophe in front, unless it is a `number`. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return stringify(
    rows.map((row) => row.map((cell) => (typeof cell === 'number' ? cell : String(cell ?? '')))),
    { escape_formulas: true },
  );
}

/** Excel reads a file as UTF-8 only if it starts with a byte order mark. Other programs may trip on one, so ASCII goes without. */
export function csvFile(name: string, text: string): TextFile {
  return { name, text: /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text };
}
