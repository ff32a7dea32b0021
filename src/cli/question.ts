import { QUESTIONS } from '../../commands/questions.ts';
import { interruptInNode } from '../compute/interrupt.ts';
import { PENDING, required } from '../compute/known.ts';
import { Scheduler } from '../compute/scheduler.ts';
import { badInput, isRefusal } from '../engine/errors.ts';
import type { Options, Values } from '../input/options.ts';
import { type Answer, answer, type FrontEnd, type Refused, refused } from '../questions/answer.ts';
import { besideAnswer } from '../questions/meant.ts';
import { type Question, setIn } from '../questions/question.ts';
import { withReading } from '../questions/reading.ts';
import type { RowFormat, Terminal } from '../questions/rows.ts';
import { commandLine } from '../replies/asked.ts';
import { didYouMean } from '../replies/common.ts';
import { abridged } from '../replies/fit.ts';
import { Detail } from '../replies/format.ts';
import { styledText, toText } from '../replies/text.ts';
import type { Asked, Next, View } from '../replies/view.ts';
import { parsePart } from '../scans/scan.ts';
import { requireSeparateFiles, save } from './files.ts';
import { chartFormat, type Output, print, printSummary, styleFor, warn } from './output.ts';
import { inParallel } from './parallel.ts';

/** A terminal prints once, so it only takes a glance at what could hold back the rest. */
const TERMINAL: FrontEnd = {
  questions: QUESTIONS,
  timeMs: Number.POSITIVE_INFINITY,
  patienceMs: 250,
  longestList: Number.POSITIVE_INFINITY,
  attachesFiles: false,
  interrupt: interruptInNode,
};

/** The commands that may have been meant, to paste. */
function commandsFor(offers: readonly Next[], output: Output): string {
  const lines = offers.map(({ asked }) => commandLine({ ...asked, values: { ...asked.values, ...output } }));
  return [didYouMean(lines.length), ...lines].join('\n  ');
}

function withSuggestions({ error, suggestions }: Refused, output: Output): Error {
  if (suggestions.length > 0) error.message += `\n${commandsFor(suggestions, output)}`;
  return error;
}

/** Any other error stays as it is. */
export const withOffers = (error: unknown, asked: Asked, output: Output): unknown =>
  isRefusal(error) ? withSuggestions(refused(error, asked, TERMINAL), output) : error;

function formatOf({ csv }: Values<Options>, { json }: Output): RowFormat {
  if (csv && json) throw badInput`two-formats: Give \`--csv\` or \`--json\`, not both.`;
  return json ? 'json' : csv ? 'csv' : 'text';
}

async function printRows(question: Question, values: Values<Options>, output: Output): Promise<void> {
  const { name, read, rows } = question;
  const format = formatOf(values, output);
  const part = parsePart(String(values.part ?? '1/1'));
  const style = styleFor(process.stdout);
  const terminal: Terminal = {
    format,
    part,
    wantsChart: Boolean(output.chart),
    styled: (markdown) => styledText(markdown, style),
    run: (job, isBare) => new Scheduler({ ...TERMINAL, isBare }).run(job),
    inParallel: (scan, task, printsRows) => inParallel({ name, task, scan, part, printsRows }),
  };
  const input = read(values, TERMINAL);
  const offers = besideAnswer(question, { name, values }, setIn(input), TERMINAL);
  if (offers.length > 0) warn(commandsFor(offers, output));
  for await (const printed of rows?.print(input, values, terminal) ?? [])
    if (typeof printed === 'string') await print(printed);
    else {
      const view = (): View => withReading(printed.view(), printed.set, [], new Detail());
      await printSummary({ ...printed, view }, format, output.chart);
    }
}

/** Some parts can take for ever, so those that are known are shown on standard error meanwhile. */
function progressTeller(): (soFar: Answer) => void {
  let told = '';
  return ({ question, report, view, scheduler }) => {
    if (!question.progress && (told || !scheduler.isSlow)) return;
    const news = question.progress?.(report) ?? toText(abridged(view).view, styleFor(process.stderr));
    if (news !== told) warn(news);
    told = news;
  };
}

async function printAnswer(asked: Asked, output: Output): Promise<void> {
  const { json, chart } = output;
  const format = formatOf(asked.values, output);
  const found = answer(asked, { ...TERMINAL, isBare: json && !chart, onProgress: progressTeller() });
  if ('error' in found) throw withSuggestions(found, output);
  const { question, report, offers, view, scheduler } = found;
  const texts = question.files?.(report) ?? {};
  const paths = Object.keys(texts).flatMap((option) =>
    asked.values[option] === undefined ? [] : [[option, String(asked.values[option])] as const],
  );
  await requireSeparateFiles(paths);
  const results = json && question.result ? [question.result(report)] : undefined;
  const csv = format === 'csv' ? required(question.csv?.(report) ?? PENDING) : undefined;
  await printSummary({ view: () => view(new Detail()), json: results, csv, set: setIn(report) }, format, chart);
  if (offers.length > 0) warn(commandsFor(offers, output));
  for (const [option, path] of paths) if (texts[option] !== undefined) await save(path, texts[option]);
  if (question.headline) required(question.headline(report));
  else for (const part of scheduler.essentials) if (part.ifWanted) required(part.now);
}

export async function askInTerminal(question: Question, values: Values<Options>, output: Output): Promise<void> {
  const asked = { name: question.name, values };
  if (output.chart) chartFormat(output.chart);
  if (!question.rows) return printAnswer(asked, output);
  await printRows(question, values, output).catch((error: unknown) => {
    throw withOffers(error, asked, output);
  });
}
