import { ranOutOfTime, whyStopped } from '../../compute/known.ts';
import { roundDiv } from '../../engine/arithmetic.ts';
import { DESIGN_LIMITS } from '../../engine/design/searches.ts';
import type { Verdict } from '../../engine/verdicts/check.ts';
import { formatAmount } from '../../input/money/amounts.ts';
import { printAmount } from '../../input/readers/set.ts';
import { either, plural, t } from '../../language/translate.ts';
import { ask, askAbout, setText, terminalField } from '../../replies/asked.ts';
import { verdictOn } from '../../replies/common.ts';
import { Detail, Format, grouped } from '../../replies/format.ts';
import type { Bar } from '../../replies/pictures/picture.ts';
import { type Asked, type Field, type Illustration, present, type View } from '../../replies/view.ts';
import { type DesignReport, keepsCoins, type Totals } from './job.ts';

/** The mean over the amounts from 0 to `upTo`, to two places, and marked where that is not exact. */
function average(total: number, upTo: bigint): string {
  const hundredfold = 100n * BigInt(total);
  const amounts = upTo + 1n;
  return `${hundredfold % amounts === 0n ? '' : '≈'}${formatAmount(roundDiv(hundredfold, amounts), { places: 2 })}`;
}

/** US coins stand for a pattern, and take no other currency's unit. */
function baselineName(format: Format, report: DesignReport, { generators }: Totals): string {
  return keepsCoins(report) ? t`the kept coins ${format.set(generators)}` : t`US coins {${generators.join(', ')}}`;
}

function designIllustration(report: DesignReport): Illustration {
  const { set, upTo, leaders, baseline } = report;
  const format = new Format(new Detail(8), { unit: set.unit });
  const bar = (total: number): Bar => ({ length: total / Number(upTo + 1n), label: average(total, upTo) });
  const rows = present([...leaders, baseline]).map((totals) => ({
    title: format.narrow(
      totals === baseline ? t`Against ${baselineName(format, report, totals)}` : format.set(totals.generators),
    ),
    minimal: bar(totals.minimal),
    greedy: bar(totals.greedy),
  }));
  const title = t`Coins on average, from 0 to ${format.amount(upTo)}`;
  const spoken = rows.map((row) => t`${row.title}: minimal ${row.minimal.label}, greedy ${row.greedy.label}.`);
  return {
    name: 'averages.png',
    alt: t`Bar chart. ${title}. ${spoken.join(' ')}`,
    picture: { kind: 'averages', title, rows },
  };
}

function askedAgain({ set, size, upTo, pay }: DesignReport): Asked {
  const keep = set.generators.length > 0 ? setText(set) : undefined;
  return ask('design', { size, 'up-to': printAmount(set, upTo), pay: pay === 'greedy' ? pay : undefined, keep });
}

function comparison(format: Format, report: DesignReport): string {
  const { pay, upTo, leaders, baseline } = report;
  const best = average(leaders[0][pay], upTo);
  const isGreedy = pay === 'greedy';
  return baseline
    ? t`Paying ${either(isGreedy, 'greedily', 'with the fewest coins')} takes **${best}** coins on average, against ${average(baseline[pay], upTo)} with ${baselineName(format, report, baseline)}.`
    : t`Paying ${either(isGreedy, 'greedily', 'with the fewest coins')} takes **${best}** coins on average, where the amounts go in steps of ${format.amount(1n)}.`;
}

function setsField(format: Format, { search, ties, verdicts }: DesignReport): Field {
  const count = ties > DESIGN_LIMITS.sets ? t`over ${grouped(DESIGN_LIMITS.sets)}` : grouped(ties);
  const which =
    ties > verdicts.length
      ? t`${grouped(verdicts.length)} of the ${count} sets that tie`
      : t`${count} sets tie ${either(search.known, 'for best', 'so far')}`;
  const withVerdict = (verdict: Verdict): string =>
    `${verdictOn(format, verdict, `**${format.set(verdict.generators)}**`)}.`;
  return {
    name: ties > 1 ? which : search.known ? t`The best set` : t`The best set so far`,
    value:
      format.detail.isBrief && ties > 1
        ? format.some(verdicts, ({ generators }) => format.set(generators), 3).join(', ')
        : format.some(verdicts, withVerdict).join('\n'),
  };
}

export function designView(report: DesignReport, format: Format): View {
  const { set, size, upTo, pay, search, ties, verdicts, leaders } = report;
  const most = format.amount(upTo);
  const hasMore = ranOutOfTime(search) || (search.known && Math.min(ties, DESIGN_LIMITS.sets) > verdicts.length);
  const terminal = hasMore && terminalField(format, askedAgain(report));
  if (leaders.length === 0)
    return {
      tone: 'unknown',
      title: t`⏳ No answer yet for the best ${plural(size, 'coin', '# coins')} for amounts up to ${most}`,
      paragraphs: [!search.known && whyStopped(search)],
      fields: [terminal],
    };
  const total = leaders[0][pay];
  return {
    tone: search.known ? 'plain' : 'unknown',
    title: search.known
      ? t`🪙 The best ${plural(size, 'coin', '# coins')} for amounts up to ${most}`
      : t`⏳ The best so far: ${plural(size, 'coin', '# coins')} for amounts up to ${most}`,
    paragraphs: [
      comparison(format, report),
      !search.known && t`**This is not proved best.** ${whyStopped(search)}`,
      !format.detail.isBrief &&
        t`The average is over the ${grouped(upTo + 1n)} amounts from 0 to ${most}${either(format.step, ' in steps of #')}, each as likely as any other. Paying each of them once takes ${plural(grouped(total), '# coin')}.`,
    ],
    fields: [setsField(format, report), terminal],
    footer: [!format.detail.isBrief && t`Every set has the coin ${format.amount(1n)}, so that it pays every amount.`],
    illustration: designIllustration(report),
    next: leaders.slice(0, format.detail.isBrief ? 1 : undefined).map(({ generators }) => {
      const name = format.titleSet(generators);
      const asked = askAbout('check', { generators, unit: set.unit, duplicates: [] });
      return name.length <= 60 && { label: t`Check ${name}`, asked };
    }),
  };
}

export function designProgress({ set, upTo, pay, share, leaders: [best] }: DesignReport): string {
  const name = new Format(new Detail(), set).set(best.generators);
  return t`About ${Math.floor(100 * share)}% searched. Not yet proved best: ${name}, at ${average(best[pay], upTo)} coins on average.`;
}
