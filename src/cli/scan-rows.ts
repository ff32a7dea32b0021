import { semigroupOf } from '../engine/semigroup/semigroup.ts';
import { toJson } from '../json.ts';
import type { CensusRow } from '../scans/census.ts';
import { type Cell, familyCells, toCsv } from '../scans/csv.ts';
import type { FamilyRow } from '../scans/family.ts';
import { verdictLine } from '../views/common.ts';
import { Detail, Format } from '../views/format.ts';

export type RowFormat = 'text' | 'csv' | 'json';

export function familyLines(rows: readonly FamilyRow[], format: RowFormat): string {
  if (format === 'csv') return toCsv(rows.map(familyCells));
  const plain = new Format(new Detail());
  const asText = (row: FamilyRow): string =>
    `n = ${row.n}: ${row.greedy === null ? `skipped. ${row.skipped}` : verdictLine(plain, row)}`;
  return rows.map((row) => `${format === 'json' ? toJson(row) : asText(row)}\n`).join('');
}

export type CensusRecord = Record<string, Cell | readonly bigint[]>;

function invariantsOf(generators: readonly bigint[], counterexample: bigint | null): CensusRecord {
  const s = semigroupOf(generators);
  return {
    multiplicity: s.multiplicity(),
    embeddingDimension: s.embeddingDimension(),
    frobenius: s.frobenius(),
    genus: s.genus(),
    type: s.type(),
    symmetric: s.symmetric(),
    // A spreadsheet would read 7/3 as a date.
    elasticity: s.elasticity(),
    catenary: s.catenary(),
    tame: s.tame(),
    betti: s.betti(),
    counterexampleIsBetti: counterexample === null ? null : s.betti().includes(counterexample),
  };
}

export function censusRecord(
  { generators: members, failure }: Omit<CensusRow, 'group'>,
  withInvariants: boolean,
): CensusRecord {
  const generators = members.map(BigInt);
  const counterexample = failure ? BigInt(failure) : null;
  return {
    generators,
    greedy: !failure,
    counterexample,
    ...(withInvariants && invariantsOf(generators, counterexample)),
  };
}

export const censusHeader = (withInvariants: boolean): string =>
  toCsv([Object.keys(censusRecord({ generators: [1], failure: 0 }, withInvariants))]);

export function censusLines(records: readonly CensusRecord[], format: RowFormat): string {
  if (format === 'json') return records.map((record) => `${toJson(record)}\n`).join('');
  return toCsv(
    records.map((record) =>
      Object.values(record).map((cell) => (Array.isArray(cell) ? cell.join(' ') : (cell as Cell))),
    ),
  );
}
