import { translated } from '../language/translate.ts';
import { overLimit } from './errors.ts';

export const LIMITS = {
  characters: 6000,
  generators: 500,
  digits: 1000,
  nesting: 50,
  memoryMiB: 512,
} as const;

/** The least number with too many digits. */
export const TOO_LARGE: bigint = 10n ** BigInt(LIMITS.digits);

/** The memory that each question in this thread may use. */
export interface Allowance {
  readonly memoryMiB: number;
  /** Frees the tables that are no longer used. */
  collect(): void;
}

let allowance: Allowance = { memoryMiB: LIMITS.memoryMiB, collect: () => {} };
let uncollectedBytes = 0;

export function allow(given: Allowance): void {
  allowance = given;
}

/** Typed arrays escape a worker's heap limit, so they get a share that is checked before allocating. */
export const allowedBytes = (): number => 0.75 * allowance.memoryMiB * 2 ** 20;
export const fitsMemory = (bytes: number): boolean => bytes <= allowedBytes();

export function requireMemory(bytes: number, what: string): void {
  if (!fitsMemory(bytes))
    throw overLimit`out-of-memory: ${translated(what)} would need more than ${allowance.memoryMiB} MiB of memory.`;
}

/** For new typed arrays. Left to itself, V8 lets some 60 MiB of dead ones pile up. */
export function requireTable(bytes: number, what: string): void {
  requireMemory(bytes, what);
  uncollectedBytes += bytes;
  if (fitsMemory(uncollectedBytes)) return;
  uncollectedBytes = bytes;
  allowance.collect();
}

/** A generous figure for one `bigint` in an array, with the copies that sorting and printing make. */
export function listBytes(length: bigint | number, largest: bigint): number {
  return Number(length) * (64 + largest.toString(16).length);
}
