import { readFileSync } from 'node:fs';
import { measure } from './measure.ts';
import { CHAT_LIMIT_MS, duration, figure, printRow, printTable, requireAgreement } from './report.ts';

const linesOf = (name: string): string[] =>
  readFileSync(new URL(`../../test/vectors/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n');

export async function proofs(): Promise<void> {
  printTable('Proofs, with their check', 'Family', 'Time', 'Time ÷ limit', 'Peak');
  for (const line of ['families', 'sequences'].flatMap(linesOf)) {
    const { ask, text, from, period, residues, exceptions } = JSON.parse(line);
    if (ask !== 'prove') continue;
    const { result, firstMs, peakMiB } = await measure('proof', text, from);
    const found = [result?.period, result?.residues, result?.exceptions];
    requireAgreement(found.join(';') === [period, residues, exceptions].join(';'), text);
    printRow(`\`${text}\``, duration(firstMs), figure(firstMs / CHAT_LIMIT_MS), `${Math.round(peakMiB)} MiB`);
  }
}
