import { required, valueIfKnown } from '../../compute/known.ts';
import { badInput } from '../../engine/errors.ts';
import { cost, type Vector } from '../../engine/vectors.ts';
import { toJson } from '../../json.ts';
import { Detail, Format } from '../../replies/format.ts';
import type { Summary, Terminal } from '../rows.ts';
import { csvHeader, csvRow, listOf, type WaysInput, waysJob, waysResult } from './job.ts';
import { markedLine, waysView } from './view.ts';

/** How long the rows wait for the summary, unless only some are asked for. */
const PATIENCE_MS = 2000;

/** The summary, and then each payment as it is found. */
export function* waysRows(
  asked: WaysInput,
  { limit }: { limit?: number },
  terminal: Terminal,
): Generator<string | Summary> {
  const { set, from } = asked;
  if (from === 0) throw badInput`place-zero: The first payment is number 1, so \`--from\` must be at least 1.`;
  const input = { ...asked, isListed: false, patienceMs: limit === undefined ? PATIENCE_MS : Number.POSITIVE_INFINITY };
  const report = terminal.run((scheduler) => waysJob(input, scheduler), !terminal.wantsChart);
  const format = new Format(new Detail(), set);
  yield { view: () => waysView(report, format), json: [waysResult(report)], set };

  const rowOf = {
    text: (payment: Vector) => `${terminal.styled(markedLine(format, report, payment))}\n`,
    json: (payment: Vector) => `${toJson({ coins: cost(payment), payment })}\n`,
    csv: csvRow,
  }[terminal.format];
  const hasRows = limit !== 0 && valueIfKnown(report.count) !== 0n;
  if (terminal.format === 'csv') yield csvHeader(set);
  if (terminal.format === 'text' && hasRows) yield '\n';
  let place = 0;
  for (const payment of hasRows ? listOf(input) : []) {
    if (++place >= from) yield rowOf(payment);
    if (place - from + 1 === limit) break;
  }
  // With no rows asked for, the count is the answer.
  if (limit === 0) required(report.count);
}
