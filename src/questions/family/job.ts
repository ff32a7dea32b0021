import { PENDING } from '../../compute/known.ts';
import type { Scheduler } from '../../compute/scheduler.ts';
import { lazy } from '../../engine/budget.ts';
import { fitsMemory } from '../../engine/limits.ts';
import { canGetStuck } from '../../engine/payments/stuck.ts';
import { type Cell as CsvCell, toCsv } from '../../replies/csv.ts';
import type { Cell, Grid } from '../../scans/family.ts';
import { findGridPattern, findPattern, type GridPattern, type Verdicts } from '../../scans/pattern.ts';
import { type Ahead, lookAhead, type Scanned } from './look-ahead.ts';
import type { FamilyInput } from './read.ts';

/** What a scan found for its first sets, one verdict each. */
export interface FamilyFindings {
  readonly verdicts: Verdicts;
  /** Why the first skipped set was skipped. */
  readonly firstSkip: string | null;
  /** Whether some set can get textbook greedy stuck. */
  readonly looksAhead: boolean;
  readonly stoppedBy: 'time' | 'size' | 'memory' | null;
  readonly neededMs: number | null;
  readonly csv: string;
}

export interface FamilyReport extends FamilyInput {
  readonly isRunning: boolean;
  readonly findings: FamilyFindings;
  /** Only a family in one letter has this. */
  readonly inN: (Scanned & Ahead) | null;
  /** Only a family in several letters has this, once all its sets have been judged. */
  readonly inGrid: GridPattern | null;
}

/** Below the 10 MiB that Discord takes. */
const MOST_CSV_BYTES = 9_500_000;
/** The bytes of memory to allow for each byte of CSV. They cover its rows, and its copies on the way to Discord. */
const CSV_COST = 32;
/** The pattern and the reply need the rest of the time. */
const SCAN_SHARE = 0.96;

export const csvHeader = ({ ranges }: Grid): string =>
  toCsv([[...ranges.map(({ letter }) => letter), 'generators', 'greedy', 'counterexample', 'skipped']]);

export function csvCells({ values, outcome }: Cell): CsvCell[] {
  if (outcome.greedy === null) return [...values, null, null, null, outcome.skipped];
  return [...values, outcome.generators.join(' '), outcome.greedy, outcome.counterexample?.amount, null];
}

/** What is kept of some cells, which are too large to keep whole. */
type Kept = Pick<FamilyFindings, 'verdicts' | 'firstSkip' | 'looksAhead' | 'csv'>;

function keptOf(cells: readonly Cell[]): Kept {
  const outcomes = cells.map(({ outcome }) => outcome);
  return {
    verdicts: outcomes.map(({ greedy }) => greedy),
    firstSkip: outcomes.find((one) => one.greedy === null)?.skipped ?? null,
    looksAhead: outcomes.some((one) => one.greedy !== null && canGetStuck(one.generators)),
    csv: toCsv(cells.map(csvCells)),
  };
}

function joined(parts: readonly Kept[]): Kept {
  return {
    verdicts: parts.flatMap(({ verdicts }) => verdicts),
    firstSkip: parts.find(({ firstSkip }) => firstSkip)?.firstSkip ?? null,
    looksAhead: parts.some(({ looksAhead }) => looksAhead),
    csv: parts.map(({ csv }) => csv).join(''),
  };
}

export function familyJob(input: FamilyInput, scheduler: Scheduler): () => FamilyReport {
  const { grid } = input;
  const { formulas } = grid;
  // The latest chunk is still cells, so that an interruption loses none of them and counts none twice.
  const chunks: (Kept | Cell[])[] = [];
  function scanAll(): FamilyFindings['stoppedBy'] {
    const scan = grid.scan();
    let bytes = 0;
    for (const chunk of scan.chunks()) {
      const cells: Cell[] = [];
      chunks.push(cells);
      scan.run(chunk, (cell) => {
        cells.push(cell);
        scheduler.showProgress();
      });
      const kept = keptOf(cells);
      bytes += kept.csv.length;
      const isFull = bytes > MOST_CSV_BYTES || !fitsMemory(CSV_COST * bytes);
      chunks[chunks.length - 1] = isFull ? [] : kept;
      if (isFull) return bytes > MOST_CSV_BYTES ? 'size' : 'memory';
      // The start of one range shows its pattern, but the start of a grid shows little.
      if (!formulas.isInN) scheduler.keepPace(() => chunks.length / scan.chunkCount());
    }
    return null;
  }
  const scanning = scheduler.essential(scanAll, { share: SCAN_SHARE });
  function soFar(): Pick<FamilyReport, 'inGrid'> & { kept: Kept; observed: Scanned | null } {
    const kept = joined(chunks.map((chunk) => (Array.isArray(chunk) ? keptOf(chunk) : chunk)));
    const { verdicts } = kept;
    const [{ from }] = grid.ranges;
    if (!formulas.isInN) return { kept, observed: null, inGrid: findGridPattern(verdicts, grid.lengths) };
    const observed = { pattern: findPattern(verdicts, from), last: from + BigInt(verdicts.length - 1) };
    return { kept, observed, inGrid: null };
  }
  const atTheEnd = lazy(soFar);
  const ahead = lookAhead(
    formulas,
    () => (formulas.isInN && scanning.now.known ? atTheEnd().observed : null),
    scheduler,
  );
  return () => {
    const { now } = scanning;
    const isRunning = now === PENDING;
    const { kept, observed, inGrid } = isRunning ? soFar() : atTheEnd();
    const stoppedBy: FamilyFindings['stoppedBy'] = now.known ? now.value : isRunning ? null : 'time';
    const findings = { ...kept, csv: csvHeader(grid) + kept.csv, stoppedBy, neededMs: scheduler.neededMs };
    return { ...input, isRunning, findings, inN: observed && { ...observed, ...ahead() }, inGrid };
  };
}
