import { verdictOf } from '../../engine/check.ts';
import { InputError, isRefusal } from '../../engine/errors.ts';
import type { Method } from '../../engine/methods/choose.ts';
import { entriesOf } from '../../input/files/file.ts';
import type { CoinSet } from '../../input/readers/set.ts';
import { verdictLine } from '../../replies/common.ts';
import { Detail, Format } from '../../replies/format.ts';
import { bytesOf } from '../../terminal/files.ts';
import { EXIT, exitCodeFor, jsonInUnit, type Output, print, warn } from '../../terminal/output.ts';

function resultOf(
  { set, label }: { set: CoinSet; label: string },
  method: Method | 'auto' | undefined,
  json = false,
): string {
  const verdict = verdictOf(set.generators, method);
  const { ignored, unit } = set;
  if (json) return jsonInUnit({ ...(label && { label }), ...verdict, ignored }, unit);
  const leftOut = ignored ? `. Left out: ${ignored.join(', ')}` : '';
  return `${label && `${label}: `}${verdictLine(new Format(new Detail(), unit), verdict)}${leftOut}`;
}

/** One set a row in, one result a line out. Resolves to whether there was any row. */
export async function checkFile(
  path: string,
  method: Method | 'auto' | undefined,
  { json, chart }: Output,
): Promise<boolean> {
  if (chart) throw new InputError('`--chart` draws one set, so it does not go with a file of them.');
  let hasRows = false;
  for await (const entry of entriesOf(bytesOf(path))) {
    if ('warning' in entry) warn(`Warning: ${entry.warning}`);
    else if ('remark' in entry) warn(entry.remark);
    else {
      hasRows = true;
      try {
        if ('error' in entry) throw entry.error;
        await print(`${resultOf(entry, method, json)}\n`);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        warn(`Error on line ${entry.line}: ${error.message}`);
        if (process.exitCode !== EXIT.badInput) process.exitCode = exitCodeFor(error);
      }
    }
  }
  return hasRows;
}
