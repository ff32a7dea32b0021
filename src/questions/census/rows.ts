import { LimitError } from '../../engine/errors.ts';
import { semigroupOf } from '../../engine/semigroup/semigroup.ts';
import { toJson } from '../../json.ts';
import { t } from '../../language/translate.ts';
import { type Cell, toCsv } from '../../replies/csv.ts';
import { Detail, Format } from '../../replies/format.ts';
import { type Census, censusScan } from '../../scans/census.ts';
import {
  addTally,
  type ByValue,
  byGenus,
  countSet,
  searchOf,
  sortedByValue,
  sumTallies,
  type Tally,
} from '../../scans/tally.ts';
import type { RowFormat, RowSource, Summary } from '../rows.ts';
import { type CensusInput, type CensusReport, csvOfFound, type Found, keptOf } from './job.ts';
import { censusView, countsCsv, MOST_SHOWN } from './view.ts';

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

function censusRecord({ generators: members, failure }: Omit<Found, 'group'>, withInvariants: boolean): CensusRecord {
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

const censusHeader = (withInvariants: boolean): string =>
  toCsv([Object.keys(csvRecord(censusRecord({ generators: [1], failure: 0 }, withInvariants)))]);

function censusLines(records: readonly CensusRecord[], format: RowFormat): string {
  if (format === 'json') return records.map((record) => `${toJson(record)}\n`).join('');
  return toCsv(
    records.map((record) =>
      Object.values(csvRecord(record)).map((cell) => (Array.isArray(cell) ? cell.join(' ') : (cell as Cell))),
    ),
  );
}

interface CensusTask {
  readonly census: Census;
  /** Null for counts alone. */
  readonly rows: RowFormat | null;
  readonly invariants: boolean;
}

interface CensusChunk {
  readonly text: string;
  readonly tallies: readonly Tally[];
  /** The first few sets that meet the condition. */
  readonly found: readonly Found[];
}

function censusChunk({ census, rows, invariants }: CensusTask, chunk: unknown): CensusChunk {
  const search = searchOf(census);
  const tallies: Tally[] = [];
  const records: CensusRecord[] = [];
  const found: Found[] = [];
  censusScan(census).run(chunk, (set) => {
    if (!countSet(tallies, search, set)) return;
    if (rows) records.push(censusRecord(set, invariants));
    else if (search.where && found.length < MOST_SHOWN) found.push(keptOf(set));
  });
  return { text: rows ? censusLines(records, rows) : '', tallies, found };
}

function totalsOf({ census, tallies, byValue }: CensusReport): object[] {
  const { of, ...range } = census;
  if (census.by) return byValue.map((counts) => ({ by: census.by, ...counts }));
  return of === 'genus' ? byGenus(tallies, census.max) : [{ ...sumTallies(tallies), ...range }];
}

export const CENSUS_ROWS: RowSource<{ rows?: boolean; invariants?: boolean }, CensusInput> = {
  ofChunk: censusChunk,
  async *print({ census, set }, { rows, invariants = false }, terminal): AsyncGenerator<string | Summary> {
    const { format, part, inParallel } = terminal;
    // As in chat, the CSV of a search has the sets that it found.
    const hasRows = Boolean(rows || invariants || (format === 'csv' && census.where && !census.by));
    const task: CensusTask = { census, invariants, rows: hasRows ? (format === 'json' ? 'json' : 'csv') : null };
    const scan = censusScan(census);
    const tallies: Tally[] = [];
    const byValue: ByValue = new Map();
    const found: Found[] = [];
    if (task.rows === 'csv') yield censusHeader(invariants);
    for await (const chunk of inParallel<CensusChunk>(scan, task, hasRows)) {
      for (const tally of chunk.tallies) addTally(tallies, byValue, tally);
      found.push(...chunk.found.slice(0, MOST_SHOWN - found.length));
      yield chunk.text;
    }
    const report: CensusReport = {
      census,
      tallies,
      byValue: sortedByValue(byValue),
      found,
      foundCsv: csvOfFound(found),
      unfinished: null,
    };
    const { index, count } = part;
    const hasMore = found.length > 0 && found.length < sumTallies(tallies).sets;
    yield {
      view: () => ({
        ...censusView(report, new Format(new Detail())),
        files: [],
        footer: [count > 1 && t`This is part ${index} of ${count}.`, hasMore && t`Add --rows to print them all.`],
      }),
      json: totalsOf(report).map((line) => ({ ...line, part: count > 1 ? `${index}/${count}` : undefined })),
      csv: countsCsv(report),
      set,
      isAside: hasRows,
    };
  },
};
