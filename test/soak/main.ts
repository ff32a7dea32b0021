import { randomInt } from 'node:crypto';
import { Command, InvalidArgumentError, Option } from 'commander';
import { interruptInNode } from '../../src/compute/interrupt.ts';
import { Scheduler } from '../../src/compute/scheduler.ts';
import { Judge, runTrial, TRIALS } from './trials.ts';

/** Some inputs are beyond a method's reach. They are stopped after this long, and counted. */
const PATIENCE_MS = 3000;

function amount(text) {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError('It must be a number, and not negative.');
  return Number(text);
}

const { minutes, seed, trial, once } = new Command('npm run soak --')
  .description('Compare the engine with brute force and with itself, on random inputs')
  .option('--minutes <number>', 'How long to run', amount, 1)
  .option('--seed <number>', 'The seed of the first input; by default a fresh one', amount)
  .addOption(new Option('--trial <name>', 'Run this trial alone').choices(Object.keys(TRIALS)))
  .option('--once', 'Try one input, for as long as it takes')
  .parse()
  .opts();

const first = seed ?? randomInt(2 ** 30);
const rows = (trial ? [trial] : Object.keys(TRIALS)).map((name) => ({ name, passed: 0, stopped: 0, failed: 0, ms: 0 }));
const [judge, end] = [new Judge(), performance.now() + minutes * 60_000];
console.log(`The first seed is ${first}.`);

for (let next = first; next === first || (!once && performance.now() < end); next++) {
  // Each trial gets an equal share of the time.
  const row = rows.reduce((a, b) => (b.ms < a.ms ? b : a));
  const { mostMs } = TRIALS[row.name];
  const start = performance.now();
  const work = () => runTrial(row.name, next, judge);
  try {
    const { known } = new Scheduler({
      timeMs: once ? Number.POSITIVE_INFINITY : (mostMs ?? PATIENCE_MS),
      interrupt: interruptInNode,
    }).run((scheduler) => {
      const part = scheduler.essential(work);
      return () => part.now;
    });
    if (!known && mostMs) throw new Error(`It took over ${mostMs} ms: --trial ${row.name} --seed ${next}`);
    row[known ? 'passed' : 'stopped']++;
    if (!known) console.log(`Stopped after ${PATIENCE_MS / 1000} s: --trial ${row.name} --seed ${next}`);
  } catch (error) {
    row.failed++;
    console.error(once ? error : error.message);
    process.exitCode = 1;
  }
  row.ms += performance.now() - start;
}

console.table(Object.fromEntries(rows.map(({ name, ms, ...counts }) => [name, counts])));
console.log(`Comparisons: ${[...judge.counts].map(([name, count]) => `${name} ${count}`).join(', ')}.`);
