import { either, msg, t, translated } from '../../language/translate.ts';
import { clipped, HEADING_ROOM } from '../../replies/format.ts';
import type { Grid, Paint } from '../../replies/pictures/picture.ts';
import type { Illustration } from '../../replies/view.ts';
import type { Pattern, Verdicts } from '../../scans/pattern.ts';

const MOST_CELLS = 1200;
const KINDS: readonly { verdict: boolean | null; label: string; paint: Paint }[] = [
  { verdict: true, label: msg('Greedy'), paint: 'greedy' },
  { verdict: false, label: msg('Not greedy'), paint: 'beatsGreedy' },
  { verdict: null, label: msg('Skipped'), paint: 'plain' },
];
export const legendFor = (verdicts: readonly (boolean | null)[]): Grid['legend'] =>
  KINDS.filter(({ verdict }) => verdicts.includes(verdict)).map(({ label, paint }) => ({
    label: translated(label),
    paint,
  }));

/** A set that the scan has not reached is left blank. */
export const paintOf = (verdict: boolean | null | undefined): Paint =>
  KINDS.find((kind) => kind.verdict === verdict)?.paint ?? 'paper';

export const familyHeading = (formulas: string): string => t`The sets {${clipped(formulas, HEADING_ROOM)}}`;

/** One cell for each n, wrapped at a multiple of the period so that a residue class shows as a stripe. */
export function stripIllustration(
  verdicts: Verdicts,
  pattern: Pattern,
  formulas: string,
  from: bigint,
): Illustration | null {
  const shown = verdicts.slice(0, MOST_CELLS);
  if (shown.length === 0) return null;
  const last = from + BigInt(shown.length - 1);
  const short = String(last).length <= 12 && String(from).length <= 12;
  const wanted = shown.length <= 144 ? 12 : shown.length <= 480 ? 30 : 60;
  const period = pattern.kind === 'periodic' && pattern.period <= wanted ? pattern.period : 1;
  const columns = Math.min(shown.length, wanted - (wanted % period));
  const cells: Grid['cells'] = shown.map((verdict, i) => ({
    label: short ? String(from + BigInt(i)) : '',
    paint: paintOf(verdict),
  }));
  const span = short ? t`n from ${from} to ${last}` : t`${shown.length} values of n`;
  const title = t`${either(shown.length < verdicts.length, 'Only the start: ')}${span}, in rows of ${columns}`;
  const legend = legendFor(shown);
  return {
    name: 'family.png',
    alt: t`A strip with one cell for each n: ${span}. ${shown.filter(Boolean).length} of the ${shown.length} cells are greedy.`,
    picture: { kind: 'grid', heading: familyHeading(formulas), title, columns, cells, legend },
  };
}
