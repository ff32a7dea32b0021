import type { ROW_OPTIONS } from '../../../commands/census.ts';
import type { Values } from '../../input/options.ts';
import type { CensusReport } from '../../questions/census/job.ts';
import { type CensusChunk, type CensusTask, censusHeader } from '../../questions/census/rows.ts';
import { censusCsv, censusView } from '../../questions/census/view.ts';
import { Detail } from '../../replies/format.ts';
import { type Census, censusScan } from '../../scans/census.ts';
import type { Part } from '../../scans/scan.ts';
import { addTally, byGenus, type Tally, totalOf } from '../../scans/tally.ts';
import { type Output, print, printView, saveChart, warnView } from '../output.ts';
import { readScanOptions, scanInParallel } from '../parallel.ts';

function censusJson({ census, tallies }: CensusReport, { index, count }: Part): string {
  const { of, ...range } = census;
  const part = count > 1 ? `${index}/${count}` : undefined;
  const lines = of === 'genus' ? byGenus(tallies, census.max) : [{ ...totalOf(tallies), ...range }];
  return lines.map((line) => `${JSON.stringify({ ...line, part })}\n`).join('');
}

export async function streamCensus(census: Census, values: Values<typeof ROW_OPTIONS>, output: Output): Promise<void> {
  const { part, format } = readScanOptions(values, output);
  const { rows, invariants = false } = values;
  const task: CensusTask = {
    census,
    invariants,
    rows: rows || invariants ? (format === 'json' ? 'json' : 'csv') : null,
  };
  const scan = censusScan(census);
  const tallies: Tally[] = [];
  function collect(chunk: CensusChunk): void {
    for (const tally of chunk.tallies) addTally(tallies, tally);
  }
  if (task.rows === 'csv') await print(censusHeader(invariants));
  if (
    !(await scanInParallel({
      scan,
      part,
      worker: 'src/questions/census/rows.js',
      task,
      printsRows: task.rows !== null,
      collect,
    }))
  )
    return;

  const report: CensusReport = { census, state: 'done', coveredUpTo: census.max, tallies };
  const view = censusView(report, new Detail());
  const summary = { ...view, footer: [part.count > 1 && `This is part ${part.index} of ${part.count}.`] };
  if (task.rows) warnView(summary);
  else if (format === 'text') await printView(summary);
  else await print(format === 'json' ? censusJson(report, part) : censusCsv(report));
  await saveChart(view, output);
}
