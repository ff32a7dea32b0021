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

printMachine();
const wanted = process.argv.slice(2);
for (const section of [latency, memory, small])
  if (wanted.length === 0 || wanted.includes(section.name)) await section();
