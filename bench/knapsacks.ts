import { readFileSync } from 'node:fs';
import { cost } from '../src/engine/vectors.ts';
import { measure } from './measure.ts';
import { fewestCoinsByCbc } from './peers.ts';
import { duration, figure, printRow, printTable, requireAgreement } from './report.ts';

interface Instance {
  readonly shape: string;
  readonly generators: readonly string[];
  readonly target: string;
  readonly minimalCost?: string;
  readonly minimalVector?: readonly string[] | null;
}

/** The instances are other people's, so they come from a file: one JSON object a line. */
export async function knapsacks(path: string | undefined): Promise<void> {
  if (!path) return console.log('\nNo knapsacks were measured. Name a file of them with --knapsacks.');
  printTable('Hard knapsacks', 'Instance', 'Fewest coins', 'greedybot', 'Peak', 'CBC', 'Times faster');
  for (const line of readFileSync(path, 'utf8').trim().split('\n')) {
    const { shape, generators, target, minimalCost, minimalVector }: Instance = JSON.parse(line);
    const set = generators.map(BigInt);
    const { result, firstMs, peakMiB } = await measure('minimal', set, BigInt(target));
    const coins = result && Number(cost(result));
    if (minimalVector !== undefined) requireAgreement(String(result) === String(minimalVector), shape);
    if (minimalCost !== undefined) requireAgreement(String(coins) === String(minimalCost), shape);
    const own = [shape, coins ?? 'not payable', duration(firstMs), `${Math.round(peakMiB)} MiB`];
    const cbc = fewestCoinsByCbc(set, BigInt(target));
    if (cbc.status === 'missing') printRow(...own, 'not installed', '');
    else {
      // CBC works in floating point, so a difference is reported and does not end the run.
      const peer =
        cbc.status === 'stopped'
          ? 'stopped at 10 s'
          : `${duration(cbc.ms)}${cbc.answer === coins ? '' : `, but says ${cbc.answer ?? 'not payable'}`}`;
      printRow(...own, peer, `${cbc.status === 'stopped' ? 'over ' : ''}${figure(cbc.ms / firstMs)}`);
    }
  }
}
