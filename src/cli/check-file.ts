import type { check } from '../../commands/check.ts';
import { interruptInNode } from '../compute/interrupt.ts';
import { required } from '../compute/known.ts';
import { EXTRA_MS } from '../compute/scheduler.ts';
import { badInput, isRefusal, resultOrRefusal } from '../engine/errors.ts';
import { largest } from '../engine/generators.ts';
import { type Verdict, verdictOf } from '../engine/verdicts/check.ts';
import type { Method } from '../engine/verdicts/choose.ts';
import { patternOf, prefixFailures } from '../engine/verdicts/prefixes.ts';
import { entriesOf } from '../input/files/file.ts';
import type { Values } from '../input/options.ts';
import type { CoinSet } from '../input/readers/set.ts';
import { t } from '../language/translate.ts';
import { unusedSentence } from '../questions/reading.ts';
import { verdictLine } from '../replies/common.ts';
import { Detail, Format } from '../replies/format.ts';
import { present } from '../replies/view.ts';
import { bytesOf } from './files.ts';
import { EXIT, exitCodeFor, jsonInUnit, type Output, print, warn } from './output.ts';

/** Any method decides such a set at once, so the results before it can wait to be printed with its own. */
const isSmall = ({ generators }: CoinSet): boolean => generators.length <= 20 && largest(generators) <= 1000n;

/** As for a single set, a prefix that is harder than the whole does not hold back the verdict for long. */
function patternInTime(set: CoinSet, verdict: Verdict): string | null {
  const work = (): string => patternOf(prefixFailures(verdict));
  if (isSmall(set)) return work();
  const pattern = resultOrRefusal(() => required(interruptInNode(EXTRA_MS, work)));
  return isRefusal(pattern) ? null : pattern;
}

function resultOf(
  { set, label }: { set: CoinSet; label: string },
  method: Method | 'auto' | undefined,
  json = false,
): string {
  const verdict = verdictOf(set.generators, method);
  const { ignored, unused, notes, unit } = set;
  if (json) {
    const pattern = patternInTime(set, verdict);
    return jsonInUnit({ ...(label && { label }), ...verdict, pattern, ignored, unused, notes }, unit);
  }
  const line = `${label && `${label}: `}${verdictLine(new Format(new Detail(), { unit }), verdict)}`;
  const remarks = present([unused && unusedSentence(unused), ...(notes ?? [])]);
  return remarks.length > 0 ? `${line}. ${remarks.join(' ')}` : line;
}

const MOST_WAITING = 16_384;

/** One set a row in, one result a line out. Resolves to whether there was any row. */
async function checkFile(path: string, method: Method | 'auto' | undefined, { json, chart }: Output): Promise<boolean> {
  if (chart) throw badInput`chart-of-file: \`--chart\` draws one set, so it does not go with a file of them.`;
  let hasRows = false;
  let waiting = '';
  async function flush(): Promise<void> {
    if (waiting) await print(waiting);
    waiting = '';
  }
  for await (const entries of entriesOf(bytesOf(path))) {
    for (const entry of entries) {
      if (!('set' in entry && isSmall(entry.set)) || waiting.length > MOST_WAITING) await flush();
      if ('warning' in entry) warn(t`Warning: ${entry.warning}`);
      else if ('remark' in entry) warn(entry.remark);
      else {
        hasRows = true;
        const result = 'error' in entry ? entry.error : resultOrRefusal(() => resultOf(entry, method, json));
        if (typeof result === 'string') waiting += `${result}\n`;
        else {
          await flush();
          warn(t`Error on line ${entry.line}: ${result.message}`);
          if (process.exitCode !== EXIT.badInput) process.exitCode = exitCodeFor(result);
        }
      }
    }
    await flush();
  }
  return hasRows;
}

/** Checks the sets in a file or in standard input. It is false if one set was typed. */
export function checkMany(
  { generators, file, method, csv }: Values<typeof check.options>,
  output: Output,
): Promise<void> | false {
  if (file !== undefined && generators) throw badInput`set-and-file: Give generators or \`--file\`, not both.`;
  const isPiped = !generators && file === undefined && !process.stdin.isTTY && !output.chart && !csv;
  if (file === undefined && generators !== '-' && !isPiped) return false;
  if (csv) throw badInput`csv-of-file: \`--csv\` prints the costs of one set, so it does not go with a file of them.`;
  return checkFile(file ?? '-', method, output).then((hasRows) => {
    if (!hasRows && isPiped)
      throw badInput`no-generators: There are no generators. Give at least one, as in \`3, 7, 10\`.`;
    if (!hasRows) warn(t`Warning: there were no sets to check.`);
  });
}
