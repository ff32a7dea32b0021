// The verdicts of a grid as a map of two of its letters.

import { either, t } from '../../language/translate.ts';
import { ask, canBeRead } from '../../replies/asked.ts';
import { headingSet } from '../../replies/format.ts';
import type { MapAxis } from '../../replies/pictures/picture.ts';
import type { Illustration } from '../../replies/view.ts';
import { type Grid, lengthOf } from '../../scans/family.ts';
import type { GridPattern, Verdicts } from '../../scans/pattern.ts';
import { addressOf } from '../address.ts';
import type { MapExploration } from '../exploration/exploration.ts';
import { familyHeading, legendFor, paintOf } from './illustration.ts';

const MOST_COLUMNS = 160;
const MOST_ROWS = 80;
const LONGEST_LABEL = 6;

/** The part of a grid that a map shows. Any other letters have their first values. */
export interface Slice {
  /** The places of the ranges that go down and across. */
  readonly down: number;
  readonly across: number;
  readonly rows: number;
  readonly columns: number;
  /** The rank of each cell, in reading order. */
  readonly ranks: readonly bigint[];
}

/** It prefers the letters that the verdict depends on, and then those that vary. Null if there is only one letter. */
export function sliceOf({ ranges }: Grid, pattern: GridPattern | null): Slice | null {
  if (ranges.length < 2) return null;
  const lengths = ranges.map(lengthOf);
  const interest = (place: number): number => Number(lengths[place] > 1n) + Number((pattern?.periods[place] ?? 0) > 1);
  const [down, across] = [...ranges.keys()]
    .sort((a, b) => interest(a) - interest(b))
    .slice(-2)
    .sort();
  const strideOf = (place: number): bigint => lengths.slice(place + 1).reduce((a, b) => a * b, 1n);
  const rows = Math.min(MOST_ROWS, Number(lengths[down]));
  const columns = Math.min(MOST_COLUMNS, Number(lengths[across]));
  const ranks = Array.from(
    { length: rows * columns },
    (_, i) => BigInt(Math.floor(i / columns)) * strideOf(down) + BigInt(i % columns) * strideOf(across),
  );
  return { down, across, rows, columns, ranks };
}

const short = (value: bigint): string =>
  String(value).length > LONGEST_LABEL ? `…${String(value).slice(2 - LONGEST_LABEL)}` : String(value);

export function mapIllustration(grid: Grid, slice: Slice, verdicts: Verdicts): Illustration {
  const { ranges, formulas } = grid;
  const { down, across, rows, columns, ranks } = slice;
  const axisOf = (place: number, length: number): MapAxis => ({
    letter: ranges[place].letter,
    labels: Array.from({ length }, (_, i) => short(ranges[place].from + BigInt(i))),
  });
  const shown = ranks.map((rank) => verdicts[Number(rank)]);
  const fixed = ranges.filter((_, place) => place !== down && place !== across);
  const where = fixed.map(({ letter, from }) => `${letter} = ${short(from)}`).join(', ');
  const isCut = rows < lengthOf(ranges[down]) || columns < lengthOf(ranges[across]);
  const title = t`${either(isCut, 'Only the first values of', 'Each')} ${ranges[down].letter} and ${ranges[across].letter}${either(where, ', where #')}`;
  return {
    name: 'family.png',
    alt: t`A map with one cell for each set. ${title}. ${shown.filter(Boolean).length} of the ${shown.length} cells are greedy.`,
    picture: {
      kind: 'map',
      heading: familyHeading(formulas.text),
      title,
      down: axisOf(down, rows),
      across: axisOf(across, columns),
      cells: shown.map(paintOf),
      legend: legendFor(shown),
    },
  };
}

export function mapExploration(grid: Grid, { ranks }: Slice, verdicts: Verdicts): MapExploration {
  const cells = ranks.map((rank) => {
    const values = grid.valuesAt(rank).map((value, i) => `${grid.ranges[i].letter} = ${short(value)}`);
    const generators = grid.setAt(rank);
    if (generators instanceof Error) return { sentence: t`For ${values.join(', ')} there is no valid set.` };
    const verdict = verdicts[Number(rank)];
    const asked = ask('check', { generators: generators.join(', ') });
    const [where, set] = [values.join(', '), headingSet({ generators })];
    const sentence =
      typeof verdict === 'boolean'
        ? t`For ${where}, the set ${set} ${either(verdict, 'is', 'is not')} greedy.`
        : t`For ${where}, the set ${set} has no verdict here.`;
    return { sentence, address: canBeRead(asked) ? addressOf(asked.name, asked.values) : undefined };
  });
  return { kind: 'map', cells };
}
