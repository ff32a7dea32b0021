import { type Known, ranOutOfTime, showKnown, valueIfKnown, whyUnknown } from '../../compute/known.ts';
import { gcdOf } from '../../engine/arithmetic.ts';
import type { Exchange } from '../../engine/payments/exchange.ts';
import type { Neighbours } from '../../engine/payments/neighbours.ts';
import { coinsToReach, UNLIMITED } from '../../engine/stock.ts';
import { cost, dot, type Vector } from '../../engine/vectors.ts';
import { printAmount } from '../../input/readers/set.ts';
import { either, plural, t } from '../../language/translate.ts';
import { ask, checkTheSet, terminalField } from '../../replies/asked.ts';
import { type PaymentRow, paymentRow, paymentsIllustration, stuckRow } from '../../replies/coin-illustration.ts';
import { paymentField, textbookSentence } from '../../replies/common.ts';
import { csvFile } from '../../replies/csv.ts';
import { type Detail, type Format, tally } from '../../replies/format.ts';
import { type Asked, type Field, type Next, type Optional, present, type View } from '../../replies/view.ts';
import { type Exploration, exploreOne } from '../exploration/exploration.ts';
import { exploreTable } from '../exploration/table.ts';
import { namedOnly, stockedValues, stockField, unnamedWarning, withNamedOnly } from '../purse.ts';
import type { Terms } from '../terms.ts';
import { type RepresentReport, type StepStyle, unnamedCoins } from './job.ts';
import { stepsField } from './steps.ts';

// What the replies for a payment, for a gap and with change have in common.

function classicalField(format: Format, { set, classical, stock }: RepresentReport): Field | false {
  return !format.detail.isBrief && { name: t`Textbook greedy`, value: textbookSentence(format, set, classical, stock) };
}

/** Asks again, with the same coins and stock. */
function askToPay(
  report: RepresentReport,
  target: bigint,
  options: { steps?: StepStyle; change?: boolean; ways?: boolean } = {},
): Asked {
  return ask('represent', { ...stockedValues(report), target: printAmount(report.set, target), ...options });
}

function withNoLimitField(format: Format, report: RepresentReport): Field | false {
  const { set, greedy, minimal, ways, exchange } = report;
  const options = exchange ? { change: true } : { ways: !ranOutOfTime(greedy, minimal) };
  return (
    ranOutOfTime(greedy, minimal, exchange ?? ways) && terminalField(format, askToPay(report, set.target, options))
  );
}

const allowChange = (report: RepresentReport): Next => ({
  label: t`Allow change`,
  asked: askToPay(report, report.set.target, { change: true }),
});

/** The table of all amounts needs the whole of a first screen. */
const isFilledByTable = ({ table }: RepresentReport, { isBrief }: Detail): boolean => isBrief && table?.known === true;

function cause(format: Format, { set, withoutStock }: RepresentReport): string {
  if (!withoutStock) return t`No combination of these coins adds up to it.`;
  if (!withoutStock.known)
    return t`Nothing in the stock adds up to it. Would more coins help? ${whyUnknown(withoutStock)}`;
  return withoutStock.value
    ? t`**The stock is to blame.** With more of the coins it could be paid, as ${format.payment(withoutStock.value, set.generators)}.`
    : t`**The coins are to blame.** They do not add up to it, however many there are of each.`;
}

function nearest(format: Format, { set, nearestPayments }: RepresentReport, { below, above }: Neighbours): string {
  function paid(amount: bigint): string {
    const payment = nearestPayments.find((one) => dot(one, set.generators) === amount);
    return `**${format.amount(amount)}**${payment ? ` = ${format.payment(payment, set.generators)}` : ''}`;
  }
  return above === null ? t`${paid(below)}, which is the whole stock` : `${paid(below)}\n${paid(above)}`;
}

/** For an amount that cannot be paid. */
function gapView(format: Format, report: RepresentReport): View {
  const { set, stock, neighbours } = report;
  const around = present(Object.values(valueIfKnown(neighbours) ?? {}));
  const payInstead = (amount: bigint): Next => ({
    label: t`Pay ${format.amount(amount)}`,
    asked: askToPay(report, amount),
  });
  return {
    tone: 'no',
    title: t`🚫 ${format.amount(set.target)} cannot be paid with ${either(stock, 'this stock of ')}${format.titleSet(set.generators)}`,
    paragraphs: [cause(format, report)],
    fields: [
      neighbours && {
        name: t`Nearest amounts that can be paid`,
        value: showKnown(neighbours, (found) => nearest(format, report, found)),
      },
      stepsField(format, report),
      stock && classicalField(format, report),
      stockField(format, report),
    ],
    next: isFilledByTable(report, format.detail) ? [] : [...around.map(payInstead), allowChange(report)],
  };
}

function whyNoExchange(format: Format, { set: { generators, target }, stock = UNLIMITED }: RepresentReport): string {
  const divisor = gcdOf(generators);
  if (target % divisor !== 0n) return t`Every coin is a multiple of ${format.amount(divisor)}, and the amount is not.`;
  return coinsToReach(generators, stock, target, generators.length) === null
    ? t`The whole stock is worth less than that.`
    : t`Whatever is handed over from the stock, these coins cannot make the change.`;
}

function exactSentence({ minimal }: RepresentReport): string {
  if (!minimal.known) return t`How many coins does paying exactly take? ${whyUnknown(minimal)}`;
  return minimal.value
    ? t`Paying exactly takes ${plural(cost(minimal.value), '# coin')}.`
    : t`It cannot be paid exactly.`;
}

function exchangeSentence(format: Format, report: RepresentReport, { paid, change }: Exchange): string {
  if (cost(change) === 0n)
    return t`Change does not help. The best is to pay exactly, with **${plural(cost(paid), '# coin')}**.`;
  const [over, back] = [paid, change].map((payment) => format.amount(dot(payment, report.set.generators)));
  return t`Hand over **${over}** and take **${back}** back, so that **${plural(cost(paid) + cost(change), '# coin')}** change hands. ${exactSentence(report)}`;
}

/** For a question that allows change. */
function changeView(format: Format, report: RepresentReport, exchange: Known<Exchange | null>): View {
  const { set, named, stock } = report;
  const { generators, target } = set;
  const amount = format.amount(target);
  const name = format.titleSet(generators);
  const payExactly = { label: t`Pay exactly`, asked: askToPay(report, target) };
  if (!exchange.known) {
    return {
      tone: 'unknown',
      title: t`⏳ Paying ${amount} with ${name}`,
      paragraphs: [t`Would change help? ${whyUnknown(exchange)}`, exactSentence(report)],
      fields: [stockField(format, report), withNoLimitField(format, report)],
      next: [payExactly],
    };
  }
  if (!exchange.value) {
    return {
      tone: 'no',
      title: t`🚫 ${amount} cannot be paid with ${either(stock, 'this stock of ')}${name}, even with change`,
      paragraphs: [whyNoExchange(format, report)],
      fields: [stockField(format, report)],
    };
  }
  const { paid, change } = exchange.value;
  const hasChange = cost(change) > 0n;
  const minimal = valueIfKnown(report.minimal);
  const usesUnnamed = namedOnly(report) && paid.some((count, i) => count > 0n && named?.[i] === undefined);
  const rows = present([
    paymentRow(t`Hand over`, 'beatsGreedy', paid),
    hasChange && paymentRow(t`Change`, 'plain', change),
  ]);
  return {
    tone: 'plain',
    title: t`🪙 Paying ${amount} with ${name}`,
    paragraphs: [exchangeSentence(format, report, exchange.value), usesUnnamed && unnamedWarning(format, report)],
    fields: [
      paymentField(format, t`Hand over`, paid, generators),
      hasChange && paymentField(format, t`Change`, change, generators),
      hasChange && !format.detail.isBrief && minimal && paymentField(format, t`Paying exactly`, minimal, generators),
      stockField(format, report),
      stepsField(format, report),
    ],
    footer: [stock && hasChange && t`The stock limits only what is handed over.`],
    illustration: paymentsIllustration(rows, set, target),
    next: [payExactly, usesUnnamed && withNamedOnly(allowChange(report).asked)],
  };
}

function paymentRows({ classical }: RepresentReport, greedy: Vector, minimal: Vector | undefined): PaymentRow[] {
  const optimal = minimal && cost(minimal) === cost(greedy);
  return present<PaymentRow>([
    classical.left > 0n && stuckRow(classical),
    paymentRow(optimal ? t`Greedy and minimal` : t`Greedy`, 'greedy', greedy),
    minimal && !optimal && paymentRow(t`Minimal`, 'beatsGreedy', minimal),
  ]);
}

function comparison(greedy: Vector, minimal: Vector | undefined): Pick<View, 'tone'> & { sentence: string } {
  if (!minimal)
    return {
      tone: 'unknown',
      sentence: t`Greedy uses **${plural(cost(greedy), '# coin')}**. Whether fewer will do is not known.`,
    };
  if (cost(minimal) === cost(greedy))
    return {
      tone: 'yes',
      sentence: t`Greedy uses **${plural(cost(greedy), '# coin')}**, which is the fewest possible.`,
    };
  return {
    tone: 'no',
    sentence: t`Greedy uses **${plural(cost(greedy), '# coin')}**, but **${cost(minimal)}** are enough.`,
  };
}

function waysSentence({ ways, stock }: RepresentReport): string {
  if (!ways.known) return t`How many ways are there to pay it${either(stock, ' from this stock')}? ${whyUnknown(ways)}`;
  return ways.value === 1n
    ? t`There is no other way to pay it${either(stock, ' from this stock')}.`
    : t`There are **${tally(ways.value)}** ways to pay it${either(stock, ' from this stock')}.`;
}

function unnamedSentence(format: Format, report: RepresentReport): string | false {
  const coins = unnamedCoins(report);
  const { set, fromNamed } = report;
  if (coins.length === 0) return false;
  const warning = t`⚠️ This uses coins of **${format.list(coins)}**. The stock does not name them, so I took them to be unlimited.`;
  if (!fromNamed) return warning;
  if (!fromNamed.known) return t`${warning} Can the named coins alone pay it? ${whyUnknown(fromNamed)}`;
  if (!fromNamed.value) return t`${warning} The named coins alone **cannot** pay it.`;
  const [greedy, fewest] = [fromNamed.value.greedy, fromNamed.value.minimal].map(cost);
  const [how, best] = [fromNamed.value.greedy, fromNamed.value.minimal].map((payment) =>
    format.payment(payment, set.generators),
  );
  return greedy === fewest
    ? t`${warning} From the named coins alone, greedy uses **${plural(greedy, '# coin')}** (${how}), which is the fewest possible.`
    : t`${warning} From the named coins alone, greedy uses **${plural(greedy, '# coin')}** (${how}), but **${plural(fewest, '# coin')}** (${best}) are enough.`;
}

/** A first reply has room for only one button that shows steps. */
function stepQuestions(report: RepresentReport, detail: Detail): Optional<Next> {
  const { set, steps } = report;
  const { isBrief } = detail;
  const showing = (style: StepStyle): Asked => askToPay(report, set.target, { steps: style });
  if (set.target === 0n || isFilledByTable(report, detail)) return [];
  if (isBrief && !steps) return [{ label: t`Show steps`, asked: showing('division') }];
  return [
    steps !== 'subtraction' && { label: t`Steps by subtraction`, asked: showing('subtraction') },
    steps !== 'division' && { label: t`Steps by division`, asked: showing('division') },
    steps !== 'table' && !isBrief && !report.stock && { label: t`Table of all amounts`, asked: showing('table') },
  ];
}

function paymentView(report: RepresentReport, format: Format): View {
  const { set, stock, greedy } = report;
  const { generators } = set;
  const { isBrief } = format.detail;
  const target = format.amount(set.target);
  const name = format.titleSet(generators);
  const asRead = stockField(format, report);
  const terminal = withNoLimitField(format, report);
  if (!greedy.known) {
    return {
      tone: 'unknown',
      title: t`⏳ No payment found for ${target} with ${name}`,
      paragraphs: [t`Can it be paid? ${whyUnknown(greedy)}`],
      fields: [asRead, classicalField(format, report), terminal],
    };
  }
  const payment = greedy.value as Vector;
  const minimal = valueIfKnown(report.minimal) ?? undefined;
  const isOptimal = minimal !== undefined && cost(minimal) === cost(payment);
  // Where the textbook's greedy is not stuck, it makes the same payment.
  const isStuck = report.classical.left > 0n;
  const { tone, sentence } = comparison(payment, minimal);
  const table = stepsField(format, report);
  // A table of steps takes the room of the payments and their picture.
  const showsPayments = !(isBrief && table) || report.table?.known === false;
  const payments = (): Optional<Field> => [
    paymentField(format, isOptimal ? t`Greedy and minimal` : t`Greedy`, payment, generators),
    minimal
      ? !isOptimal && paymentField(format, t`Minimal`, minimal, generators)
      : { name: t`Minimal`, value: showKnown(report.minimal, String), inline: true },
    isStuck && classicalField(format, report),
  ];
  const rows = paymentRows(report, payment, minimal);
  return {
    tone,
    title: t`🪙 Paying ${target} with ${name}`,
    paragraphs: [sentence, unnamedSentence(format, report), showsPayments && waysSentence(report)],
    fields: showsPayments ? [...payments(), asRead, table, terminal] : [table],
    footer: [
      isStuck && !isFilledByTable(report, format.detail) && t`Without looking ahead, greedy gets stuck.`,
      !isStuck && !isBrief && stock && t`Simply taking the largest coin that fits pays as greedy does here.`,
    ],
    illustration: showsPayments ? paymentsIllustration(rows, set, set.target) : null,
    next: [
      ...stepQuestions(report, format.detail),
      showsPayments && { label: t`List the ways`, asked: ask('ways', askToPay(report, set.target).values) },
      showsPayments && checkTheSet(set),
      !isBrief && allowChange(report),
    ],
  };
}

function viewWithoutFile(report: RepresentReport, format: Format): View {
  if (report.exchange) return changeView(format, report, report.exchange);
  return valueIfKnown(report.greedy) === null ? gapView(format, report) : paymentView(report, format);
}

export function representView(report: RepresentReport, format: Format): View {
  const view = viewWithoutFile(report, format);
  return report.csv?.known ? { ...view, files: [csvFile('table.csv', report.csv.value)] } : view;
}

export function representTerms(report: RepresentReport, format: Format): Terms {
  const { set, stock, classical, exchange } = report;
  const amount = format.amount(set.target);
  const [greedy, minimal] = [report.greedy, report.minimal]
    .map(valueIfKnown)
    .map((payment) => payment && format.payment(payment, set.generators));
  return {
    Greedy: greedy && t`Here greedy's payment of ${amount} is ${greedy}.`,
    'Textbook greedy': !exchange && classical.left > 0n && textbookSentence(format, set, classical, stock),
    Minimal: !exchange && minimal && t`Here a minimal payment of ${amount} is ${minimal}.`,
    Stock: stock !== undefined,
    'Way to pay': !exchange && Boolean(greedy),
    Change: exchange !== undefined,
  };
}

/** An answer with change is not about greedy's payment, so it has nothing to step through. */
export function representExploration({ set, stock, exchange, greedy, table }: RepresentReport): Exploration | null {
  if (table?.known) return exploreTable(set, table.value);
  const payment = valueIfKnown(greedy);
  return payment && !exchange ? exploreOne(set, set.target, payment, stock) : null;
}
