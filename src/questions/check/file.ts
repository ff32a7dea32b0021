import { createReadStream } from 'node:fs';
import { verdictOf } from '../../engine/check.ts';
import { InputError, isRefusal, LimitError } from '../../engine/errors.ts';
import { LIMITS } from '../../engine/limits.ts';
import type { Method } from '../../engine/methods/choose.ts';
import { linesOf } from '../../input/lines.ts';
import { parseGenerators } from '../../input/parse.ts';
import { quote } from '../../input/quote.ts';
import { verdictLine } from '../../replies/common.ts';
import { Detail, Format } from '../../replies/format.ts';
import { EXIT, exitCodeFor, jsonInUnit, type Output, print, warn } from '../../terminal/output.ts';

async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(
      `Cannot read ${path}: ${{ ENOENT: 'there is no such file', EISDIR: 'it is a folder' }[String(code)] ?? code}.`,
    );
  }
}

/** A spreadsheet's error value, such as #N/A or #DIV/0!, starts no comment: the row has lost a number. */
const COMMENT = /#(?!N\/?[ADV]\b|[¡¿]?[\p{Lu}/0]+[!?])/u;
const DOS_END_OF_FILE = '\u001A';

/** A row without its comment, and without the empty cells that a spreadsheet pads it with. */
function contentOf(line: string): string {
  const text = line.split(COMMENT)[0].replace(DOS_END_OF_FILE, '');
  const last = text.split('').findLastIndex((character) => !/[\s,;"\p{Cf}]/u.test(character));
  return last < 0 ? '' : text.slice(0, last + (text[last + 1] === '"' ? 2 : 1));
}

/** Words, and no list of numbers among them: a line such as `x, 3, 7` is a mistake, not a header. */
function looksLikeHeader(text: string): boolean {
  if (text.includes('#')) return false;
  return (
    /^[^\d{[(<⟨]*\p{L}/u.test(text) &&
    !/(?<![\p{L}\d_:/.-])\d+["\s]*[,;\s]["\s,;]*\d+(?![\p{L}\d_:/-])/u.test(text.replace(/\d{1,2}, \d{4}/, ''))
  );
}

/** One set a line in, one result a line out. */
export async function checkFile(
  path: string,
  method: Method | 'auto' | undefined,
  { json, chart }: Output,
): Promise<void> {
  if (chart) throw new InputError('`--chart` draws one set, so it does not go with a file of them.');
  let [number, pastHeader] = [0, false];
  for await (const line of linesOf(bytesOf(path))) {
    number++;
    if (number === 1 && line?.startsWith('PK\u0003'))
      throw new InputError(`${path} is a workbook or an archive. Save it as CSV or as text.`);
    const text = line === null ? null : contentOf(line);
    if (text === '') continue;
    let result: string;
    try {
      if (text === null) throw new LimitError(`That is too long: the limit is ${LIMITS.characters} characters.`);
      const { generators, unit } = parseGenerators(text);
      pastHeader = true;
      const verdict = verdictOf(generators, method);
      result = json ? jsonInUnit(verdict, unit) : verdictLine(new Format(new Detail(), unit), verdict);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (!pastHeader && text && error instanceof InputError && looksLikeHeader(text)) {
        warn(`Warning: line ${number} was skipped as a title or a header: ${quote(text)}`);
        continue;
      }
      pastHeader = true;
      warn(`Error on line ${number}: ${error.message}`);
      if (process.exitCode !== EXIT.badInput) process.exitCode = exitCodeFor(error);
      continue;
    }
    await print(`${result}\n`);
  }
  if (!pastHeader) warn('Warning: there were no sets to check.');
}
