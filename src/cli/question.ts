import { NodeClock } from '../compute/interrupt.ts';
import { required } from '../compute/schedule.ts';
import type { Options, Values } from '../input/options.ts';
import { type Question, setIn } from '../questions/question.ts';
import { abridged } from '../replies/fit.ts';
import { Detail } from '../replies/format.ts';
import { toText } from '../replies/text.ts';
import { STILL_WORKING, withReason } from '../replies/unfinished.ts';
import type { View } from '../replies/view.ts';
import { requireSeparateFiles, save } from './files.ts';
import { chartFormat, type Output, printResult, printView, saveChart, warn } from './output.ts';
import { STREAMS } from './streams/index.ts';
import { styleFor } from './style.ts';

/** The same job as in chat, run once and with no time limit. Text, JSON and the chart all show its report. */
export async function answer(question: Question, values: Values<Options>, output: Output): Promise<void> {
  if (output.chart) chartFormat(output.chart);
  const streamed = STREAMS.get(question.name)?.(values, output);
  if (streamed) return streamed;

  const input = question.read(values, 'terminal');
  let told = '';
  const clock = new NodeClock(Number.POSITIVE_INFINITY, {
    bare: output.json && !output.chart,
    // Some parts can take for ever, so those that are known are shown on standard error meanwhile.
    publish(interim): void {
      if (!question.progress && (told || !clock.struggling)) return;
      const soFar = (): View => abridged((detail) => question.view(withReason(interim, STILL_WORKING), detail)).view;
      const news = question.progress?.(interim) ?? toText(soFar(), styleFor(process.stderr));
      if (news !== told) warn(news);
      told = news;
    },
  });
  const report = question.job(input, clock);
  const texts = question.files?.(report) ?? {};
  const paths = Object.keys(texts).flatMap((option) =>
    values[option] === undefined ? [] : [[option, String(values[option])] as const],
  );
  await requireSeparateFiles(paths);
  const result = output.json && question.result?.(report);
  if (result) await printResult(result, setIn(input));
  if (!result || output.chart) {
    const view = question.view(report, new Detail());
    if (!result) await printView(view);
    await saveChart(view, output);
  }
  for (const [option, path] of paths) if (texts[option] !== undefined) await save(path, texts[option]);
  for (const part of question.essentials?.(report) ?? []) required(part);
}
