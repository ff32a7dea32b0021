import { valueIfKnown } from '../../compute/clock.ts';
import { classicalGreedy } from '../../engine/greedy-steps.ts';
import type { Counterexample } from '../../engine/verdicts/check.ts';
import { VERDICT_METHODS } from '../../engine/verdicts/choose.ts';
import { printGenerators } from '../../input/readers/set.ts';
import { askButton, editButton, TERMS_BUTTON } from '../../replies/buttons.ts';
import {
  ranOutOfTime,
  readingNote,
  setArgument,
  terminalField,
  verdictPhrase,
  whyUnknown,
} from '../../replies/common.ts';
import { counterexampleFields } from '../../replies/explanation.ts';
import { Detail, Format } from '../../replies/format.ts';
import { type Button, type Field, type Optional, present, type View } from '../../replies/view.ts';
import { costIllustration } from './illustration.ts';
import type { CheckReport } from './job.ts';

const MOST_ALTERNATIVES = 4;

function minimalSetField(format: Format, { set, minimalGenerators, minimalVerdict }: CheckReport): Field | null {
  if (!minimalGenerators.known || !minimalVerdict) return null;
  const minimal = minimalGenerators.value;
  const spare = set.generators.filter((coin) => !minimal.includes(coin));
  const [coin] = spare;
  const part = set.generators.find((other) => set.generators.includes(coin - other));
  const reason =
    spare.length === 1 && part
      ? `${format.amount(coin)} = ${format.amount(part)} + ${format.amount(coin - part)}`
      : `Smaller coins can pay ${format.list(spare)}`;
  const verdict = minimalVerdict.known ? verdictPhrase(format, minimalVerdict.value) : 'has no verdict yet';
  const without = `Without ${spare.length === 1 ? 'it' : 'them'}, the other set ${format.set(minimal)} ${verdict}.`;
  return { name: 'Spare coins', value: `${reason}. ${without}` };
}

/** Where the two kinds of greedy differ, a reader who knows only the textbook's must be told. */
function textbookField(
  format: Format,
  { set: { generators }, stuckAt }: CheckReport,
  found: Counterexample | null,
): Field | null {
  if (stuckAt === null) return null;
  const attempt = (amount: bigint): string => {
    const { payment, left } = classicalGreedy(generators, amount);
    const taken = format.payment(payment, generators);
    return left > 0n ? `takes ${taken} and is stuck with ${format.amount(left)} to pay` : `also pays ${taken}`;
  };
  const lines = present([
    `It takes the largest coin that fits, without looking ahead, and first gets stuck at **${format.amount(stuckAt)}**, which can be paid: it ${attempt(stuckAt)}.`,
    found && found.amount !== stuckAt && `At ${format.amount(found.amount)} it ${attempt(found.amount)}.`,
  ]);
  return { name: 'Textbook greedy gets stuck', value: lines.join(' ') };
}

function boundsFooter(format: Format, { bounds, set }: CheckReport): Optional<string> {
  if (!bounds.known) return [set.generators[0] > 1n && !bounds.limit && 'Frobenius number not known: time ran out'];
  const { frobenius, criticalRange: range } = bounds.value;
  return [
    frobenius !== null && frobenius > 0n && `Frobenius number ${format.amount(frobenius)}`,
    range && range[0] <= range[1] && `critical range ${format.amount(range[0])} to ${format.amount(range[1])}`,
  ];
}

/** The way back from a doubtful reading. The field comes first, since the form is filled in from it. */
function rereading(format: Format, { set }: CheckReport): { field: Field | null; buttons: Optional<Button> } {
  if (!set.ignored?.length && !set.notes) return { field: null, buttons: [] };
  const others = (set.alternatives ?? []).slice(0, MOST_ALTERNATIVES).map((other) => {
    const name = new Format(new Detail(8, 7), other.unit).set(other.generators);
    return askButton(`Check ${name}`, 'check', other);
  });
  return {
    field: { name: 'Read as', value: format.verbatim(printGenerators(set)) },
    buttons: [editButton('check'), ...others],
  };
}

export function checkView(report: CheckReport, detail: Detail): View {
  const { set, verdict, divisor, stuckAt } = report;
  const format = new Format(detail, set.unit);
  const name = format.titleSet(set.generators);
  const again = rereading(format, report);
  const notes = [
    readingNote(format, set),
    stuckAt !== null && 'Greedy here looks ahead: it takes the largest coin that leaves a payable rest.',
    divisor > 1n && `Only multiples of ${format.amount(divisor)} can be paid, since every coin is one.`,
  ];
  if (!verdict.known) {
    return {
      tone: 'unknown',
      title: `⏳ No verdict for ${name}`,
      paragraphs: [
        `${whyUnknown(verdict)} The set was read, but neither a counterexample nor a proof was found.`,
        ...notes,
      ],
      fields: [again.field, ranOutOfTime(verdict) && terminalField(format, `check ${setArgument(set)}`)],
      buttons: again.buttons,
    };
  }
  const { counterexample, method } = verdict.value;
  return {
    tone: counterexample ? 'no' : 'yes',
    title: counterexample ? `❌ ${name} is not greedy` : `✅ ${name} is greedy`,
    paragraphs: [
      counterexample
        ? `**${format.amount(counterexample.amount)}** is the smallest amount that greedy pays with too many coins.`
        : `${stuckAt === null ? 'Taking the largest coin that fits' : 'Greedy'} always uses the fewest coins.`,
      ...notes,
    ],
    fields: [
      again.field,
      ...(counterexample ? counterexampleFields(format, set.generators, counterexample) : []),
      textbookField(format, report, counterexample),
      minimalSetField(format, report),
    ],
    footer: [...boundsFooter(format, report), `method: ${VERDICT_METHODS[method].title}`],
    illustration:
      report.costs &&
      costIllustration(report.costs, set.unit, counterexample, valueIfKnown(report.bounds)?.criticalRange),
    buttons: [
      ...again.buttons,
      counterexample && askButton('Show steps', 'represent', set, counterexample.amount, 'division'),
      counterexample && askButton('Repair', 'repair', set),
      stuckAt !== null && askButton('Semigroup', 'semigroup', set),
      TERMS_BUTTON,
    ],
  };
}
