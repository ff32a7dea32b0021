import { availableParallelism, cpus } from 'node:os';

export const CHAT_LIMIT_MS = 10_000;

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(share * values.length) - 1)];
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median time of each piece of work. They run in turn, so that a busy moment slows all of them alike. */
export function mediansInTurn(runs: number, works: readonly (() => unknown)[]): number[] {
  const rounds = Array.from({ length: runs }, () => works.map(timed));
  return works.map((_, i) => median(rounds.map((times) => times[i])));
}

export const figure = (value: number): string =>
  Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString('en-US', { maximumFractionDigits: 6 });
export const duration = (ms: number): string => (ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`);

export function printRow(...cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printTable(title: string, ...columns: readonly string[]): void {
  console.log(`\n### ${title}\n`);
  printRow(...columns);
  console.log(`|${'-|'.repeat(columns.length)}`);
}

export function printMachine(): void {
  console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}.`);
}

export function requireAgreement(agrees: boolean, what: string): void {
  if (!agrees) throw new Error(`The answers disagree: ${what}`);
}
