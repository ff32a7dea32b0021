import { valueIfKnown } from '../../compute/scheduler.ts';
import { min } from '../../engine/arithmetic.ts';
import { formatAmount } from '../../input/money/units.ts';
import { elided } from '../../replies/long-numbers.ts';
import type { Grid } from '../../replies/pictures/picture.ts';
import type { Illustration } from '../../replies/view.ts';
import type { ReachReport } from './job.ts';

/** Ten columns have room for labels. A longer list gets more columns, and goes without. */
const SHAPES = [
  { columns: 10, mostCells: 120 },
  { columns: 25, mostCells: 500 },
  { columns: 50, mostCells: 1500 },
  { columns: 100, mostCells: 4000 },
];
/** Where the gaps never end, this many amounts show their pattern. */
const SAMPLE = 100n;

/** The amounts in reading order, to the end of the row after which nothing changes. */
export function reachIllustration(report: ReachReport): Illustration | null {
  const { set, divisor, largest } = report;
  const [listed, largestGap] = [valueIfKnown(report.listed), valueIfKnown(report.largestGap)];
  const end = largest ?? largestGap;
  if (!listed || end === 0n || (listed.runs.length === 0 && listed.upTo !== end)) return null;
  const wanted = Number(end ? end + 1n : min(SAMPLE, listed.upTo));
  const { columns, mostCells } = SHAPES.find((shape) => wanted <= shape.mostCells) ?? SHAPES[SHAPES.length - 1];
  const known = listed.upTo === end ? mostCells : Number(min(listed.upTo, BigInt(mostCells)));
  const size = Math.min(known, columns * Math.ceil(wanted / columns));
  const isPayable = new Array<boolean>(size).fill(false).fill(largest === null, Number(listed.upTo));
  for (const [first, last] of listed.runs) isPayable.fill(true, Number(first - 1n), Number(last));
  if (!isPayable.includes(true)) return null;
  const name = (cell: number): string => elided(formatAmount(BigInt(cell + 1) * divisor, set.unit));
  const cells: Grid['cells'] = isPayable.map((payable, cell) => ({
    label: name(cell),
    paint: payable ? 'plain' : 'gap',
  }));
  const legend: Grid['legend'] = [
    { label: 'Can be paid', paint: 'plain' },
    { label: 'Cannot be paid', paint: 'gap' },
  ];
  const title = `The amounts from ${name(0)} to ${name(size - 1)}, in rows of ${columns}`;
  return {
    name: 'reach.png',
    alt: `${title}. Of these ${size}, the ${isPayable.filter(Boolean).length} light ones can be paid.`,
    picture: { kind: 'grid', title, columns, cells, legend },
  };
}
