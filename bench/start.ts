import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { builtFile } from '../src/built-file.ts';
import { duration, mediansInTurn, printRow, printTable } from './report.ts';

const RUNS = 60;
/** With this variable, which many hosts and offices set, every Node first reads the system's certificates. */
const CERTIFICATES = { NODE_EXTRA_CA_CERTS: '/etc/ssl/certs/ca-certificates.crt' };

/** Each time is that of a whole process. */
export function start(): void {
  printTable(
    'Starting',
    'Environment',
    'Empty Node',
    'Loading the library',
    'Ratio',
    '`greedybot check 3 7 10`',
    'Ratio',
  );
  const commands = [
    ['-e', '0'],
    ['--input-type=module', '-e', "import 'greedybot'"],
    [builtFile('src/cli/main.cjs'), 'check', '3', '7', '10'],
  ];
  for (const env of existsSync(CERTIFICATES.NODE_EXTRA_CA_CERTS) ? [{}, CERTIFICATES] : [{}]) {
    const works = commands.map((args) => () => execFileSync(process.execPath, args, { env }));
    const [empty, ...ours] = mediansInTurn(RUNS, works);
    const cells = ours.flatMap((ms) => [duration(ms), (ms / empty).toFixed(2)]);
    printRow(Object.keys(env)[0] ?? 'No variables', duration(empty), ...cells);
  }
}
