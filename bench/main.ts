import { parseArgs } from 'node:util';
import { knapsacks } from './knapsacks.ts';
import { printMachine } from './report.ts';
import { scans } from './scans.ts';
import { againstPeers, againstTheLimit, tableGrowth } from './verdicts.ts';

const { values, positionals } = parseArgs({ options: { knapsacks: { type: 'string' } }, allowPositionals: true });
const sections = {
  peers: againstPeers,
  limit: againstTheLimit,
  table: tableGrowth,
  scans,
  knapsacks: () => knapsacks(values.knapsacks),
};

printMachine();
for (const [name, section] of Object.entries(sections))
  if (positionals.length === 0 || positionals.includes(name)) await section();
