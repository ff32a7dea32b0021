import { valueIfKnown } from '../../compute/scheduler.ts';
import { cost, type Vector } from '../../engine/vectors.ts';
import { type Asked, ask, checkTheSet } from '../../replies/asked.ts';
import { coinIllustration, type PaymentRow, paymentRow, stuckRow } from '../../replies/coin-illustration.ts';
import { readingNote, showKnown, whyUnknown } from '../../replies/common.ts';
import { paymentField, textbookSentence } from '../../replies/explanation.ts';
import { type Detail, Format, tally } from '../../replies/format.ts';
import { type Field, type Next, type Optional, present, type View } from '../../replies/view.ts';
import { type Exploration, exploreOne } from '../exploration/exploration.ts';
import { stockField } from '../purse.ts';
import type { Terms } from '../terms.ts';
import { changeView } from './change.ts';
import { gapView } from './gap.ts';
import { type RepresentReport, STEP_STYLES, type StepStyle, unnamedCoins } from './job.ts';
import { allowChange, askToPay, classicalField, withNoLimitField } from './parts.ts';
import { stepsField } from './steps.ts';

function paymentRows({ classical }: RepresentReport, greedy: Vector, minimal: Vector | undefined): PaymentRow[] {
  const optimal = minimal && cost(minimal) === cost(greedy);
  return present<PaymentRow>([
    classical.left > 0n && stuckRow(classical),
    paymentRow(optimal ? 'Greedy and minimal' : 'Greedy', 'greedy', greedy),
    minimal && !optimal && paymentRow('Minimal', 'beatsGreedy', minimal),
  ]);
}

function comparison(
  format: Format,
  greedy: Vector,
  minimal: Vector | undefined,
): Pick<View, 'tone'> & { sentence: string } {
  const uses = `Greedy uses **${format.coins(greedy)}**`;
  if (!minimal) return { tone: 'unknown', sentence: `${uses}. Whether fewer will do is not known.` };
  if (cost(minimal) === cost(greedy)) return { tone: 'yes', sentence: `${uses}, which is the fewest possible.` };
  return { tone: 'no', sentence: `${uses}, but **${cost(minimal)}** are enough.` };
}

function waysSentence({ ways, stock }: RepresentReport): string {
  const within = stock ? ' from this stock' : '';
  if (!ways.known) return `How many ways are there to pay it${within}? ${whyUnknown(ways)}`;
  return ways.value === 1n
    ? `There is no other way to pay it${within}.`
    : `There are **${tally(ways.value)}** ways to pay it${within}.`;
}

function unnamedSentence(format: Format, report: RepresentReport): string | false {
  const [coins, { set, fromNamed }] = [unnamedCoins(report), report];
  if (coins.length === 0) return false;
  const warning = `⚠️ This uses coins of **${format.list(coins)}**. The stock does not name them, so I took them to be unlimited.`;
  if (!fromNamed) return warning;
  if (!fromNamed.known) return `${warning} Can the named coins alone pay it? ${whyUnknown(fromNamed)}`;
  if (!fromNamed.value) return `${warning} The named coins alone **cannot** pay it.`;
  const [greedy, minimal] = [fromNamed.value.greedy, fromNamed.value.minimal].map(
    (payment) => `**${format.coins(payment)}** (${format.payment(payment, set.generators)})`,
  );
  const fewest =
    cost(fromNamed.value.greedy) === cost(fromNamed.value.minimal)
      ? 'which is the fewest possible'
      : `but ${minimal} are enough`;
  return `${warning} From the named coins alone, greedy uses ${greedy}, ${fewest}.`;
}

/** A first reply has room for only one button that shows steps. */
function stepQuestions(report: RepresentReport, { isBrief }: Detail): Optional<Next> {
  const { set, steps } = report;
  const showing = (style: StepStyle): Asked => askToPay(report, set.target, { steps: style });
  if (set.target === 0n) return [];
  if (isBrief && !steps) return [{ label: 'Show steps', asked: showing('division') }];
  return STEP_STYLES.map((style) => style !== steps && { label: `Steps by ${style}`, asked: showing(style) });
}

export function representView(report: RepresentReport, detail: Detail): View {
  const { set, steps, stock, greedy } = report;
  const [{ generators }, { isBrief }] = [set, detail];
  const format = new Format(detail, set);
  if (report.exchange) return changeView(format, report, report.exchange);
  if (greedy.known && !greedy.value) return gapView(format, report);
  const [target, name] = [format.amount(set.target), format.titleSet(generators)];
  const [asRead, terminal] = [stockField(format, report), withNoLimitField(format, report)];
  const note = readingNote(format, set);
  if (!greedy.known) {
    return {
      tone: 'unknown',
      title: `⏳ No payment found for ${target} with ${name}`,
      paragraphs: [`Can it be paid? ${whyUnknown(greedy)}`, note],
      fields: [asRead, classicalField(format, report), terminal],
    };
  }
  const payment = greedy.value as Vector;
  const minimal = valueIfKnown(report.minimal) ?? undefined;
  const isOptimal = minimal !== undefined && cost(minimal) === cost(payment);
  // Where the textbook's greedy is not stuck, it makes the same payment.
  const isStuck = report.classical.left > 0n;
  const { tone, sentence } = comparison(format, payment, minimal);
  const table = steps && set.target > 0n && stepsField(format, steps, report, payment);
  // A table of steps takes the room of the payments and their picture.
  const showsPayments = !(isBrief && table);
  const payments = (): Optional<Field> => [
    paymentField(format, isOptimal ? 'Greedy and minimal' : 'Greedy', payment, generators),
    minimal
      ? !isOptimal && paymentField(format, 'Minimal', minimal, generators)
      : { name: 'Minimal', value: showKnown(report.minimal, String), inline: true },
    isStuck && classicalField(format, report),
  ];
  const rows = paymentRows(report, payment, minimal);
  return {
    tone,
    title: `🪙 Paying ${target} with ${name}`,
    paragraphs: [sentence, unnamedSentence(format, report), showsPayments && waysSentence(report), note],
    fields: showsPayments ? [...payments(), asRead, table, terminal] : [table],
    footer: [
      isStuck && 'Without looking ahead, greedy gets stuck.',
      !isStuck && !isBrief && stock && 'Simply taking the largest coin that fits pays as greedy does here.',
    ],
    illustration: showsPayments ? coinIllustration('coins.png', rows, generators, set.unit) : null,
    next: [
      ...stepQuestions(report, detail),
      showsPayments && { label: 'List the ways', asked: ask('ways', askToPay(report, set.target).values) },
      showsPayments && checkTheSet(set),
      !isBrief && allowChange(report),
    ],
  };
}

export function representTerms(report: RepresentReport, detail: Detail): Terms {
  const { set, stock, classical, exchange } = report;
  const format = new Format(detail, set);
  const amount = format.amount(set.target);
  const [greedy, minimal] = [report.greedy, report.minimal]
    .map(valueIfKnown)
    .map((payment) => payment && format.payment(payment, set.generators));
  return {
    Greedy: greedy && `Here greedy's payment of ${amount} is ${greedy}.`,
    'Textbook greedy': !exchange && classical.left > 0n && textbookSentence(format, set, classical, stock),
    Minimal: !exchange && minimal && `Here a minimal payment of ${amount} is ${minimal}.`,
    Stock: stock !== undefined,
    'Way to pay': !exchange && Boolean(greedy),
    Change: exchange !== undefined,
  };
}

/** An answer with change is not about greedy's payment, so it has nothing to step through. */
export function representExploration({ set, stock, exchange, greedy }: RepresentReport): Exploration | null {
  const payment = valueIfKnown(greedy);
  return payment && !exchange ? exploreOne(set, set.target, payment, stock) : null;
}
