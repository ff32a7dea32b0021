import { max } from '../../engine/arithmetic.ts';
import type { Grid } from '../../replies/pictures/picture.ts';
import type { Illustration } from '../../replies/view.ts';

const MOST_COLUMNS = 150;
const MOST_ROWS = 100n;

/** The numbers from 0 in rows of one multiplicity. Each column is gaps down to its Apéry element. */
export function gapIllustration(apery: readonly bigint[] | undefined): Illustration | null {
  if (!apery || apery.length < 2 || apery.length > MOST_COLUMNS) return null;
  const columns = apery.length;
  const rows = apery.reduce(max) / BigInt(columns) + 1n;
  if (rows > MOST_ROWS) return null;
  const cells: Grid['cells'] = Array.from({ length: Number(rows) * columns }, (_, k) => {
    const first = Number(apery[k % columns]);
    return { label: String(k), paint: k < first ? 'gap' : k === first ? 'apery' : 'plain' };
  });
  const legend: Grid['legend'] = [
    { label: 'Gap', paint: 'gap' },
    { label: 'Apéry set', paint: 'apery' },
    { label: 'Other elements', paint: 'plain' },
  ];
  return {
    name: 'gaps.png',
    alt: `The numbers from 0 to ${cells.length - 1} in ${columns} columns, one for each residue. Each column has gaps until its Apéry element.`,
    picture: { kind: 'grid', title: `The numbers from 0, in rows of ${columns}`, columns, cells, legend },
  };
}
