import { type Census, censusScan } from '../scans/census.ts';
import { type FamilyRange, type FamilyRow, familyScan } from '../scans/family.ts';
import type { Span } from '../scans/scan.ts';
import { countRow, type Tally } from '../scans/tally.ts';
import { type CensusRecord, censusLines, censusRecord, familyLines, type RowFormat } from './scan-rows.ts';

export interface FamilyTask {
  readonly range: FamilyRange;
  readonly format: RowFormat;
}

export interface FamilyChunk {
  readonly text: string;
  readonly verdicts: readonly (boolean | null)[];
}

export function familyChunk({ task, chunk }: { task: FamilyTask; chunk: Span }): FamilyChunk {
  const rows: FamilyRow[] = [];
  familyScan(task.range).run(chunk, (row) => rows.push(row));
  return { text: familyLines(rows, task.format), verdicts: rows.map(({ greedy }) => greedy) };
}

export interface CensusTask {
  readonly census: Census;
  /** Null for counts alone. */
  readonly rows: RowFormat | null;
  readonly invariants: boolean;
}

export interface CensusChunk {
  readonly text: string;
  readonly tallies: readonly Tally[];
}

export function censusChunk({ task, chunk }: { task: CensusTask; chunk: unknown }): CensusChunk {
  const tallies: Tally[] = [];
  const records: CensusRecord[] = [];
  censusScan(task.census).run(chunk, (row) => {
    countRow(tallies, row);
    if (task.rows) records.push(censusRecord(row, task.invariants));
  });
  return { text: task.rows ? censusLines(records, task.rows) : '', tallies };
}
