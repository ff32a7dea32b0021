import { findPattern } from '../engine/scans/pattern.ts';
import type { CensusReport } from '../jobs/census.ts';
import { readFamilyRange } from '../jobs/family.ts';
import { type Census, censusScan } from '../scans/census.ts';
import { FAMILY_COLUMNS, toCsv } from '../scans/csv.ts';
import { familyScan } from '../scans/family.ts';
import type { Part } from '../scans/scan.ts';
import { addTally, byGenus, type Tally, totalOf } from '../scans/tally.ts';
import { censusCsv, censusView } from '../views/census.ts';
import { patternSentence } from '../views/family.ts';
import { Detail, Format, grouped } from '../views/format.ts';
import { stripIllustration } from '../views/strip-illustration.ts';
import { toText } from '../views/text.ts';
import { type OutputOptions, print, saveChart, warn } from './output.ts';
import { scanInParallel } from './parallel.ts';
import { censusHeader } from './scan-rows.ts';
import type { CensusChunk, CensusTask, FamilyChunk, FamilyTask } from './scan-worker.ts';

export interface ScanOptions extends OutputOptions {
  readonly csv?: boolean;
  readonly part: Part;
}

/** A pattern is sought among this many verdicts, which keeps the memory constant. */
const MOST_REMEMBERED = 2_000_000;

export async function scanFamily(formulas: string, options: ScanOptions & { from: string; to: string }): Promise<void> {
  const { part, json, csv, chart } = options;
  const range = readFamilyRange(formulas, options.from, options.to);
  const task: FamilyTask = { range, format: json ? 'json' : csv ? 'csv' : 'text' };
  const scan = familyScan(range);
  const verdicts: (boolean | null)[] = [];
  const counts = { true: 0, false: 0, null: 0 };
  function collect(chunk: FamilyChunk): void {
    for (const verdict of chunk.verdicts) counts[`${verdict}`]++;
    if (verdicts.length < MOST_REMEMBERED) verdicts.push(...chunk.verdicts);
  }
  if (task.format === 'csv') await print(toCsv([FAMILY_COLUMNS]));
  await scanInParallel({ scan, part, worker: 'familyChunk', task, printsRows: true, collect });

  const lines = [
    `${grouped(counts.true)} greedy, ${grouped(counts.false)} not greedy, ${grouped(counts.null)} skipped.`,
  ];
  // One part's values of n do not follow each other, so they show no pattern.
  const findings = part.count === 1 && verdicts.length > 0 && { verdicts, pattern: findPattern(verdicts, range.from) };
  if (findings) {
    const last = range.from + BigInt(verdicts.length - 1);
    lines.push(
      `${patternSentence(new Format(new Detail()), findings.pattern, range.from)}, observed for n in ${range.from}…${last}.`,
    );
    if (last < range.to) lines.push('No pattern was sought past that n.');
  }
  if (task.format === 'text') await print(`${lines.join('\n')}\n`);
  else warn(lines.join('\n'));
  if (chart) await saveChart({ illustration: findings ? stripIllustration(findings, range.from) : null }, chart);
}

export interface CensusOptions extends ScanOptions {
  readonly rows?: boolean;
  readonly invariants?: boolean;
}

function censusJson({ census, tallies }: CensusReport, { index, count }: Part): string {
  const { of, ...range } = census;
  const part = count > 1 ? `${index}/${count}` : undefined;
  const lines = of === 'genus' ? byGenus(tallies, census.max) : [{ ...totalOf(tallies), ...range }];
  return lines.map((line) => `${JSON.stringify({ ...line, part })}\n`).join('');
}

export async function takeCensus(census: Census, options: CensusOptions): Promise<void> {
  const { part, json, csv, chart, invariants = false } = options;
  const task: CensusTask = { census, invariants, rows: options.rows || invariants ? (json ? 'json' : 'csv') : null };
  const scan = censusScan(census);
  const tallies: Tally[] = [];
  function collect(chunk: CensusChunk): void {
    for (const tally of chunk.tallies) addTally(tallies, tally);
  }
  if (task.rows === 'csv') await print(censusHeader(invariants));
  if (!(await scanInParallel({ scan, part, worker: 'censusChunk', task, printsRows: task.rows !== null, collect })))
    return;

  const report: CensusReport = { census, state: 'done', coveredUpTo: census.max, tallies };
  const view = censusView(report, new Detail());
  const summary = toText({ ...view, footer: [part.count > 1 && `This is part ${part.index} of ${part.count}.`] });
  if (task.rows) warn(summary);
  else await print(json ? censusJson(report, part) : csv ? censusCsv(report) : summary);
  if (chart) await saveChart(view, chart);
}
