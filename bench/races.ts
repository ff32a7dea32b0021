import { randomSets } from './inputs.ts';
import { measureEach, measureWithin, warmMs } from './measure.ts';
import { counterexampleBy4ti2, frobeniusByFrobby, type PeerRun } from './peers.ts';
import { CHAT_LIMIT_MS, duration, figure, median, printRow, printTable, requireAgreement } from './report.ts';
import { shapedSets } from './shapes.ts';

/** A run that is quicker than this is made three times, and the median counts. */
const QUICK_MS = 500;
const STOPPED = Number.POSITIVE_INFINITY;
const TIMES = { warm: 'Warm', first: 'First call', whole: 'Whole process' } as const;
type Time = keyof typeof TIMES;
const KINDS = Object.keys(TIMES) as Time[];

interface Race {
  readonly task: 'failure' | 'frobenius';
  readonly limitMs: number;
  readonly peer: ((set: bigint[]) => PeerRun<bigint | null>) | null;
}

/** Our three times and the peer's whole process, on one set. */
interface Result extends Record<Time, number> {
  readonly peakMiB: number;
  readonly peer: PeerRun<unknown> | undefined;
}

async function raceOn(set: bigint[], { task, limitMs, peer }: Race): Promise<Result> {
  const once = (): ReturnType<typeof measureWithin<Race['task']>> => measureWithin(limitMs, task, set);
  const ours = await once();
  const runs = ours && ours.firstMs < QUICK_MS ? [ours, await once(), await once()] : [ours];
  let theirs = peer?.(set);
  if (peer && theirs?.status === 'done') {
    if (ours) requireAgreement(theirs.answer === ours.result, String(set));
    const repeats = theirs.ms < QUICK_MS ? [peer(set), peer(set)] : [];
    theirs = { ...theirs, ms: median([theirs, ...repeats].map((run) => ('ms' in run ? run.ms : STOPPED))) };
  }
  return {
    warm: ours ? warmMs(task, set) : STOPPED,
    first: median(runs.map((run) => run?.firstMs ?? STOPPED)),
    whole: median(runs.map((run) => run?.wholeMs ?? STOPPED)),
    peakMiB: ours?.peakMiB ?? 0,
    peer: theirs,
  };
}

/** How many times faster we are, on each set that the peer finished. */
const ratios = (results: readonly Result[], time: Time): number[] =>
  results.flatMap((result) => (result.peer?.status === 'done' ? [result.peer.ms / result[time]] : []));

const shownTime = (ms: number): string => (ms === STOPPED ? 'stopped' : duration(ms));
const shownRatio = (ratio: number): string => (ratio < 1 ? `**${figure(ratio)}**` : figure(ratio));

function peerCell(results: readonly Result[]): string {
  const peers = results.map(({ peer }) => peer);
  if (!peers[0]) return 'not run';
  if (peers[0].status === 'missing') return 'not installed';
  const done = peers.flatMap((peer) => (peer?.status === 'done' ? [peer.ms] : []));
  if (done.length === 0) return 'stopped';
  const stopped = peers.length - done.length;
  return `${duration(median(done))}${stopped > 0 ? `, stopped on ${stopped} of ${peers.length}` : ''}`;
}

function printResults(name: string, results: readonly Result[]): void {
  const peak = Math.max(...results.map(({ peakMiB }) => peakMiB));
  const leads = KINDS.map((time) => ratios(results, time));
  printRow(
    name,
    ...KINDS.map((time) => shownTime(median(results.map((result) => result[time])))),
    shownTime(Math.max(...results.map(({ first }) => first))),
    peak > 0 ? `${Math.round(peak)} MiB` : '',
    peerCell(results),
    ...leads.map((lead) => (lead.length > 0 ? shownRatio(Math.min(...lead)) : '')),
  );
}

/** Times are medians over a row's sets. Each ratio is that of the set on which we do worst. */
async function printRaces(title: string, rows: readonly [name: string, sets: bigint[][], race: Race][]): Promise<void> {
  const names = Object.values(TIMES);
  const leadNames = names.map((name) => `Peer ÷ ${name.toLowerCase()}`);
  printTable(title, 'Set', ...names, 'Slowest first call', 'Peak', 'Peer', ...leadNames);
  const all: Result[] = [];
  for (const [name, sets, race] of rows) {
    const results = await measureEach(sets, (set) => raceOn(set, race));
    printResults(name, results);
    all.push(...results);
  }
  const finished = ratios(all, 'warm').length;
  if (finished === 0) return;
  console.log(`\nThe peer finished ${finished} of these ${all.length} sets. On those:\n`);
  for (const time of KINDS) {
    const lead = ratios(all, time);
    const [typical, least, lost] = [median(lead), Math.min(...lead), lead.filter((ratio) => ratio < 1).length];
    console.log(
      `- ${TIMES[time]}: ${figure(typical)} times as fast in the median, ${figure(least)} at worst, and slower on ${lost}.`,
    );
  }
}

const VERDICT: Race = { task: 'failure', limitMs: CHAT_LIMIT_MS, peer: counterexampleBy4ti2 };
const FROBENIUS: Race = { task: 'frobenius', limitMs: 60 * CHAT_LIMIT_MS, peer: frobeniusByFrobby };

const randomRow = (size: number, digits: number, count: number, race: Race): [string, bigint[][], Race] => [
  `${size} of ${digits} digits`,
  randomSets(size, digits).slice(0, count),
  race,
];

export function structuredRaces(): Promise<void> {
  return printRaces(
    'Verdicts on structured sets, against 4ti2',
    shapedSets().map(([name, sets]) => [name, sets, VERDICT]),
  );
}

export function randomRaces(): Promise<void> {
  const alone = { ...VERDICT, limitMs: 6 * CHAT_LIMIT_MS, peer: null };
  return printRaces('Verdicts on random sets, against 4ti2', [
    randomRow(3, 300, 5, VERDICT),
    randomRow(4, 100, 5, VERDICT),
    randomRow(6, 18, 5, VERDICT),
    randomRow(8, 10, 5, VERDICT),
    randomRow(10, 6, 5, VERDICT),
    randomRow(28, 30, 3, alone),
    randomRow(30, 12, 3, alone),
    randomRow(200, 9, 3, alone),
  ]);
}

export function frobeniusRaces(): Promise<void> {
  return printRaces('Frobenius numbers of random sets, against 4ti2 with Frobby', [
    randomRow(4, 800, 5, FROBENIUS),
    randomRow(6, 18, 5, FROBENIUS),
    randomRow(7, 15, 5, FROBENIUS),
    randomRow(8, 11, 3, FROBENIUS),
    randomRow(9, 11, 3, FROBENIUS),
    randomRow(11, 11, 1, { ...FROBENIUS, peer: null }),
  ]);
}
