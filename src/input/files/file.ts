import { setTimeout as sleep } from 'node:timers/promises';
import { type Row, rowsOf } from './rows.ts';
import { type Entry, Table } from './table.ts';

const ROWS_AHEAD = 20;
/** A program that sends a line and waits for its result must get it. */
const PAUSE_MS = 500;

/**
 * Whether the first column counts 1, 2, 3, …. Sets may start like that too, but their first coin is then always their
 * smallest.
 */
function numbering(starts: readonly number[][]): 'yes' | 'no' | 'perhaps' {
  if (starts.length < 2 || starts.some(([first], i) => first !== starts[0][0] + i)) return 'no';
  return starts.some(([first, second]) => !(first < second)) ? 'yes' : starts.length > 2 ? 'perhaps' : 'no';
}

/** The sets in a file, in order and as its rows arrive. */
export async function* entriesOf(source: AsyncIterable<Uint8Array>): AsyncGenerator<Entry> {
  const [table, rows] = [new Table(), rowsOf(source)];
  let hasLookedAhead = false;
  for (let next = rows.next(); ; ) {
    const { done, value: row } = await next;
    if (done) break;
    next = rows.next();
    const ahead: Row[] = [row];
    const start = hasLookedAhead ? null : table.leadingNumbers(row);
    hasLookedAhead ||= /^\W*\d/.test(row.text ?? '');
    const starts = start && start[0] <= 1 ? [start] : [];
    while (starts.length === ahead.length && ahead.length < ROWS_AHEAD) {
      const later = await Promise.race([next, sleep(PAUSE_MS, null, { ref: false })]);
      if (!later || later.done) break;
      next = rows.next();
      ahead.push(later.value);
      starts.push(table.leadingNumbers(later.value) ?? []);
      if (starts[starts.length - 1][0] !== starts[0][0] + starts.length - 1) break;
    }
    const isNumbered = numbering(starts);
    table.isNumbered ||= isNumbered === 'yes';
    if (isNumbered === 'perhaps')
      yield {
        line: row.line,
        warning: 'the first column counts 1, 2, 3, and was taken as coins. If it numbers the rows, head it `id`',
      };
    for (const one of ahead) yield* table.read(one);
  }
  yield* table.end();
}
