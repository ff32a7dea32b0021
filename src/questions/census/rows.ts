import { catchRefusal, type Refusal } from '../../compute/protocol.ts';
import { LimitError } from '../../engine/errors.ts';
import { semigroupOf } from '../../engine/semigroup/semigroup.ts';
import { toJson } from '../../json.ts';
import { type Cell, toCsv } from '../../replies/csv.ts';
import { type Census, type CensusRow, censusScan } from '../../scans/census.ts';
import { countRow, type Tally } from '../../scans/tally.ts';

type RowFormat = 'csv' | 'json';
type CensusRecord = Record<string, Cell | readonly bigint[]>;

function invariantsOf(generators: readonly bigint[], counterexample: bigint | null): CensusRecord {
  const s = semigroupOf(generators);
  const recipes: Record<string, () => CensusRecord[string]> = {
    multiplicity: s.multiplicity,
    embeddingDimension: s.embeddingDimension,
    frobenius: s.frobenius,
    genus: s.genus,
    type: s.type,
    symmetric: s.symmetric,
    // A spreadsheet would read 7/3 as a date.
    elasticity: s.elasticity,
    catenary: s.catenary,
    tame: s.tame,
    betti: s.betti,
    counterexampleIsBetti: () => (counterexample === null ? null : s.betti().includes(counterexample)),
  };
  const attempt = (recipe: () => CensusRecord[string]): CensusRecord[string] => {
    try {
      return recipe();
    } catch (error) {
      if (error instanceof LimitError) return 'unknown';
      throw error;
    }
  };
  return Object.fromEntries(Object.entries(recipes).map(([name, recipe]) => [name, attempt(recipe)]));
}

function censusRecord(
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

/** Programs may rely on the cells `'-1` and `3 2`, so those stay, and these columns repeat them as plain numbers. */
function numericColumns({ frobenius, elasticity }: CensusRecord): CensusRecord {
  // Both are at most a generator, so doubles hold them exactly.
  const [top, bottom] = Array.isArray(elasticity) ? elasticity.map(Number) : [];
  return {
    frobeniusValue: frobenius === -1n ? -1 : typeof frobenius === 'bigint' ? frobenius : null,
    elasticityNumerator: top,
    elasticityDenominator: bottom,
    elasticityDecimal: top && top / bottom,
  };
}

const csvRecord = (record: CensusRecord): CensusRecord =>
  'elasticity' in record ? { ...record, ...numericColumns(record) } : record;

export const censusHeader = (withInvariants: boolean): string =>
  toCsv([Object.keys(csvRecord(censusRecord({ generators: [1], failure: 0 }, withInvariants)))]);

function censusLines(records: readonly CensusRecord[], format: RowFormat): string {
  if (format === 'json') return records.map((record) => `${toJson(record)}\n`).join('');
  return toCsv(
    records.map((record) =>
      Object.values(csvRecord(record)).map((cell) => (Array.isArray(cell) ? cell.join(' ') : (cell as Cell))),
    ),
  );
}

export interface CensusTask {
  readonly census: Census;
  /** Null for counts alone. */
  readonly rows: RowFormat | null;
  readonly invariants: boolean;
}

export interface CensusChunk {
  readonly text: string;
  readonly tallies: readonly Tally[];
}

/** What a thread does with a chunk. */
export default function censusChunk({ task, chunk }: { task: CensusTask; chunk: unknown }): CensusChunk | Refusal {
  return catchRefusal(() => {
    const tallies: Tally[] = [];
    const records: CensusRecord[] = [];
    censusScan(task.census).run(chunk, (row) => {
      countRow(tallies, row);
      if (task.rows) records.push(censusRecord(row, task.invariants));
    });
    return { text: task.rows ? censusLines(records, task.rows) : '', tallies };
  });
}
