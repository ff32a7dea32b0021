import { NodeClock } from '../../compute/interrupt.ts';
import type { SCAN_OPTIONS, Values } from '../../input/options.ts';
import { stripIllustration } from '../../questions/family/illustration.ts';
import { findBreach } from '../../questions/family/outlook.ts';
import { FAMILY_COLUMNS, type FamilyChunk, type FamilyTask } from '../../questions/family/rows.ts';
import { observation } from '../../questions/family/view.ts';
import { toCsv } from '../../replies/csv.ts';
import { Detail, Format, grouped } from '../../replies/format.ts';
import { styledText } from '../../replies/text.ts';
import { type FamilyRange, familyScan, readFamily } from '../../scans/family.ts';
import { findPattern } from '../../scans/pattern.ts';
import { type Output, print, saveChart, warn } from '../output.ts';
import { readScanOptions, scanInParallel } from '../parallel.ts';
import { styleFor } from '../style.ts';

/** A pattern is sought among this many verdicts, which keeps the memory constant. */
const MOST_REMEMBERED = 2_000_000;

export async function streamFamily(
  range: FamilyRange,
  values: Values<typeof SCAN_OPTIONS>,
  output: Output,
): Promise<void> {
  const { part, format } = readScanOptions(values, output);
  const task: FamilyTask = { range, format };
  const scan = familyScan(range);
  const verdicts: (boolean | null)[] = [];
  const counts = { true: 0, false: 0, null: 0 };
  function collect(chunk: FamilyChunk): void {
    for (const verdict of chunk.verdicts) counts[`${verdict}`]++;
    if (verdicts.length < MOST_REMEMBERED) verdicts.push(...chunk.verdicts);
  }
  if (format === 'csv') await print(toCsv([FAMILY_COLUMNS]));
  await scanInParallel({ scan, part, worker: 'src/questions/family/rows.js', task, printsRows: true, collect });

  const lines = [
    `${grouped(counts.true)} greedy, ${grouped(counts.false)} not greedy, ${grouped(counts.null)} skipped.`,
  ];
  // One part's values of n do not follow each other, so they show no pattern.
  const findings = part.count === 1 && verdicts.length > 0 && { verdicts, pattern: findPattern(verdicts, range.from) };
  if (findings) {
    const last = range.from + BigInt(verdicts.length - 1);
    const { pattern } = findings;
    const breach = findBreach(readFamily(range), pattern, last, new NodeClock(Number.POSITIVE_INFINITY));
    lines.push(observation(new Format(new Detail()), { pattern, breach }, range.from, last));
    if (last < range.to) lines.push('No pattern was sought past that n.');
  }
  const summary = styledText(lines.join('\n'), styleFor(format === 'text' ? process.stdout : process.stderr));
  if (format === 'text') await print(`${summary}\n`);
  else warn(summary);
  await saveChart({ illustration: findings ? stripIllustration(findings, range.from) : null }, output);
}
