import { toJson } from '../../json.ts';
import { verdictLine } from '../../replies/common.ts';
import { toCsv } from '../../replies/csv.ts';
import { Detail, Format, grouped } from '../../replies/format.ts';
import type { View } from '../../replies/view.ts';
import { type FamilyRange, type FamilyRow, familyScan, readFamily } from '../../scans/family.ts';
import { findPattern, type Verdicts } from '../../scans/pattern.ts';
import type { Span } from '../../scans/scan.ts';
import type { RowFormat, RowSource, Summary, Terminal } from '../rows.ts';
import { FAMILY_COLUMNS, familyCells, lookAhead } from './job.ts';
import { observation, stripIllustration } from './view.ts';

function familyLines(rows: readonly FamilyRow[], format: RowFormat): string {
  if (format === 'csv') return toCsv(rows.map(familyCells));
  const plain = new Format(new Detail());
  const asText = (row: FamilyRow): string =>
    `n = ${row.n}: ${row.greedy === null ? `skipped. ${row.skipped}` : verdictLine(plain, row)}`;
  return rows.map((row) => `${format === 'json' ? toJson(row) : asText(row)}\n`).join('');
}

interface FamilyTask {
  readonly range: FamilyRange;
  readonly format: RowFormat;
}

interface FamilyChunk {
  readonly text: string;
  readonly verdicts: readonly (boolean | null)[];
}

/** A set that is refused is a skipped row. */
function familyChunk(task: FamilyTask, chunk: Span): FamilyChunk {
  const rows: FamilyRow[] = [];
  familyScan(task.range).run(chunk, (row) => rows.push(row));
  return { text: familyLines(rows, task.format), verdicts: rows.map(({ greedy }) => greedy) };
}

/** A pattern is sought among this many verdicts, which keeps the memory constant. */
const MOST_REMEMBERED = 2_000_000;

function patternIn(
  verdicts: Verdicts,
  range: FamilyRange,
  { run }: Terminal,
): Pick<View, 'paragraphs' | 'illustration'> {
  const pattern = findPattern(verdicts, range.from);
  const last = range.from + BigInt(verdicts.length - 1);
  const formulas = readFamily(range);
  const breach = run((scheduler) => lookAhead(formulas, () => ({ pattern, last }), scheduler));
  return {
    paragraphs: [
      observation(new Format(new Detail()), { pattern, breach }, range.from, last),
      last < range.to && 'No pattern was sought past that n.',
    ],
    illustration: stripIllustration({ verdicts, pattern }, formulas.text, range.from),
  };
}

export const FAMILY_ROWS: RowSource<unknown, FamilyRange> = {
  ofChunk: familyChunk,
  async *print(range, _, terminal): AsyncGenerator<string | Summary> {
    const { format, part, inParallel } = terminal;
    const scan = familyScan(range);
    const verdicts: (boolean | null)[] = [];
    const counts = { true: 0, false: 0, null: 0 };
    if (format === 'csv') yield toCsv([FAMILY_COLUMNS]);
    for await (const chunk of inParallel<FamilyChunk>(scan, { range, format } satisfies FamilyTask, true)) {
      for (const verdict of chunk.verdicts) counts[`${verdict}`]++;
      if (verdicts.length < MOST_REMEMBERED) verdicts.push(...chunk.verdicts);
      yield chunk.text;
    }
    const title = `${grouped(counts.true)} greedy, ${grouped(counts.false)} not greedy, ${grouped(counts.null)} skipped.`;
    // One part's values of n do not follow each other, so they show no pattern.
    const seen = part.count === 1 && verdicts.length > 0 && patternIn(verdicts, range, terminal);
    yield { view: () => ({ tone: 'plain', title, ...seen }) };
  },
};
