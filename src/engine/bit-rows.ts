import { requireTable } from './limits.ts';

/** Rows of bits, all of one length. A `bigint` will not do for a row, since Firefox and Safari end one at 2²⁰ bits. */
export class BitRows {
  readonly #length: number;
  readonly #wordsInRow: number;
  readonly #words: Int32Array;
  /** For each row, the number of words after which all are zero. */
  readonly #used: Int32Array;

  static bytes(rows: number, length: number): number {
    return rows * (8 + length / 8);
  }

  /** `what` names the work, in case the memory does not suffice. */
  constructor(rows: number, length: number, what: string) {
    requireTable(BitRows.bytes(rows, length), what);
    this.#length = length;
    this.#wordsInRow = Math.ceil(length / 32);
    this.#words = new Int32Array(rows * this.#wordsInRow);
    this.#used = new Int32Array(rows);
  }

  /** The stretches of set bits in a row, in ascending order, each by its first and last bit. */
  *runs(row: number): Generator<[first: bigint, last: bigint]> {
    for (let first = this.#next(row, 0, true); first < this.#length; ) {
      const end = this.#next(row, first, false);
      yield [BigInt(first), BigInt(end - 1)];
      first = this.#next(row, end, true);
    }
  }

  setFirstBit(row: number): void {
    this.#words[row * this.#wordsInRow] |= 1;
    this.#used[row] ||= 1;
  }

  clear(row: number): void {
    this.#words.fill(0, row * this.#wordsInRow, row * this.#wordsInRow + this.#used[row]);
    this.#used[row] = 0;
  }

  /** Sets bit k + shift of the row `to` for each bit k of the row `from`, which may be the same row. */
  addShifted(to: number, from: number, shift: number): void {
    if (this.#used[from] === 0 || shift >= this.#length) return;
    const words = this.#words;
    const wholeWords = Math.floor(shift / 32);
    const bits = shift % 32;
    const count = Math.min(this.#used[from] + 1, this.#wordsInRow - wholeWords);
    const source = from * this.#wordsInRow;
    const target = to * this.#wordsInRow + wholeWords;
    // The loop goes from the top down, so that no word is read after it was written. JavaScript takes `>>> 32` for
    // `>>> 0`, so the lower word is shifted in two steps.
    for (let i = count - 1; i > 0; i--)
      words[target + i] |= (words[source + i] << bits) | ((words[source + i - 1] >>> 1) >>> (31 - bits));
    words[target] |= words[source] << bits;
    const end = wholeWords + count - (words[target + count - 1] === 0 ? 1 : 0);
    this.#used[to] = Math.max(this.#used[to], end);
  }

  /** The first bit from this one on that is set, or that is not. It is the row's length if there is none. */
  #next(row: number, bit: number, isSet: boolean): number {
    for (let i = Math.floor(bit / 32), mask = -1 << (bit % 32); i < this.#wordsInRow; i++, mask = -1) {
      const word = this.#words[row * this.#wordsInRow + i];
      const matches = (isSet ? word : ~word) & mask;
      if (matches !== 0) return Math.min(32 * i + 31 - Math.clz32(matches & -matches), this.#length);
    }
    return this.#length;
  }
}
