import { toJson } from '../../json.ts';
import { t } from '../../language/translate.ts';
import { verdictLine } from '../../replies/common.ts';
import { toCsv } from '../../replies/csv.ts';
import { Detail, Format, grouped } from '../../replies/format.ts';
import type { View } from '../../replies/view.ts';
import { type Cell, familyRowOf, type Grid } from '../../scans/family.ts';
import { findGridPattern, findPattern, type Verdicts } from '../../scans/pattern.ts';
import type { Span } from '../../scans/scan.ts';
import type { RowFormat, RowSource, Summary, Terminal } from '../rows.ts';
import { gridObservation } from './grid-view.ts';
import { stripIllustration } from './illustration.ts';
import { csvCells, csvHeader } from './job.ts';
import { hasPattern, lookAhead } from './look-ahead.ts';
import { mapIllustration, sliceOf } from './map.ts';
import { type FamilyInput, type FamilyValues, readFamily } from './read.ts';
import { observation } from './view.ts';

function familyLines(grid: Grid, cells: readonly Cell[], format: RowFormat): string {
  if (format === 'csv') return toCsv(cells.map(csvCells));
  const plain = new Format(new Detail());
  function asText({ values, outcome }: Cell): string {
    const where = values.map((value, i) => `${grid.ranges[i].letter} = ${value}`).join(', ');
    return `${where}: ${outcome.greedy === null ? t`skipped. ${outcome.skipped}` : verdictLine(plain, outcome)}`;
  }
  const asJson = (cell: Cell): string => toJson(grid.formulas.isInN ? familyRowOf(cell) : grid.rowOf(cell));
  return cells.map((cell) => `${format === 'json' ? asJson(cell) : asText(cell)}\n`).join('');
}

interface FamilyTask {
  readonly values: FamilyValues;
  readonly format: RowFormat;
}

interface FamilyChunk {
  readonly text: string;
  readonly verdicts: Verdicts;
}

/** A thread gets many chunks of one scan, and reading dots can take longer than a chunk does. */
let latest: { readonly key: string; readonly grid: Grid } | undefined;

/** A set that is refused is a skipped row. */
function familyChunk({ values, format }: FamilyTask, chunk: Span): FamilyChunk {
  const key = toJson(values);
  if (latest?.key !== key) latest = { key, grid: readFamily(values).grid };
  const cells: Cell[] = [];
  latest.grid.scan().run(chunk, (cell) => cells.push(cell));
  return { text: familyLines(latest.grid, cells, format), verdicts: cells.map(({ outcome }) => outcome.greedy) };
}

/** A pattern is sought among this many verdicts, which keeps the memory constant. */
const MOST_REMEMBERED = 2_000_000;

type Seen = Pick<View, 'paragraphs' | 'illustration'>;

function seenInN({ formulas, ranges: [{ from, to }] }: Grid, verdicts: Verdicts, { run }: Terminal): Seen {
  const scanned = { pattern: findPattern(verdicts, from), last: from + BigInt(verdicts.length - 1) };
  // A terminal has no button to offer, so it needs a proof only to test a pattern.
  const ahead = run((scheduler) => lookAhead(formulas, () => (hasPattern(scanned) ? scanned : null), scheduler));
  return {
    paragraphs: [
      observation(new Format(new Detail()), { ...scanned, ...ahead }, from),
      scanned.last < to && t`No pattern was sought past that n.`,
    ],
    illustration: stripIllustration(verdicts, scanned.pattern, formulas.text, from),
  };
}

function seenInGrid(grid: Grid, verdicts: Verdicts): Seen {
  const pattern = findGridPattern(verdicts, grid.lengths);
  const slice = sliceOf(grid, pattern);
  const tooMany = t`No pattern was sought, since there are more than ${grouped(MOST_REMEMBERED)} sets.`;
  return {
    paragraphs: [pattern ? gridObservation(new Format(new Detail()), grid, verdicts, pattern) : tooMany],
    illustration: slice && mapIllustration(grid, slice, verdicts),
  };
}

export const FAMILY_ROWS: RowSource<FamilyValues, FamilyInput> = {
  ofChunk: familyChunk,
  async *print({ grid }, values, terminal): AsyncGenerator<string | Summary> {
    const { format, part, inParallel } = terminal;
    const verdicts: (boolean | null)[] = [];
    const counts = { true: 0, false: 0, null: 0 };
    if (format === 'csv') yield csvHeader(grid);
    for await (const chunk of inParallel<FamilyChunk>(grid.scan(), { values, format } satisfies FamilyTask, true)) {
      for (const verdict of chunk.verdicts) counts[`${verdict}`]++;
      if (verdicts.length < MOST_REMEMBERED) verdicts.push(...chunk.verdicts);
      yield chunk.text;
    }
    const title = t`${grouped(counts.true)} greedy, ${grouped(counts.false)} not greedy, ${grouped(counts.null)} skipped.`;
    // One part's sets do not follow each other, so they show no pattern.
    const seen = part.count === 1 && (grid.formulas.isInN ? seenInN : seenInGrid)(grid, verdicts, terminal);
    yield { view: () => ({ tone: 'plain', title, ...seen }) };
  },
};
