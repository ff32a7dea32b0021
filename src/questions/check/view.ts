import { valueIfKnown } from '../../compute/clock.ts';
import type { Method } from '../../engine/methods/choose.ts';
import { askButton } from '../../replies/buttons.ts';
import {
  duplicatesNote,
  ranOutOfTime,
  setArgument,
  terminalField,
  verdictPhrase,
  whyUnknown,
} from '../../replies/common.ts';
import { counterexampleFields } from '../../replies/explanation.ts';
import { type Detail, Format } from '../../replies/format.ts';
import type { Field, Optional, View } from '../../replies/view.ts';
import { costIllustration } from './illustration.ts';
import type { CheckReport } from './job.ts';

const METHOD_NAMES: Record<Method, string> = {
  pair: 'at most two generators',
  triple: 'three-generator walk',
  pearson: "Pearson's test",
  progression: 'arithmetic progression',
  table: 'residue table',
  relations: 'shortest relations',
  sweep: 'sweep of payable amounts',
  lattice: 'lattice basis',
  slicing: 'lattice slicing',
  paper: "the paper's Algorithm 4",
  multiples: "the paper's Lemma 4",
};

function minimalSetField(format: Format, { set, minimalGenerators, minimalVerdict }: CheckReport): Field | null {
  if (!minimalGenerators.known || !minimalVerdict) return null;
  const minimal = minimalGenerators.value;
  const spare = set.generators.filter((coin) => !minimal.includes(coin));
  const [coin] = spare;
  const part = set.generators.find((other) => set.generators.includes(coin - other));
  const reason =
    minimal.length === 1
      ? `Every coin is a multiple of ${format.amount(minimal[0])}`
      : spare.length === 1 && part
        ? `${format.amount(coin)} = ${format.amount(part)} + ${format.amount(coin - part)}`
        : `Smaller coins can pay ${format.list(spare)}`;
  const verdict = minimalVerdict.known ? verdictPhrase(format, minimalVerdict.value) : 'has no verdict yet';
  const without = minimal.length === 1 ? 'Alone,' : `Without ${spare.length === 1 ? 'it' : 'them'},`;
  return { name: 'Not a minimal generating set', value: `${reason}. ${without} ${format.set(minimal)} ${verdict}.` };
}

function boundsFooter(format: Format, { bounds, divisor }: CheckReport): Optional<string> {
  if (!bounds.known) return [`Frobenius number and critical range not known${bounds.limit ? '' : ': time ran out'}`];
  const { frobenius, criticalRange: range } = bounds.value;
  const largestGap =
    frobenius === -1n ? 'No gaps (Frobenius number −1)' : `Frobenius number ${format.amount(frobenius ?? 0n)}`;
  return [
    divisor > 1n ? 'No Frobenius number' : largestGap,
    range &&
      (range[0] > range[1]
        ? 'empty critical range'
        : `critical range ${format.amount(range[0])} to ${format.amount(range[1])}`),
  ];
}

export function checkView(report: CheckReport, detail: Detail): View {
  const { set, verdict, divisor } = report;
  const format = new Format(detail, set.unit);
  const name = format.titleSet(set.generators);
  const notes = [
    divisor > 1n && `Only multiples of ${format.amount(divisor)} can be paid, since every coin is one.`,
    duplicatesNote(format, set),
  ];
  if (!verdict.known) {
    return {
      tone: 'unknown',
      title: `⏳ No verdict for ${name}`,
      paragraphs: [
        `${whyUnknown(verdict)} The set was read, but neither a counterexample nor a proof was found.`,
        ...notes,
      ],
      fields: [ranOutOfTime(verdict) && terminalField(format, `check ${setArgument(set)}`)],
    };
  }
  const { counterexample, method } = verdict.value;
  return {
    tone: counterexample ? 'no' : 'yes',
    title: counterexample ? `❌ ${name} is not greedy` : `✅ ${name} is greedy`,
    paragraphs: [
      counterexample
        ? `**${format.amount(counterexample.amount)}** is the smallest amount that greedy pays with too many coins.`
        : 'Taking the largest coin that leaves a payable rest always uses the fewest coins.',
      ...notes,
    ],
    fields: [
      ...(counterexample ? counterexampleFields(format, set.generators, counterexample) : []),
      minimalSetField(format, report),
    ],
    footer: [...boundsFooter(format, report), `method: ${METHOD_NAMES[method]}`],
    illustration:
      report.costs &&
      costIllustration(report.costs, set.unit, counterexample, valueIfKnown(report.bounds)?.criticalRange),
    buttons: [
      counterexample && askButton('Show steps', 'represent', set, counterexample.amount, 'division'),
      counterexample && askButton('Repair', 'repair', set),
      askButton('Semigroup', 'semigroup', set),
    ],
  };
}
