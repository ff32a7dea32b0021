import type { Job } from '../compute/scheduler.ts';
import type { CoinSet } from '../input/readers/set.ts';
import type { View } from '../replies/view.ts';
import type { Scan, ScanPart } from '../scans/scan.ts';

export type RowFormat = 'text' | 'csv' | 'json';

/** It is printed in the format that was asked for. If it has none such, its view goes to standard error. */
export interface Summary {
  /** `--chart` writes its picture. */
  view(): View;
  readonly json?: readonly object[];
  readonly csv?: string;
  /** The set whose unit the JSON counts in. */
  readonly set?: CoinSet;
  /** It stays out of the way of the rows, on standard error. */
  readonly isAside?: boolean;
}

/** What the terminal does for a question's rows. */
export interface Terminal {
  readonly format: RowFormat;
  /** Replaces the markdown in a row of text. */
  styled(markdown: string): string;
  run<Report>(job: Job<Report>, isBare?: boolean): Report;
  /** Has all cores run `ofChunk` on the chunks of the part that was asked for, and gives the results in order. */
  inParallel<Result>(scan: Scan<unknown, unknown>, task: unknown, printsRows: boolean): AsyncIterable<Result>;
  readonly part: ScanPart;
  readonly wantsChart: boolean;
}

export interface RowSource<Given, Input> {
  /** Text for standard output, and one summary, in the order in which they are printed. */
  print(input: Input, values: Given, terminal: Terminal): AsyncIterable<string | Summary> | Iterable<string | Summary>;
  /** What a thread does with a chunk of a scan. */
  ofChunk?(task: never, chunk: never): unknown;
}
