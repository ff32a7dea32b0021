import { parse } from 'csv-parse/sync';
import { InputError } from '../../engine/errors.ts';
import { linesOf } from './lines.ts';

/** A row of a file, without its comment. `text` is null if it is too long. */
export interface Row {
  readonly line: number;
  readonly text: string | null;
}

/** A spreadsheet's error value, such as #N/A or #DIV/0!, starts no comment: the row has lost a number. */
const COMMENT =
  /^"?#(?![,;\t]|N\/?[ADV]\b|[¡¿]?[\p{Lu}/0]+[!?]).*|(?<=^[^"]*(?:"[^"]*"[^"]*)*)(?<!^)#(?!N\/?[ADV]\b|[¡¿]?[\p{Lu}/0]+[!?]|\d+\s*[,;\t])[^"]*"?$/u;
const DOS_END_OF_FILE = '\u001A';
const MOST_LINES_IN_A_CELL = 20;

const isInQuotes = (text: string): boolean =>
  /(?:^|[,;\t])"(?:[^"]|"")*$/.test(text) && text.split('"').length % 2 === 0;

/** The rows that hold something. A quoted cell may run over several lines. */
export async function* rowsOf(source: AsyncIterable<Uint8Array>): AsyncGenerator<Row> {
  let open: Row[] = [];
  let line = 0;
  const cleaned = (rows: readonly Row[]): Row[] =>
    rows.flatMap(({ line, text }) => {
      const content = text?.includes('#') ? text.replace(COMMENT, '') : text;
      if (/^```\w*$/.test(content ?? '')) return [];
      return content === null || /[^\s,;"|:\p{Cf}-]/u.test(content) ? [{ line, text: content }] : [];
    });
  for await (const raw of linesOf(source)) {
    if (++line === 1 && raw?.startsWith('PK\u0003'))
      throw new InputError('That is a workbook or an archive. Save it as CSV or as text.');
    open.push({ line, text: raw?.replace(DOS_END_OF_FILE, '') ?? null });
    const text = raw === null ? null : open.map((row) => row.text).join('\n');
    const isOpen = text !== null && isInQuotes(text);
    if (isOpen && open.length < MOST_LINES_IN_A_CELL) continue;
    yield* cleaned(isOpen || text === null ? open : [{ line: open[0].line, text }]);
    open = [];
  }
  yield* cleaned(open);
}

export function delimiterOf(text: string): string {
  const outside = text.replace(/"[^"]*"/g, '');
  return ['\t', ';', '|'].find((delimiter) => outside.trim().includes(delimiter)) ?? ',';
}

/** Without the empty cells that a spreadsheet pads a row with. */
export function cellsOf(text: string, delimiter: string): string[] {
  let cells: string[];
  try {
    cells = text.includes('"')
      ? parse(text, { delimiter, relax_quotes: true, trim: true, record_delimiter: '\0' })[0]
      : text.split(delimiter);
  } catch {
    throw new InputError('The quotes in this row do not match.');
  }
  const trimmed = cells.map((cell) => cell.replace(/\p{Cf}/gu, '').trim());
  return trimmed.slice(delimiter === '|' && trimmed[0] === '' ? 1 : 0, trimmed.findLastIndex(Boolean) + 1);
}
