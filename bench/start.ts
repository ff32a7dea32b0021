import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { builtFile } from '../src/built-file.ts';
import { duration, median, printRow, printTable } from './report.ts';

const RUNS = 60;
/** With this variable, which many hosts and offices set, every Node first reads the system's certificates. */
const CERTIFICATES = { NODE_EXTRA_CA_CERTS: '/etc/ssl/certs/ca-certificates.crt' };

function timed(args: readonly string[], env: NodeJS.ProcessEnv): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { env });
  return performance.now() - start;
}

/** Whole processes, run in turn so that a busy moment slows both alike. */
export function start(): void {
  printTable('Starting the terminal program', 'Environment', 'Empty Node', '`greedybot check 3 7 10`', 'Ratio');
  const commands = [
    ['-e', '0'],
    [builtFile('src/cli/main.cjs'), 'check', '3', '7', '10'],
  ];
  for (const env of existsSync(CERTIFICATES.NODE_EXTRA_CA_CERTS) ? [{}, CERTIFICATES] : [{}]) {
    const runs = Array.from({ length: RUNS }, () => commands.map((args) => timed(args, env)));
    const [empty, ours] = commands.map((_, i) => median(runs.map((times) => times[i])));
    printRow(Object.keys(env)[0] ?? 'No variables', duration(empty), duration(ours), (ours / empty).toFixed(1));
  }
}
