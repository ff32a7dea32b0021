import { cost, dot } from '../src/engine/vectors.ts';
import { checkGreedy, type Method, represent, type Verdict } from '../src/index.ts';
import { toJson } from '../src/json.ts';
import { drawSet, randomSets, SETS_PER_ROW, seeded, withDigits } from './inputs.ts';
import { type Measurement, measure, measureEach } from './measure.ts';
import { CHAT_LIMIT_MS, duration, figure, median, printRow, printTable, requireAgreement } from './report.ts';

const peak = (runs: readonly Measurement<unknown>[]): string =>
  `${Math.round(Math.max(...runs.map(({ peakMiB }) => peakMiB)))} MiB`;
const verdicts = (sets: readonly bigint[][]): Promise<Measurement<Verdict>[]> =>
  measureEach(sets, (set) => measure('verdict', set, 'auto'));
const sameAnswer = (a: Verdict, b: Verdict): boolean => toJson(a.counterexample) === toJson(b.counterexample);

export async function againstThePaper(): Promise<void> {
  printTable("Against the paper's Algorithm 4, on {10007, …, 10010}", 'Method', 'First call', 'Peak', 'Times faster');
  const consecutive = [10007n, 10008n, 10009n, 10010n];
  const paper = await measure('verdict', consecutive, 'paper');
  // This set is a progression, which needs no work, so the everyday method is shown too.
  for (const run of [
    paper,
    await measure('verdict', consecutive, 'table'),
    await measure('verdict', consecutive, 'auto'),
  ]) {
    requireAgreement(sameAnswer(run.result, paper.result), 'Algorithm 4');
    printRow(`\`${run.result.method}\``, duration(run.firstMs), peak([run]), figure(paper.firstMs / run.firstMs));
  }
}

function printLimitRow(work: string, runs: readonly Measurement<unknown>[]): void {
  const times = runs.map(({ firstMs }) => firstMs);
  const slowest = Math.max(...times);
  printRow(work, duration(median(times)), duration(slowest), figure(slowest / CHAT_LIMIT_MS), peak(runs));
}

/** Where no second method can finish, the two payments are at least checked against each other. */
function checkVerdict(verdict: Verdict, second: Method | undefined): void {
  const { generators, counterexample: found } = verdict;
  if (second)
    requireAgreement(
      sameAnswer(verdict, checkGreedy(generators, { method: second === verdict.method ? 'paper' : second })),
      `${second} on ${generators}`,
    );
  if (found)
    requireAgreement(
      [found.greedy, found.minimal].every((payment) => dot(payment, generators) === found.amount) &&
        cost(found.minimal) < cost(found.greedy),
      `the payments for ${generators}`,
    );
}

async function frobeniusNumbers(sets: readonly bigint[][]): Promise<Measurement<bigint>[]> {
  const runs = await measureEach(sets, (set) => measure('frobenius', set));
  for (const [i, { result }] of runs.entries()) {
    const payable = [0n, 1n, sets[i][0]].map((step) => represent(sets[i], result + step).greedy !== null);
    requireAgreement(String(payable) === 'false,true,true', `the Frobenius number of ${sets[i]}`);
  }
  return runs;
}

function setsWithOne(): bigint[][] {
  const draw = seeded(60);
  const scattered = (): bigint[] => drawSet(60, (i) => (i === 0 ? 1n : withDigits(draw, Number(draw(2n, 100n)))));
  // A greedy set is the worst case, because no candidate ends the search.
  return [
    Array.from({ length: 60 }, (_, i) => 47n ** BigInt(i)),
    ...Array.from({ length: SETS_PER_ROW - 1 }, scattered),
  ];
}

function structuredSets(): bigint[][] {
  // For this n, four squares have about n/3 corners.
  const n = 10n ** 29n + 5n;
  const powers = (count: number, exponent: bigint): bigint[] =>
    Array.from({ length: count }, (_, i) => (n + BigInt(i)) ** exponent);
  return [
    [2n, n, n + 1n],
    powers(5, 1n),
    powers(4, 2n),
    powers(5, 2n),
    powers(3, 3n),
    powers(4, 3n),
    [n, n + 3n, n + 7n, n + 10n],
  ];
}

export async function againstTheLimit(): Promise<void> {
  printTable('Against the chat time limit', 'Work', 'Median', 'Slowest', 'Slowest ÷ limit', 'Peak');
  const rows: [string, bigint[][], Method?][] = [
    ['12 of 100 digits', randomSets(12, 100)],
    ['16 of 30 digits', randomSets(16, 30)],
    ['20 of 6 digits', randomSets(20, 6), 'table'],
    ['200 of 5 digits', randomSets(200, 5), 'table'],
    ['60 of up to 100 digits, with 1', setsWithOne()],
    ['seven structured sets, n of 30 digits', structuredSets(), 'slicing'],
  ];
  for (const [work, sets, second] of rows) {
    const runs = await verdicts(sets);
    for (const { result } of runs)
      checkVerdict(result, second === 'slicing' && result.method === second ? undefined : second);
    printLimitRow(`Verdict, ${work}`, runs);
  }
  printLimitRow(
    'Frobenius number, the structured sets but five squares',
    await frobeniusNumbers(structuredSets().filter((set) => set.length !== 5 || set[0] < 10n ** 30n)),
  );
  printLimitRow('Frobenius number, 10 of 7 digits', await frobeniusNumbers(randomSets(10, 7)));
}

export async function tableGrowth(): Promise<void> {
  printTable(
    'The residue table, as the largest of 5 generators grows',
    'Largest generator',
    'Time',
    'Memory above an idle process',
    'Growth in time',
    'Growth in memory',
  );
  const idle = (await measure('nothing')).peakMiB;
  let before: { ms: number; mib: number } | undefined;
  for (const top of [10n ** 6n, 10n ** 7n]) {
    const draw = seeded(5);
    const set = drawSet(5, (i) => (i === 0 ? top : draw(top / 2n, top)));
    const { firstMs: ms, peakMiB, result } = await measure('verdict', set, 'table');
    checkVerdict(result, 'lattice');
    const mib = peakMiB - idle;
    printRow(
      figure(Number(top)),
      duration(ms),
      `${figure(mib)} MiB`,
      before ? `${figure(ms / before.ms)}×` : '',
      before ? `${figure(mib / before.mib)}×` : '',
    );
    before = { ms, mib };
  }
}
