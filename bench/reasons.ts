import { drawSet, seeded, withDigits } from './inputs.ts';
import { measure } from './measure.ts';
import { CHAT_LIMIT_MS, duration, figure, printRow, printTable, requireAgreement } from './report.ts';

const CHECKED = 'A separate checker has confirmed these swaps';

async function replies(): Promise<void> {
  const draw = seeded(300);
  const euros = [1, 10, 100, 1000, 10_000].flatMap((step) => [step, 2 * step, 5 * step]);
  const cases: [title: string, question: string, values: Record<string, string>, expected: string][] = [
    ['The fifteen euro coins and notes', 'why', { generators: euros.join(', ') }, CHECKED],
    ['Three coins of 300 digits', 'why', { generators: drawSet(3, () => withDigits(draw, 300)).join(', ') }, CHECKED],
    ['A Mersenne semigroup of 20 generators', 'why', { generators: '2^(20+i)-1 for i = 0..19' }, CHECKED],
    [
      'Five coins up to 10⁶',
      'why',
      { generators: drawSet(5, () => withDigits(draw, 6)).join(', ') },
      'It never wastes',
    ],
    ['Past the limit: 101 evenly spaced coins', 'why', { generators: '1000..1100' }, 'no list of swaps'],
    [
      'Past the limit: five coins up to 10⁹',
      'why',
      { generators: drawSet(5, () => withDigits(draw, 9)).join(', ') },
      'is not known',
    ],
    ['A table of 100,000 rows', 'represent', { generators: 'usd', target: '99999', steps: 'table' }, 'The way back'],
  ];
  printTable('Whole replies that give reasons', 'Question', 'Time', 'Time ÷ limit', 'Peak');
  for (const [title, question, values, expected] of cases) {
    const { result, firstMs, peakMiB } = await measure('reply', question, values);
    requireAgreement(result.isComplete && result.text.includes(expected), title);
    printRow(title, duration(firstMs), figure(firstMs / CHAT_LIMIT_MS), `${Math.round(peakMiB)} MiB`);
  }
}

/** The method `table` builds one residue table, so it is the measure for time and memory. */
async function wasteAgainstOneTable(): Promise<void> {
  const draw = seeded(6);
  const idle = await measure('nothing');
  printTable(
    'The waste of five coins',
    'Up to',
    'Time',
    'Time ÷ limit',
    'Time ÷ one table',
    'Memory',
    'Memory ÷ one table',
  );
  for (const digits of [6, 7]) {
    const set = [...drawSet(4, () => withDigits(draw, digits)), 10n ** BigInt(digits)];
    const table = await measure('verdict', set, 'table');
    const { result, firstMs, peakMiB } = await measure('waste', set);
    requireAgreement((result.most === 0n) === table.result.greedy, String(set));
    const memory = peakMiB - idle.peakMiB;
    printRow(
      `10^${digits}`,
      duration(firstMs),
      figure(firstMs / CHAT_LIMIT_MS),
      figure(firstMs / table.firstMs),
      `${Math.round(memory)} MiB`,
      figure(memory / (table.peakMiB - idle.peakMiB)),
    );
  }
}

export async function reasons(): Promise<void> {
  await replies();
  await wasteAgainstOneTable();
}
