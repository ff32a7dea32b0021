import { either, t } from '../../language/translate.ts';
import { clipped, elided, HEADING_ROOM } from '../../replies/format.ts';
import type { Illustration } from '../../replies/view.ts';
import { sumTallies } from '../../scans/tally.ts';
import { type CensusReport, groupedCounts } from './job.ts';

const MOST_POINTS = 400;
const MOST_BARS = 32;

export const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;

/**
 * The share that is greedy, for each value of the property or else for each group. A few values are bars. Many are a line
 * if they are whole numbers, and then neighbours are pooled where there are more than a chart can show.
 */
export function shareIllustration(report: CensusReport, title: string, axis: string): Illustration | null {
  const { census } = report;
  const all = groupedCounts(report);
  const isBars = census.by !== undefined && all.length <= MOST_BARS;
  const counts = isBars ? all : all.filter(({ value }) => /^-?\d{1,15}$/.test(value));
  if (counts.length < 2 || counts.length < all.filter(({ value }) => value !== 'none').length) return null;
  const pool = Math.ceil(counts.length / MOST_POINTS);
  const points = Array.from({ length: Math.ceil(counts.length / pool) }, (_, i) => {
    const { sets, greedy } = sumTallies(counts.slice(i * pool, (i + 1) * pool));
    return { x: isBars ? i : Number(counts[i * pool].value), y: (100 * greedy) / sets };
  });
  const labels = isBars ? counts.map(({ value }) => clipped(elided(value), 12)) : undefined;
  const ends = [counts[0], counts[counts.length - 1]].map(
    ({ value, sets, greedy }) => t`${percent(greedy, sets)} at ${clipped(value, 20)}`,
  );
  const name = clipped(axis, HEADING_ROOM / 2);
  const heading = census.where ? t`${title}, where ${clipped(census.where, HEADING_ROOM / 2)}` : title;
  return {
    name: 'census.png',
    alt: t`${either(isBars, 'Bar', 'Line')} chart of the share that is greedy, by ${name.toLowerCase()}. It goes from ${ends[0]} to ${ends[1]}.`,
    picture: { kind: 'shares', heading, axis: name, points, labels },
  };
}
