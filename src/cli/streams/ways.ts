import { NodeClock } from '../../compute/interrupt.ts';
import { required, valueIfKnown } from '../../compute/schedule.ts';
import { badInput } from '../../engine/errors.ts';
import { cost, type Vector } from '../../engine/vectors.ts';
import { toJson } from '../../json.ts';
import { csvHeader, csvRow } from '../../questions/ways/csv.ts';
import { listOf, readWays, waysJob, waysResult } from '../../questions/ways/job.ts';
import { markedLine } from '../../questions/ways/list.ts';
import { waysView } from '../../questions/ways/view.ts';
import { Detail, Format } from '../../replies/format.ts';
import { styledText } from '../../replies/text.ts';
import { type Output, print, printResult, printView, rowFormat, saveChart, warnView } from '../output.ts';
import { styleFor } from '../style.ts';

/** Prints the summary, and then each payment as it is found. */
export async function streamWays(
  values: Parameters<typeof readWays>[0] & { csv?: boolean },
  output: Output,
): Promise<void> {
  const { limit = Number.POSITIVE_INFINITY } = values;
  const rows = rowFormat(values.csv, output);
  if (values.from === 0) throw badInput('place-zero')`The first payment is number 1, so \`--from\` must be at least 1.`;
  const input = readWays(values, 'terminal');
  const report = waysJob(input, new NodeClock(Number.POSITIVE_INFINITY, { bare: !output.chart }));
  const view = waysView(report, new Detail());
  if (rows === 'json') await printResult(waysResult(report), input.set);
  else if (rows === 'csv') warnView(view);
  else await printView(view);
  await saveChart(view, output);

  const [format, style] = [new Format(new Detail(), input.set), styleFor(process.stdout)];
  const textRow = (payment: Vector): string => `${styledText(markedLine(format, report, payment), style)}\n`;
  const jsonRow = (payment: Vector): string => `${toJson({ coins: cost(payment), payment })}\n`;
  const rowOf = { csv: csvRow, json: jsonRow, text: textRow }[rows];
  const hasRows = limit > 0 && valueIfKnown(report.count) !== 0n;
  if (rows === 'csv') await print(csvHeader(input.set));
  if (rows === 'text' && hasRows) await print('\n');
  let place = 0;
  for (const payment of hasRows ? listOf(input) : []) {
    if (++place >= input.from) await print(rowOf(payment));
    if (place - input.from + 1 >= limit) break;
  }
  // With no rows asked for, the count is the answer.
  if (limit === 0) required(report.count);
}
