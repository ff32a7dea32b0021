import { setTimeout as sleep } from 'node:timers/promises';
import { badInput, overLimit, resultOrRefusal } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import { msg, translated } from '../../language/translate.ts';
import { flatMap } from '../tokens/token.ts';
import { readJson } from './json.ts';
import { linesOf, type Row, Rows } from './rows.ts';
import { type FileEntry, type Found, Sets } from './sets.ts';
import { Table } from './table.ts';

const ROWS_AHEAD = 20;
/** A program that sends a line and waits for its result must get it. */
const PAUSE_MS = 500;

const COUNTS_UP = msg('the first column counts 1, 2, 3, and was taken as coins. If it numbers the rows, head it `id`');

/** Whether the first column counts up from 0 or 1. */
const countsUp = (starts: readonly number[][]): boolean =>
  starts[0][0] <= 1 && starts.every(([first], i) => first === starts[0][0] + i);

function read(table: Table, { line, text }: Row): Found[] {
  if (text === null)
    return [{ line, error: overLimit`text-too-long: That is too long: the limit is ${LIMITS.characters} characters.` }];
  const found = resultOrRefusal(() => readJson(line, text) ?? table.read(line, text));
  return found instanceof Error ? [{ line, error: found }] : found;
}

async function* rowsOf(source: AsyncIterable<Uint8Array>, rows: Rows): AsyncGenerator<Row[]> {
  for await (const lines of linesOf(source)) yield flatMap(lines, (line) => rows.take(line));
  yield rows.end();
}

/**
 * The sets in a file, in order and as many at a time as have arrived. Each lot must be read before the next is asked for.
 * Throws if there are none, unless the file is empty.
 */
export async function* entriesOf(source: AsyncIterable<Uint8Array>): AsyncGenerator<Iterable<FileEntry>> {
  const rows = new Rows();
  const table = new Table();
  const sets = new Sets();
  const lots = rowsOf(source, rows);
  function* entriesIn(lot: readonly Row[]): Generator<FileEntry> {
    for (const row of lot) for (const found of read(table, row)) yield* sets.take(found);
  }
  let hasLookedAhead = false;
  for (let next = lots.next(); !(await next).done; ) {
    const lot: Row[] = (await next).value;
    next = lots.next();
    const first = hasLookedAhead ? -1 : lot.findIndex(({ text }) => /^\W*\d/.test(text ?? ''));
    if (first >= 0) {
      hasLookedAhead = true;
      yield entriesIn(lot.splice(0, first));
      const starts = (): number[][] => lot.slice(0, ROWS_AHEAD).map((row) => table.leadingNumbers(row) ?? []);
      while (lot.length < ROWS_AHEAD && countsUp(starts())) {
        const later = await Promise.race([next, sleep(PAUSE_MS, null, { ref: false })]);
        if (!later || later.done) break;
        next = lots.next();
        lot.push(...later.value);
      }
      // Sets may count up too, but their first coin is then always their smallest.
      const isCounting = lot.length > 1 && countsUp(starts());
      table.isNumbered = isCounting && starts().some(([index, coin]) => !(index < coin));
      if (isCounting && !table.isNumbered && lot.length > 2)
        yield [{ line: lot[0].line, warning: translated(COUNTS_UP) }];
    }
    yield entriesIn(lot);
  }
  yield sets.end();
  if (rows.hasText && sets.isEmpty)
    throw badInput`no-set-in-file: No set was found in this file. Write one set a row, such as \`3, 7, 10\`.`;
}
