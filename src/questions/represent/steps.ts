import { valueIfKnown } from '../../compute/known.ts';
import { divisionTable, type SubtractionStep, subtractionTable } from '../../engine/greedy-steps.ts';
import type { Stock } from '../../engine/stock.ts';
import type { Vector } from '../../engine/vectors.ts';
import { either, msg, t, translated } from '../../language/translate.ts';
import type { Format } from '../../replies/format.ts';
import { type Field, table } from '../../replies/view.ts';
import type { RepresentInput, RepresentReport } from './job.ts';
import { tableField } from './table.ts';

/** Even a whole answer leaves out the middle of a longer run of one coin: the rows between follow from the ends. */
const LONGEST_RUN = 100;
const MOST_ROWS = 1000;

/** A row is written only if it is shown, because long numbers are slow to write. */
type Row = () => string[];

function subtractionRows(format: Format, { set, stock }: RepresentInput, greedy: Vector): Row[] {
  const { generators, target } = set;
  const refusal = ({ index, count }: SubtractionStep): string => (stock?.[index] === count ? t`none left` : t`no`);
  const longestRun = Math.min(LONGEST_RUN, format.detail.items / 2, MOST_ROWS / generators.length);
  return subtractionTable(generators, target, greedy, BigInt(Math.floor(longestRun))).map(
    (step) => () =>
      'repeated' in step
        ? ['⋮', '⋮', '⋮', t`${step.repeated} more`]
        : [
            format.amount(step.target),
            format.amount(step.generator),
            format.amount(step.rest),
            step.taken ? t`yes` : refusal(step),
          ],
  );
}

function divisionRows(format: Format, { set }: RepresentInput, greedy: Vector): Row[] {
  return divisionTable(set.generators, set.target, greedy).map((step) => () => [
    format.amount(step.target),
    format.amount(step.generator),
    String(step.quotient),
    format.amount(step.remainder),
  ]);
}

const STYLES = {
  subtraction: {
    name: msg('Steps by subtraction'),
    rows: subtractionRows,
    columns: [msg('Amount'), msg('Coin'), msg('Rest'), msg('Take it?')],
    rule: (stock?: Stock): string =>
      t`Take the largest coin that leaves a rest that can be paid${either(stock, ' from the stock')}.`,
  },
  division: {
    name: msg('Steps by division'),
    rows: divisionRows,
    columns: [msg('Amount'), msg('Coin'), msg('Take'), msg('Rest')],
    rule: (stock?: Stock): string =>
      t`Of each coin, take as many as leave a rest that can be paid${either(stock, ' from the stock')}.`,
  },
};

/** The steps that were asked for. Greedy's are the paper's Table 1 or 2, and there are none if it pays nothing. */
export function stepsField(format: Format, report: RepresentReport): Field | null {
  const { set, steps, greedy } = report;
  if (steps === 'table') return report.table && tableField(format, report.table);
  const payment = valueIfKnown(greedy);
  return steps && payment && set.target > 0n ? greedySteps(format, steps, report, payment) : null;
}

function greedySteps(format: Format, style: keyof typeof STYLES, input: RepresentInput, greedy: Vector): Field {
  const { name, rows, columns, rule } = STYLES[style];
  const all = rows(format, input, greedy);
  const most = format.detail.items;
  if (all.length > most) format.detail.shortened = true;
  const shown = all.length > most ? [...all.slice(0, most - 1), (): string[] => ['⋮'], all[all.length - 1]] : all;
  return {
    name: translated(name),
    value: `${rule(input.stock)}\n${table([columns.map(translated), ...shown.map((row) => row().map((cell) => format.narrow(cell)))])}`,
  };
}
