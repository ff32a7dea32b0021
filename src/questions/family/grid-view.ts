// The reply for a family in several letters.

import { ascending, mod } from '../../engine/arithmetic.ts';
import { rangesText } from '../../input/readers/letter-ranges.ts';
import { terminalField } from '../../replies/asked.ts';
import { MAY_LOOK_AHEAD, tooLargeSentence } from '../../replies/common.ts';
import { csvFile } from '../../replies/csv.ts';
import { type Format, grouped, tally } from '../../replies/format.ts';
import { present, type View } from '../../replies/view.ts';
import { type Grid, lengthOf } from '../../scans/family.ts';
import type { GridPattern, Verdicts } from '../../scans/pattern.ts';
import type { Exploration } from '../exploration/exploration.ts';
import type { FamilyReport } from './job.ts';
import { mapExploration, mapIllustration, sliceOf } from './map.ts';
import { askToScan } from './read.ts';

export const STOP_CAUSES = {
  time: 'Time ran out',
  size: 'The CSV reached its largest size',
  memory: 'The CSV filled the memory that a question may use',
} as const;

const listed = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);

function dependence(format: Format, { ranges }: Grid, { periods, alwaysGreedy }: GridPattern): string {
  const isPeriodic = (place: number): boolean => periods[place] < lengthOf(ranges[place]);
  const places = [...ranges.keys()].filter((place) => periods[place] > 1);
  const names = places.map((place) => `${ranges[place].letter}${isPeriodic(place) ? ` mod ${periods[place]}` : ''}`);
  const isAll = ranges.every((_, place) => !isPeriodic(place));
  const sufficient = places.flatMap((place, i) => {
    const { from } = ranges[place];
    const period = BigInt(periods[place]);
    const values = alwaysGreedy[place].filter((offset) => offset < period).map((offset) => from + BigInt(offset));
    const shown = isPeriodic(place) ? values.map((value) => mod(value, period)).sort(ascending) : values;
    return shown.length > 0 ? `${names[i]} = ${format.list(shown, format.detail.items / 2)}` : [];
  });
  const depends = `**The verdict depends on ${listed(names)}${isAll ? '' : ' alone'}.**`;
  if (sufficient.length === 0) return depends;
  return `${depends} A set is greedy ${places.length === 1 ? 'exactly when' : 'whenever'} ${sufficient.join(', or ')}.`;
}

export function gridObservation(format: Format, grid: Grid, verdicts: Verdicts, pattern: GridPattern): string {
  const hasGreedy = verdicts.includes(true);
  if (!hasGreedy && !verdicts.includes(false)) return '**No values in these ranges give a valid set.**';
  const isMixed = hasGreedy && verdicts.includes(false);
  const uniform = hasGreedy ? '**Every set is greedy.**' : '**No set is greedy.**';
  return `${isMixed ? dependence(format, grid, pattern) : uniform} That is observed for these ranges, and is no proof for others.`;
}

export function gridView(report: FamilyReport, format: Format): View {
  const { grid, isRunning, findings, inGrid } = report;
  const { verdicts, firstSkip, stoppedBy, neededMs, csv } = findings;
  const subject = `Generators: ${format.verbatim(grid.formulas.text)}\nRanges: ${format.verbatim(rangesText(grid.ranges))}`;
  const progress = `${grouped(verdicts.length)} of the ${tally(grid.count)} sets`;
  const { isBrief } = format.detail;
  const slice = sliceOf(grid, inGrid);
  const [greedy, notGreedy, skipped] = [true, false, null].map((verdict) =>
    verdicts.reduce((sum, other) => sum + Number(other === verdict), 0),
  );
  const counts = present([
    `${grouped(greedy)} greedy`,
    `${grouped(notGreedy)} not greedy`,
    skipped > 0 && `${grouped(skipped)} skipped as not valid`,
  ]);
  const stop = neededMs ? tooLargeSentence(neededMs) : stoppedBy && `${STOP_CAUSES[stoppedBy]}.`;
  const extent = isRunning ? `The scan has judged ${progress}.` : `**${stop}** The scan stopped after ${progress}.`;
  return {
    tone: inGrid ? 'plain' : 'unknown',
    title: `🗺️ A family in ${listed(grid.ranges.map(({ letter }) => letter))}`,
    paragraphs: [
      subject,
      inGrid ? gridObservation(format, grid, verdicts, inGrid) : extent,
      `It found ${listed(counts)}.`,
      !isBrief && firstSkip && `The first was skipped for this reason: \`${firstSkip}\``,
    ],
    fields: [stoppedBy && terminalField(format, askToScan(report), true)],
    footer: [!isBrief && findings.looksAhead && MAY_LOOK_AHEAD],
    illustration: slice && (inGrid || !isBrief) ? mapIllustration(grid, slice, verdicts) : null,
    files: [csvFile('family.csv', csv)],
  };
}

export function exploreGrid({ grid, findings, inGrid }: FamilyReport): Exploration | null {
  const slice = sliceOf(grid, inGrid);
  return slice && mapExploration(grid, slice, findings.verdicts);
}
