import { Detail, Format } from '../../replies/format.ts';
import type { Bar } from '../../replies/pictures/picture.ts';
import { type Illustration, present } from '../../replies/view.ts';
import type { DesignReport } from './job.ts';
import { average, baselineName } from './wording.ts';

export function designIllustration(report: DesignReport): Illustration {
  const { set, upTo, leaders, baseline } = report;
  const format = new Format(new Detail(8), { unit: set.unit });
  const bar = (total: number): Bar => ({ length: total / Number(upTo + 1n), label: average(total, upTo) });
  const rows = present([...leaders, baseline]).map((totals) => ({
    title: format.narrow(
      totals === baseline ? `Against ${baselineName(format, report, totals)}` : format.set(totals.generators),
    ),
    minimal: bar(totals.minimal),
    greedy: bar(totals.greedy),
  }));
  const title = `Coins on average, from 0 to ${format.amount(upTo)}`;
  const spoken = rows.map((row) => `${row.title}: minimal ${row.minimal.label}, greedy ${row.greedy.label}.`);
  return {
    name: 'averages.png',
    alt: `Bar chart. ${title}. ${spoken.join(' ')}`,
    picture: { kind: 'averages', title, rows },
  };
}
