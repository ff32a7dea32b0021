import { availableParallelism } from 'node:os';
import type { SingleBar } from 'cli-progress';
import { builtFile } from '../built-file.ts';
import { type Refusal, refusalError } from '../compute/protocol.ts';
import { THREAD_FLAGS } from '../compute/thread-flags.ts';
import type { SCAN_OPTIONS, Values } from '../input/options.ts';
import { chunksInPart, chunksOfPart, type Part, parsePart, type Scan } from '../scans/scan.ts';
import { EXIT, type Output, print, type RowFormat, rowFormat, warn } from './output.ts';

export function readScanOptions(
  { csv, part = '1/1' }: Values<typeof SCAN_OPTIONS>,
  output: Output,
): { part: Part; format: RowFormat } {
  return { format: rowFormat(csv, output), part: parsePart(part) };
}

export interface ParallelScan<Result> {
  readonly scan: Scan<unknown, unknown>;
  readonly part: Part;
  /** The built module whose default export does a chunk, and what that needs beside the chunk. */
  readonly worker: string;
  readonly task: unknown;
  readonly printsRows: boolean;
  collect(result: Result): void;
}

/** Chunks in flight for each thread. It bounds the memory, and keeps threads busy past a slow chunk. */
const WINDOW = 4;

/** Runs a scan on all cores and prints its rows in order. Resolves to false if Ctrl-C stopped it. */
export async function scanInParallel<Result extends { readonly text: string }>(
  job: ParallelScan<Result>,
): Promise<boolean> {
  const { scan, part, worker, task, printsRows, collect } = job;
  const threads = availableParallelism();
  // Loaded here, because a single question needs no pool.
  const { Piscina } = await import('piscina');
  const pool = new Piscina({
    filename: builtFile(worker),
    minThreads: 1,
    maxThreads: threads,
    idleTimeout: 60_000,
    recordTiming: false,
    execArgv: THREAD_FLAGS,
  });
  // Rows on the same screen would tear the bar, and show the progress themselves.
  const bar = process.stderr.isTTY && !(printsRows && process.stdout.isTTY) ? await progressBar() : null;
  bar?.start(Math.max(1, chunksInPart(scan.chunkCount(), part)), 0);

  const inFlight: Promise<Result | Refusal | Error>[] = [];
  let interrupted = false;
  const interrupt = (): void => {
    interrupted = true;
    void pool.destroy();
  };
  process.once('SIGINT', interrupt);

  async function finishOldest(): Promise<void> {
    const result = (await inFlight.shift()) as Result | Refusal | Error;
    if (interrupted) return;
    if (result instanceof Error) throw result;
    if ('refusal' in result) throw refusalError(result);
    collect(result);
    await print(result.text);
    bar?.increment();
  }
  try {
    for (const chunk of chunksOfPart(scan.chunks(), part)) {
      if (interrupted) break;
      inFlight.push(pool.run({ task, chunk }).catch((error: Error) => error));
      if (inFlight.length >= WINDOW * threads) await finishOldest();
    }
    while (inFlight.length > 0) await finishOldest();
  } finally {
    process.off('SIGINT', interrupt);
    bar?.stop();
    await pool.destroy();
  }
  if (interrupted) {
    warn('Interrupted. The rows that were printed are whole, and the scan is not complete.');
    process.exitCode = EXIT.interrupted;
  }
  return !interrupted;
}

async function progressBar(): Promise<SingleBar> {
  const { Presets, SingleBar } = await import('cli-progress');
  const format = '{bar} {percentage}% · {duration_formatted} gone · {eta_formatted} left';
  return new SingleBar({ format, clearOnComplete: true, etaBuffer: 200, linewrap: null }, Presets.shades_classic);
}
