import { stringify } from 'csv-stringify/sync';
import type { FamilyRow } from './family.ts';

export type Cell = string | number | bigint | boolean | null | undefined;

/** A cell that a spreadsheet could take for a formula gets an apostrophe in front. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return stringify(
    rows.map((row) => row.map((cell) => String(cell ?? ''))),
    { escape_formulas: true },
  );
}

export const FAMILY_COLUMNS: readonly string[] = ['n', 'generators', 'greedy', 'counterexample', 'skipped'];

export function familyCells(row: FamilyRow): Cell[] {
  if (row.greedy === null) return [row.n, null, null, null, row.skipped];
  return [row.n, row.generators.join(' '), row.greedy, row.counterexample?.amount, null];
}
