import { badInput } from '../engine/errors.ts';

/** A long scan, cut into chunks that can run in any thread or on any machine. */
export interface Scan<Chunk, Row> {
  /** Always in the same order, which is the order of the rows. */
  chunks(): Iterable<Chunk>;
  chunkCount(): number;
  run(chunk: Chunk, visit: (row: Row) => void): void;
}

/** The i-th of n parts, counted from 1. */
export interface ScanPart {
  readonly index: number;
  readonly count: number;
}

export function parsePart(text: string): ScanPart {
  const [index, count] = text
    .match(/^(\d{1,9})\/(\d{1,9})$/)
    ?.slice(1)
    .map(Number) ?? [0, 0];
  if (index < 1 || index > count) throw badInput`bad-part: A part is written i/n, with i from 1 to n, as in \`2/8\`.`;
  return { index, count };
}

/** Parts take turns, because later chunks tend to be slower. */
export function* chunksOfPart<Chunk>(chunks: Iterable<Chunk>, { index, count }: ScanPart): Generator<Chunk> {
  let turn = 0;
  for (const chunk of chunks) if (turn++ % count === index - 1) yield chunk;
}

export function chunksInPart(total: number, { index, count }: ScanPart): number {
  return Math.floor((total - index) / count) + 1;
}

/** The numbers first … last. */
export interface Span {
  readonly first: bigint;
  readonly last: bigint;
}

/** Cuts a range into spans: about a thousand, so that parts come out even, but none longer than `longest`. */
export function spansOf({ first, last }: Span, longest: bigint): Pick<Scan<Span, never>, 'chunks' | 'chunkCount'> {
  const even = (last - first) / 1000n + 1n;
  const length = even < longest ? even : longest;
  return {
    *chunks(): Generator<Span> {
      for (let start = first; start <= last; start += length)
        yield { first: start, last: start + length > last ? last : start + length - 1n };
    },
    chunkCount: () => Number((last - first + length) / length),
  };
}

export function requireWithin(value: number, least: number, most: number, what: string): void {
  if (!Number.isInteger(value) || value < least || value > most)
    throw badInput`out-of-range: ${what} must be a whole number from ${least} to ${most}.`;
}
