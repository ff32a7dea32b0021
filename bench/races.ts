import { randomSets } from './inputs.ts';
import { type Measurement, measureEach, measureWithin } from './measure.ts';
import { counterexampleBy4ti2, frobeniusByFrobby, type PeerRun } from './peers.ts';
import { CHAT_LIMIT_MS, duration, figure, median, printRow, printTable, requireAgreement } from './report.ts';
import { shapedSets } from './shapes.ts';

const COLUMNS = ['Set', 'Our first call', 'Our slowest', 'Peak', 'Peer', 'Times faster'];
const shown = (ms: number): string => (Number.isFinite(ms) ? duration(ms) : 'stopped');

/** Our first call against the peer's whole process, set by set. The medians are shown. */
async function race<Answer>(
  name: string,
  sets: readonly bigint[][],
  ours: (set: bigint[]) => Promise<Measurement<Answer> | null>,
  peer: ((set: bigint[]) => PeerRun<Answer>) | null,
): Promise<void> {
  const runs = await measureEach(sets, ours);
  const times = runs.map((run) => run?.firstMs ?? Number.POSITIVE_INFINITY);
  const peak = Math.max(0, ...runs.map((run) => run?.peakMiB ?? 0));
  const own = [name, shown(median(times)), shown(Math.max(...times)), peak > 0 ? `${Math.round(peak)} MiB` : ''];
  const theirs: number[] = [];
  let stopped = 0;
  for (const [i, set] of sets.entries()) {
    const run = peer?.(set);
    if (!run || run.status === 'missing') return printRow(...own, peer ? 'not installed' : 'not run', '');
    if (run.status === 'done' && runs[i]) requireAgreement(run.answer === runs[i].result, `${name}: ${set}`);
    if (run.status === 'stopped') stopped++;
    theirs.push(run.ms);
  }
  const ratio = median(theirs.map((ms, i) => ms / times[i]));
  const lead = ratio < 1 && stopped < sets.length / 2 ? `**${figure(ratio)}**` : figure(ratio);
  const typical = `${duration(median(theirs))}${stopped > 0 ? `, stopped on ${stopped} of ${sets.length}` : ''}`;
  // A stopped peer would have taken longer, so the ratio is then a lower bound.
  printRow(...own, typical, ratio === 0 ? '' : `${stopped > 0 ? 'at least ' : ''}${lead}`);
}

const failure = (set: bigint[]): Promise<Measurement<bigint | null> | null> =>
  measureWithin(CHAT_LIMIT_MS, 'failure', set);

export async function structuredRaces(): Promise<void> {
  printTable('Verdicts on structured sets, against 4ti2', ...COLUMNS);
  for (const [name, sets] of shapedSets()) await race(name, sets, failure, counterexampleBy4ti2);
}

export async function randomRaces(): Promise<void> {
  printTable('Verdicts on random sets, against 4ti2', ...COLUMNS);
  for (const [size, digits] of [
    [3, 300],
    [4, 100],
    [6, 18],
    [8, 10],
    [10, 6],
  ])
    await race(`${size} of ${digits} digits`, randomSets(size, digits), failure, counterexampleBy4ti2);
  for (const [size, digits] of [
    [28, 30],
    [30, 12],
    [200, 9],
  ])
    await race(
      `${size} of ${digits} digits`,
      randomSets(size, digits).slice(0, 3),
      (set) => measureWithin(6 * CHAT_LIMIT_MS, 'failure', set),
      null,
    );
}

export async function frobeniusRaces(): Promise<void> {
  printTable('Frobenius numbers of random sets, against 4ti2 with Frobby', ...COLUMNS);
  const ours = (set: bigint[]): Promise<Measurement<bigint> | null> =>
    measureWithin(60 * CHAT_LIMIT_MS, 'frobenius', set);
  for (const [size, digits] of [
    [6, 18],
    [7, 15],
    [8, 11],
    [9, 11],
  ])
    await race(`${size} of ${digits} digits`, randomSets(size, digits).slice(0, 3), ours, frobeniusByFrobby);
  await race('11 of 11 digits', randomSets(11, 11).slice(0, 1), ours, null);
}
