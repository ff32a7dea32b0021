// The reply for a family in several letters.

import { ascending, mod } from '../../engine/arithmetic.ts';
import { rangesText } from '../../input/readers/letter-ranges.ts';
import { either, listed, msg, t, translated } from '../../language/translate.ts';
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

const STOP_CAUSES = {
  time: msg('Time ran out.'),
  size: msg('The CSV reached its largest size.'),
  memory: msg('The CSV filled the memory that a question may use.'),
} as const;

/** These lists are short, and read better without a comma before the "and". */
const tightList = (items: readonly string[]): string => listed(items).replace(', and ', ' and ');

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
  const depends = t`**The verdict depends on ${tightList(names)}${either(isAll, '', ' alone')}.**`;
  if (sufficient.length === 0) return depends;
  const conditions = sufficient.reduce((earlier, last) => t`${earlier}, or ${last}`);
  return `${depends} ${places.length === 1 ? t`A set is greedy exactly when ${conditions}.` : t`A set is greedy whenever ${conditions}.`}`;
}

export function gridObservation(format: Format, grid: Grid, verdicts: Verdicts, pattern: GridPattern): string {
  const hasGreedy = verdicts.includes(true);
  if (!hasGreedy && !verdicts.includes(false)) return t`**No values in these ranges give a valid set.**`;
  const isMixed = hasGreedy && verdicts.includes(false);
  const uniform = hasGreedy ? t`**Every set is greedy.**` : t`**No set is greedy.**`;
  return t`${isMixed ? dependence(format, grid, pattern) : uniform} That is observed for these ranges, and is no proof for others.`;
}

export function gridView(report: FamilyReport, format: Format): View {
  const { grid, isRunning, findings, inGrid } = report;
  const { verdicts, firstSkip, stoppedBy, neededMs, csv } = findings;
  const subject = t`Generators: ${format.verbatim(grid.formulas.text)}\nRanges: ${format.verbatim(rangesText(grid.ranges))}`;
  const [judged, all] = [grouped(verdicts.length), tally(grid.count)];
  const { isBrief } = format.detail;
  const slice = sliceOf(grid, inGrid);
  const [greedy, notGreedy, skipped] = [true, false, null].map((verdict) =>
    verdicts.reduce((sum, other) => sum + Number(other === verdict), 0),
  );
  const counts = present([
    t`${grouped(greedy)} greedy`,
    t`${grouped(notGreedy)} not greedy`,
    skipped > 0 && t`${grouped(skipped)} skipped as not valid`,
  ]);
  const stop = neededMs ? tooLargeSentence(neededMs) : stoppedBy && translated(STOP_CAUSES[stoppedBy]);
  const extent = isRunning
    ? t`The scan has judged ${judged} of the ${all} sets.`
    : t`**${stop}** The scan stopped after ${judged} of the ${all} sets.`;
  return {
    tone: inGrid ? 'plain' : 'unknown',
    title: t`🗺️ A family in ${tightList(grid.ranges.map(({ letter }) => letter))}`,
    paragraphs: [
      subject,
      inGrid ? gridObservation(format, grid, verdicts, inGrid) : extent,
      t`It found ${tightList(counts)}.`,
      !isBrief && firstSkip && t`The first was skipped for this reason: \`${firstSkip}\``,
    ],
    fields: [stoppedBy && terminalField(format, askToScan(report), true)],
    footer: [!isBrief && findings.looksAhead && translated(MAY_LOOK_AHEAD)],
    illustration: slice && (inGrid || !isBrief) ? mapIllustration(grid, slice, verdicts) : null,
    files: [csvFile('family.csv', csv)],
  };
}

export function exploreGrid({ grid, findings, inGrid }: FamilyReport): Exploration | null {
  const slice = sliceOf(grid, inGrid);
  return slice && mapExploration(grid, slice, findings.verdicts);
}
