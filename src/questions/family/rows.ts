import { toJson } from '../../json.ts';
import { verdictLine } from '../../replies/common.ts';
import { type Cell, toCsv } from '../../replies/csv.ts';
import { Detail, Format } from '../../replies/format.ts';
import { type FamilyRange, type FamilyRow, familyScan } from '../../scans/family.ts';
import type { Span } from '../../scans/scan.ts';

type RowFormat = 'text' | 'csv' | 'json';

export const FAMILY_COLUMNS: readonly string[] = ['n', 'generators', 'greedy', 'counterexample', 'skipped'];

export function familyCells(row: FamilyRow): Cell[] {
  if (row.greedy === null) return [row.n, null, null, null, row.skipped];
  return [row.n, row.generators.join(' '), row.greedy, row.counterexample?.amount, null];
}

function familyLines(rows: readonly FamilyRow[], format: RowFormat): string {
  if (format === 'csv') return toCsv(rows.map(familyCells));
  const plain = new Format(new Detail());
  const asText = (row: FamilyRow): string =>
    `n = ${row.n}: ${row.greedy === null ? `skipped. ${row.skipped}` : verdictLine(plain, row)}`;
  return rows.map((row) => `${format === 'json' ? toJson(row) : asText(row)}\n`).join('');
}

export interface FamilyTask {
  readonly range: FamilyRange;
  readonly format: RowFormat;
}

export interface FamilyChunk {
  readonly text: string;
  readonly verdicts: readonly (boolean | null)[];
}

/** What a thread does with a chunk. A set that is refused is a skipped row. */
export default function familyChunk({ task, chunk }: { task: FamilyTask; chunk: Span }): FamilyChunk {
  const rows: FamilyRow[] = [];
  familyScan(task.range).run(chunk, (row) => rows.push(row));
  return { text: familyLines(rows, task.format), verdicts: rows.map(({ greedy }) => greedy) };
}
