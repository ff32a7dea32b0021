import { type Known, valueIfKnown } from '../../compute/scheduler.ts';
import { gcdOf } from '../../engine/arithmetic.ts';
import type { Exchange } from '../../engine/payments/exchange.ts';
import { coinsToReach, UNLIMITED } from '../../engine/stock.ts';
import { cost, dot } from '../../engine/vectors.ts';
import { coinIllustration, paymentRow } from '../../replies/coin-illustration.ts';
import { readingNote, whyUnknown } from '../../replies/common.ts';
import { paymentField } from '../../replies/explanation.ts';
import { type Format, plural } from '../../replies/format.ts';
import { present, type View } from '../../replies/view.ts';
import { namedOnly, stockField, unnamedWarning, withNamedOnly } from '../purse.ts';
import type { RepresentReport } from './job.ts';
import { allowChange, askToPay, withNoLimitField } from './parts.ts';
import { stepsField } from './steps.ts';

function whyNoExchange(format: Format, { set: { generators, target }, stock = UNLIMITED }: RepresentReport): string {
  const divisor = gcdOf(generators);
  if (target % divisor !== 0n) return `Every coin is a multiple of ${format.amount(divisor)}, and the amount is not.`;
  return coinsToReach(generators, stock, target, generators.length) === null
    ? 'The whole stock is worth less than that.'
    : 'Whatever is handed over from the stock, these coins cannot make the change.';
}

function exactSentence(format: Format, { minimal }: RepresentReport): string {
  if (!minimal.known) return `How many coins does paying exactly take? ${whyUnknown(minimal)}`;
  return minimal.value ? `Paying exactly takes ${format.coins(minimal.value)}.` : 'It cannot be paid exactly.';
}

function exchangeSentence(format: Format, report: RepresentReport, { paid, change }: Exchange): string {
  if (cost(change) === 0n) return `Change does not help. The best is to pay exactly, with **${format.coins(paid)}**.`;
  const [over, back] = [paid, change].map((payment) => format.amount(dot(payment, report.set.generators)));
  const total = plural(cost(paid) + cost(change), 'coin');
  return `Hand over **${over}** and take **${back}** back, so that **${total}** change hands. ${exactSentence(format, report)}`;
}

/** For a question that allows change. */
export function changeView(format: Format, report: RepresentReport, exchange: Known<Exchange | null>): View {
  const { set, named, steps, stock } = report;
  const { generators, target, unit } = set;
  const [amount, name, note] = [format.amount(target), format.titleSet(generators), readingNote(format, set)];
  const payExactly = { label: 'Pay exactly', asked: askToPay(report, target) };
  if (!exchange.known) {
    return {
      tone: 'unknown',
      title: `⏳ Paying ${amount} with ${name}`,
      paragraphs: [`Would change help? ${whyUnknown(exchange)}`, exactSentence(format, report), note],
      fields: [stockField(format, report), withNoLimitField(format, report)],
      next: [payExactly],
    };
  }
  if (!exchange.value) {
    return {
      tone: 'no',
      title: `🚫 ${amount} cannot be paid with ${stock ? 'this stock of ' : ''}${name}, even with change`,
      paragraphs: [whyNoExchange(format, report), note],
      fields: [stockField(format, report)],
    };
  }
  const { paid, change } = exchange.value;
  const [hasChange, greedy, minimal] = [cost(change) > 0n, valueIfKnown(report.greedy), valueIfKnown(report.minimal)];
  const usesUnnamed = namedOnly(report) && paid.some((count, i) => count > 0n && named?.[i] === undefined);
  const rows = present([
    paymentRow('Hand over', 'beatsGreedy', paid),
    hasChange && paymentRow('Change', 'plain', change),
  ]);
  return {
    tone: 'plain',
    title: `🪙 Paying ${amount} with ${name}`,
    paragraphs: [exchangeSentence(format, report, exchange.value), usesUnnamed && unnamedWarning(format, report), note],
    fields: [
      paymentField(format, 'Hand over', paid, generators),
      hasChange && paymentField(format, 'Change', change, generators),
      hasChange && !format.detail.isBrief && minimal && paymentField(format, 'Paying exactly', minimal, generators),
      stockField(format, report),
      steps && greedy && target > 0n && stepsField(format, steps, report, greedy),
    ],
    footer: [stock && hasChange && 'The stock limits only what is handed over.'],
    illustration: coinIllustration('coins.png', rows, generators, unit),
    next: [payExactly, usesUnnamed && withNamedOnly(allowChange(report).asked)],
  };
}
