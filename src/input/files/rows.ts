import { parse } from 'csv-parse/sync';
import { badInput } from '../../engine/errors.ts';
import { encodingOf } from './encoding.ts';

/** No set is this long, but a JSON document on one line may be. The rest of a longer line is not kept. */
const LONGEST_LINE = 10_000_000;

async function* decoded(source: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let head = Buffer.alloc(0);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of source) {
    if (decoder) yield decoder.decode(chunk, { stream: true });
    else {
      head = Buffer.concat([head, chunk]);
      if (head.length < 2) continue;
      decoder = new TextDecoder(encodingOf(head));
      yield decoder.decode(head, { stream: true });
    }
  }
  yield decoder ? decoder.decode() : String(head);
}

/**
 * The lines of a file in UTF-8 or UTF-16, with any line ending, in bounded memory. They come as many at a time as have
 * arrived. An overlong line comes as null.
 */
export async function* linesOf(source: AsyncIterable<Uint8Array>): AsyncGenerator<(string | null)[]> {
  let pending: string | null = '';
  let afterReturn: boolean = false;
  for await (const text of decoded(source)) {
    if (text === '') continue;
    const [first, ...rest]: string[] = (afterReturn ? text.replace(/^\n/, '') : text).split(/\r\n|\r|\n/);
    const lines: (string | null)[] = [
      pending === null || pending.length > LONGEST_LINE ? null : pending + first,
      ...rest,
    ];
    [pending, afterReturn] = [lines.pop() as string | null, text.endsWith('\r')];
    yield lines;
  }
  if (pending !== '') yield [pending];
}

/** A row of a file, without its comment. `text` is null if it is too long. */
export interface Row {
  readonly line: number;
  readonly text: string | null;
}

/** A spreadsheet's error value, such as #N/A or #DIV/0!, starts no comment: the row has lost a number. */
const HASH = String.raw`#(?!N/?[ADV]\b|[¡¿]?[\p{Lu}/0]{1,20}[!?]|\d{1,9}\s?[,;\t]|(?<=^"?#)[,;\t]|\s*\|)`;
const COMMENT_LINE = new RegExp(`^"?${HASH}`, 'u');
const QUOTED_OR_COMMENT = new RegExp(`("[^"]*"?)|${HASH}.*`, 'gu');
const DOS_END_OF_FILE = '\u001A';
const MOST_LINES_IN_A_CELL = 20;
/** Excel pads rows with empty cells, hence the room. */
const LONGEST_ROW = 100_000;

export const startsJson = (text: string): boolean => /^\s*(?:[[{]\s*(?:$|[[{"]|\/\/)|\[[^\]]*,\s*$)/.test(text);

/** How many more brackets are open after a line of JSON than before it. */
function depthOf(line: string): number {
  const marks = line.replace(/"(?:[^"\\]|\\.)*"?|[^[\]{}"]+/g, '');
  return 2 * marks.replace(/[\]}]/g, '').length - marks.length;
}

const isInQuotes = (text: string): boolean =>
  text.includes('"') && text.split('"').length % 2 === 0 && /(?:^|[,;\t])"(?:[^"]|"")*$/.test(text);

function cleaned({ line, text }: Row): Row[] {
  if (text === null || text.length > LONGEST_ROW) return [{ line, text: null }];
  const content = !text.includes('#') ? text : COMMENT_LINE.test(text) ? '' : text.replace(QUOTED_OR_COMMENT, '$1');
  return /[^\s,;"|:\p{Cf}-]/u.test(content) && !/^```\w*$/.test(content) ? [{ line, text: content }] : [];
}

/** Joins lines into the rows that hold something. A quoted cell or a JSON document may run over several lines. */
export class Rows {
  hasText = false;
  #open: Row[] = [];
  #line = 0;
  #length = 0;
  /** How many brackets of a JSON document are open, or null outside one. */
  #depth: number | null = null;

  take(raw: string | null): Row[] {
    if (++this.#line === 1 && raw?.startsWith('PK\u0003'))
      throw badInput`binary-file: That is a workbook or an archive. Save it as CSV or as text.`;
    const text = raw?.replace(DOS_END_OF_FILE, '') ?? null;
    this.hasText ||= text?.trim() !== '';
    if (this.#open.length === 0) [this.#length, this.#depth] = [0, startsJson(text ?? '') ? 0 : null];
    if (this.#length <= LONGEST_LINE) this.#open.push({ line: this.#line, text });
    this.#length += text?.length ?? Number.POSITIVE_INFINITY;
    if (this.#depth !== null) {
      this.#depth += depthOf(text ?? '');
      return this.#depth > 0 ? [] : this.end();
    }
    const whole = this.#whole();
    if (whole.text === null || isInQuotes(whole.text))
      return whole.text && this.#open.length < MOST_LINES_IN_A_CELL ? [] : this.end();
    this.#open = [];
    return cleaned(whole);
  }

  /** The lines that are still open. Where a quote was never closed, each is a row of its own. */
  end(): Row[] {
    const rows = this.#depth !== null && this.#open.length > 0 ? [this.#whole()] : this.#open.flatMap(cleaned);
    this.#open = [];
    return rows;
  }

  #whole(): Row {
    const isTooLong = this.#length > (this.#depth === null ? LONGEST_ROW : LONGEST_LINE);
    return { line: this.#open[0].line, text: isTooLong ? null : this.#open.map(({ text }) => text).join('\n') };
  }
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
    throw badInput`unmatched-quotes: The quotes in this row do not match. Close each quote, or take it out.`;
  }
  const trimmed = cells.map((cell) => cell.replace(/\p{Cf}/gu, '').trim());
  return trimmed.slice(delimiter === '|' && trimmed[0] === '' ? 1 : 0, trimmed.findLastIndex(Boolean) + 1);
}
