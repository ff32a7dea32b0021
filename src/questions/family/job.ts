import { progressEvery } from '../../compute/progress.ts';
import type { Clock } from '../../compute/schedule.ts';
import { fitsMemory } from '../../engine/limits.ts';
import { parseInteger } from '../../input/readers/amount.ts';
import { parseFormulas } from '../../input/readers/family.ts';
import { toCsv } from '../../replies/csv.ts';
import { type FamilyRange, type FamilyRow, familyScan, readFamily } from '../../scans/family.ts';
import { findPattern, type Pattern, type Verdicts } from '../../scans/pattern.ts';
import { type Breach, findBreach } from './outlook.ts';
import { FAMILY_COLUMNS, familyCells } from './rows.ts';

/** What a scan found for n = from, from + 1, …, one verdict each. */
export interface FamilyFindings {
  readonly verdicts: Verdicts;
  readonly pattern: Pattern;
  readonly breach: Breach | null;
  /** Why the first skipped n was skipped. */
  readonly firstSkip: string | null;
  readonly stoppedBy: 'time' | 'size' | 'memory' | null;
  readonly csv: string;
}

export interface FamilyReport {
  readonly range: FamilyRange;
  readonly formulas: string;
  readonly scanned: number;
  /** Null while the scan is running. */
  readonly findings: FamilyFindings | null;
}

/** Below the 10 MiB that Discord takes. */
const MOST_CSV_BYTES = 9_500_000;
/** The bytes of memory to allow for each byte of CSV. They cover its rows, and its copies on the way to Discord. */
const CSV_COST = 32;
/** The time that the pattern and the reply need after the scan. */
const RESERVE = 0.04;

export function readFamilyRange({ generators, from, to }: Record<'generators' | 'from' | 'to', string>): FamilyRange {
  // A refusal keeps its suggestions only if it comes now, and not from a worker.
  parseFormulas(generators);
  return { formulas: generators, from: parseInteger(from, '`from`'), to: parseInteger(to, '`to`') };
}

export function familyJob(range: FamilyRange, clock: Clock<FamilyReport>): FamilyReport {
  const [scan, formulas] = [familyScan(range), readFamily(range).text];
  const verdicts: (boolean | null)[] = [];
  const publish = progressEvery(clock, () => ({ range, formulas, scanned: verdicts.length, findings: null }));
  const reserveMs = Math.min(RESERVE * clock.remainingMs, 500);
  let csv = toCsv([FAMILY_COLUMNS]);
  let firstSkip: FamilyFindings['firstSkip'] = null;
  let stoppedBy: FamilyFindings['stoppedBy'] = null;
  for (const chunk of scan.chunks()) {
    const rows: FamilyRow[] = [];
    if (!clock.attempt(() => scan.run(chunk, (row) => rows.push(row)), clock.remainingMs - reserveMs).known)
      stoppedBy = 'time';
    const lines = toCsv(rows.map(familyCells));
    if (csv.length + lines.length > MOST_CSV_BYTES) stoppedBy = 'size';
    else if (!fitsMemory(CSV_COST * (csv.length + lines.length))) stoppedBy = 'memory';
    if (stoppedBy === 'size' || stoppedBy === 'memory') break;
    csv += lines;
    for (const row of rows) {
      verdicts.push(row.greedy);
      if (row.greedy === null) firstSkip ??= row.skipped;
    }
    if (stoppedBy) break;
    publish();
  }
  const pattern = findPattern(verdicts, range.from);
  const last = range.from + BigInt(verdicts.length - 1);
  const breach = stoppedBy === 'time' ? null : findBreach(readFamily(range), pattern, last, clock);
  const findings = { verdicts, pattern, breach, firstSkip, stoppedBy, csv };
  return { range, formulas, scanned: verdicts.length, findings };
}
