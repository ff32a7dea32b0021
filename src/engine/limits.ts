import { LimitError } from './errors.ts';

export const LIMITS = {
  characters: 6000,
  generators: 500,
  digits: 1000,
  nesting: 50,
  memoryMiB: 512,
} as const;

/** The least number with too many digits. */
export const TOO_LARGE: bigint = 10n ** BigInt(LIMITS.digits);

/** Typed arrays escape a worker's heap limit, so they get a share that is checked before allocating. */
const TABLE_BYTES = 0.75 * LIMITS.memoryMiB * 2 ** 20;

export const fitsMemory = (bytes: number): boolean => bytes <= TABLE_BYTES;

export function requireMemory(bytes: number, what: string): void {
  if (!fitsMemory(bytes)) throw new LimitError(`${what} would need more than ${LIMITS.memoryMiB} MiB of memory.`);
}

/** A generous figure for one `bigint` in an array, with the copies that sorting and printing make. */
export function listBytes(length: bigint | number, largest: bigint): number {
  return Number(length) * (64 + largest.toString(16).length);
}
