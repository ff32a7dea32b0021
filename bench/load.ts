import type { Action } from '../src/playground/discord/types.ts';
import { crowd } from './puzzles.ts';
import { duration, figure, median, percentile, printMachine, printRow, printTable } from './report.ts';
import { small } from './small-host.ts';
import { startBotUnderLoad, type Traffic } from './traffic.ts';

const RATE = 20;
const SECONDS = 30;
const HIGHER_RATES = [40, 80, 120, 160, 240, 320, 480, 640];

const p99 = ({ answerMs }: Traffic): number => percentile(answerMs, 0.99);
const latestAcknowledgement = ({ acknowledgementMs }: Traffic): number => Math.max(...acknowledgementMs);
const holds = (traffic: Traffic): boolean =>
  latestAcknowledgement(traffic) <= 3000 && traffic.wrong + traffic.unanswered === 0 && p99(traffic) < 1000;

function printTraffic(rate: number, withHopeless: boolean, traffic: Traffic): void {
  const { answerMs, wrong, unanswered, pictures } = traffic;
  const times = [median(answerMs), p99(traffic), latestAcknowledgement(traffic)].map(duration);
  printRow(
    rate,
    withHopeless ? 1 : 0,
    ...times,
    wrong,
    unanswered,
    `${Math.floor((100 * pictures) / answerMs.length)}%`,
    holds(traffic) ? 'yes' : 'no',
  );
  if (wrong > 0) process.exitCode = 1;
}

async function latency(): Promise<void> {
  printTable(
    'Load',
    'Quick, a second',
    'Hopeless, a second',
    'Median',
    '99th percentile',
    'Latest acknowledgement',
    'Wrong',
    'Turned away',
    'With a picture',
    'Holds',
  );
  const bot = await startBotUnderLoad();
  await bot.run(RATE, 5, false);
  const calm = await bot.run(RATE, SECONDS, false);
  printTraffic(RATE, false, calm);
  const busy = await bot.run(RATE, SECONDS, true);
  printTraffic(RATE, true, busy);
  let highest = holds(busy) ? RATE : 0;
  for (const rate of HIGHER_RATES) {
    const traffic = await bot.run(rate, SECONDS / 2, true);
    printTraffic(rate, true, traffic);
    if (!holds(traffic)) break;
    highest = rate;
  }
  await bot.stop();
  const ratio = p99(busy) / p99(calm);
  console.log(`\nHopeless questions multiply the 99th percentile by ${figure(ratio)}.`);
  console.log(`The highest rate that holds is ${highest} a second.`);
}

async function memory(): Promise<void> {
  printTable('Memory under load', 'Questions so far', 'Resident memory');
  const bot = await startBotUnderLoad();
  const sizes: number[] = [];
  for (let batch = 1; batch <= 10; batch++) {
    await bot.run(2 * RATE, 25, true);
    sizes.push(await bot.residentMiB());
    if ([1, 2, 4, 6, 8, 10].includes(batch)) printRow(figure(1000 * batch), `${figure(sizes[batch - 1])} MiB`);
  }
  await bot.stop();
  console.log(`\nTen times as many questions take ${(sizes[9] / sizes[0]).toFixed(1)} times the memory.`);
}

const LATEST_MS = 1500;
/** As many questions as one member may ask at once. */
const BURST = 20;
const PADDING = '+0*9^5000'.repeat(150);

/** Texts that are slow to read or to write out. Each question differs, so that the cache is no help. */
const HEAVY: Readonly<Record<string, (i: number) => Action>> = {
  'A family with dots, and 600 long powers': (i) => ({
    command: 'family',
    options: {
      generators: `n${PADDING}, n+1${PADDING}, n+2${PADDING}, ..., 2n+3${PADDING}`,
      from: '1',
      to: `${9 + i}`,
    },
  }),
  'A set of 500 coins of 1,000 digits': (i) => ({
    command: 'check',
    options: { generators: `10^999+${i}..10^999+${499 + i}` },
  }),
  'A semigroup with 19,000 gaps to list': (i) => ({
    command: 'semigroup',
    options: { generators: `${180 + i}, ${181 + i}` },
  }),
  'A list of 70,000 payments': (i) => ({ command: 'ways', options: { generators: 'gbp', target: `${180 + i}p` } }),
};

/** One member sends a burst of heavy questions, while others ask quick ones. */
async function heavy(): Promise<void> {
  printTable('Heavy texts', 'Text', 'Host', "Others' latest acknowledgement", "Others' latest answer");
  for (const [host, settings] of Object.entries({ Default: {}, Small: { MEMORY_MIB: '256' } })) {
    const bot = await startBotUnderLoad(settings);
    for (const [text, action] of Object.entries(HEAVY)) {
      const burst = Array.from({ length: BURST }, (_, i) => bot.act(action(i), text));
      const others = await bot.run(5, 4, false);
      printRow(text, host, duration(latestAcknowledgement(others)), duration(Math.max(...others.answerMs)));
      if (latestAcknowledgement(others) > LATEST_MS || others.wrong + others.unanswered > 0) process.exitCode = 1;
      await Promise.all(burst);
      await bot.idle();
    }
    await bot.stop();
  }
}

printMachine();
const wanted = process.argv.slice(2);
for (const section of [latency, heavy, crowd, memory, small])
  if (wanted.length === 0 || wanted.includes(section.name)) await section();
