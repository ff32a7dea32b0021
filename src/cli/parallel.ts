import { availableParallelism } from 'node:os';
import type { SingleBar } from 'cli-progress';
import { builtFile } from '../built-file.ts';
import { orThrow, THREAD_FLAGS } from '../compute/protocol.ts';
import { spokenLanguage, t } from '../language/translate.ts';
import { chunksInPart, chunksOfPart, type Scan, type ScanPart } from '../scans/scan.ts';
import { Interrupted } from './output.ts';

export interface ParallelScan {
  /** The question whose `ofChunk` does the work, and what that needs beside the chunk. */
  readonly name: string;
  readonly task: unknown;
  readonly scan: Scan<unknown, unknown>;
  readonly part: ScanPart;
  readonly printsRows: boolean;
}

/** Chunks in flight for each thread. It bounds the memory, and keeps threads busy past a slow chunk. */
const WINDOW = 4;

/** Runs a scan on all cores, and gives the results of its chunks in order. */
export async function* inParallel<Result>({
  name,
  task,
  scan,
  part,
  printsRows,
}: ParallelScan): AsyncGenerator<Result> {
  const threads = availableParallelism();
  // Loaded here, because a single question needs no pool.
  const { Piscina } = await import('piscina');
  const pool = new Piscina({
    filename: builtFile('bundles/jobs.cjs'),
    name: 'ofChunk',
    minThreads: 1,
    maxThreads: threads,
    idleTimeout: 60_000,
    recordTiming: false,
    execArgv: THREAD_FLAGS,
  });
  // Rows on the same screen would tear the bar, and show the progress themselves.
  const bar = process.stderr.isTTY && !(printsRows && process.stdout.isTTY) ? await progressBar() : null;
  bar?.start(Math.max(1, chunksInPart(scan.chunkCount(), part)), 0);

  const inFlight: Promise<object>[] = [];
  let isInterrupted = false;
  const interrupt = (): void => {
    isInterrupted = true;
    void pool.destroy();
  };
  process.once('SIGINT', interrupt);

  async function oldest(): Promise<Result> {
    const result = (await inFlight.shift()) as object;
    if (isInterrupted)
      throw new Interrupted(t`Interrupted. The rows that were printed are whole, and the scan is not complete.`);
    if (result instanceof Error) throw result;
    bar?.increment();
    return orThrow(result) as Result;
  }
  try {
    for (const chunk of chunksOfPart(scan.chunks(), part)) {
      inFlight.push(pool.run({ name, task, chunk, language: spokenLanguage() }).catch((error: Error) => error));
      if (inFlight.length >= WINDOW * threads) yield await oldest();
    }
    while (inFlight.length > 0) yield await oldest();
  } finally {
    process.off('SIGINT', interrupt);
    bar?.stop();
    await pool.destroy();
  }
}

async function progressBar(): Promise<SingleBar> {
  const { Presets, SingleBar } = await import('cli-progress');
  const format = `{bar} {percentage}% · ${t`${'{duration_formatted}'} gone · ${'{eta_formatted}'} left`}`;
  return new SingleBar({ format, clearOnComplete: true, etaBuffer: 200, linewrap: null }, Presets.shades_classic);
}
