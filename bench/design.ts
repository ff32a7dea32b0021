import type { DesignOptions } from '../src/index.ts';
import { measure } from './measure.ts';
import { CHAT_LIMIT_MS, duration, figure, printRow, printTable, requireAgreement } from './report.ts';

const MINUTE_MS = 60_000;

/** The sizes, with the time that each should fit in. */
const SEARCHES = [
  [6, CHAT_LIMIT_MS],
  [7, MINUTE_MS],
  [8, MINUTE_MS],
] as const;

/** Pays each amount afresh, without the engine. */
function totalOf(coins: readonly number[], upTo: number, pay: DesignOptions['pay']): number {
  const costs = [0];
  for (let amount = 1; amount <= upTo; amount++) {
    const options = coins.filter((coin) => coin <= amount).map((coin) => costs[amount - coin] + 1);
    costs.push(pay === 'greedy' ? options[options.length - 1] : Math.min(...options));
  }
  return costs.reduce((total, cost) => total + cost);
}

export async function design(): Promise<void> {
  printTable(
    'The best coins up to 99',
    'Coins',
    'Paying',
    'Total',
    'Best sets',
    'Time',
    'Limit',
    'Time ÷ limit',
    'Peak',
  );
  for (const [size, limitMs] of SEARCHES) {
    for (const pay of ['minimal', 'greedy'] as const) {
      const { result, firstMs, peakMiB } = await measure('design', { size, upTo: 99, pay });
      const { total, sets } = result;
      for (const set of sets) requireAgreement(totalOf(set.map(Number), 99, pay) === Number(total), set.join(' '));
      const times = [duration(firstMs), duration(limitMs), figure(firstMs / limitMs)];
      printRow(size, pay, String(total), sets.length, ...times, `${Math.round(peakMiB)} MiB`);
    }
  }
}
