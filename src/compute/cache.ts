import { createHash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { LRUCache } from 'lru-cache';
import { toJson } from '../json.ts';

/** What an entry costs beside its bytes: the key and the cache's own links. */
const ENTRY_BYTES = 400;

export function keyOf(question: unknown): string {
  return createHash('sha256').update(toJson(question)).digest('base64');
}

/** Keeps values serialised, so that its bound counts real bytes and no caller can change an entry. */
export class ByteCache {
  readonly #entries: LRUCache<string, Buffer>;

  constructor(bytes: number) {
    this.#entries = new LRUCache({
      maxSize: bytes,
      maxEntrySize: bytes / 2,
      sizeCalculation: (value) => value.length + ENTRY_BYTES,
    });
  }

  get bytes(): number {
    return this.#entries.calculatedSize;
  }

  get(key: string): unknown {
    const entry = this.#entries.get(key);
    return entry && deserialize(entry);
  }

  delete(key: string): void {
    this.#entries.delete(key);
  }

  set(key: string, value: unknown): void {
    // The serialiser's own buffer has room to spare.
    this.#entries.set(key, Buffer.from(Uint8Array.from(serialize(value)).buffer));
  }
}
