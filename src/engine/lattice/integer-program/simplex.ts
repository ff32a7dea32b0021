import { floorDiv } from '../../arithmetic.ts';
import type { Vector } from '../../vectors.ts';

/** An affine function: its constant, then a coefficient for each variable. */
export type Row = Vector;

/**
 * The simplex method on a bounded region, in integers (Edmonds's fraction-free pivots, Bland's rule).
 * The first `constraints` rows must stay non-negative; any others are only watched.
 */
export class Simplex {
  readonly #rows: bigint[][];
  /** For each column from 1, the row that is zero at the current vertex. */
  readonly #tight: number[] = [-1];
  readonly #enforced: number[] = [];
  #denominator = 1n;

  private constructor(rows: readonly Row[]) {
    this.#rows = rows.map((row) => [...row]);
  }

  /** Starts at a vertex of the region, or returns null if it is empty. */
  static over(rows: readonly Row[], constraints: number): Simplex | null {
    const simplex = new Simplex(rows);
    for (let column = 1; column < rows[0].length; column++) {
      const row = simplex.#rows.findIndex((entries) => entries[column] !== 0n);
      simplex.#pivot(row, column);
      simplex.#enforced.push(row);
    }
    for (let row = 0; row < constraints; row++) {
      while (simplex.#rows[row][0] < 0n) if (!simplex.#improve(row, 1n)) return null;
      if (!simplex.#enforced.includes(row)) simplex.#enforced.push(row);
    }
    return simplex;
  }

  /** A row's value at the current vertex, rounded down. */
  floor(row: number): bigint {
    return floorDiv(this.#rows[row][0], this.#denominator);
  }

  /** Moves to where the row is greatest, and returns the greatest integer that it reaches. */
  highest(row: number): bigint {
    while (this.#improve(row, 1n));
    return this.floor(row);
  }

  /** Moves to where the row is least, and returns the least integer that it reaches. */
  lowest(row: number): bigint {
    while (this.#improve(row, -1n));
    return -floorDiv(-this.#rows[row][0], this.#denominator);
  }

  /** Follows one edge along which sign·row grows. False if there is none. */
  #improve(goal: number, sign: bigint): boolean {
    const rows = this.#rows;
    let column = 0;
    for (let j = 1; j < this.#tight.length; j++) {
      if (sign * rows[goal][j] > 0n && (column === 0 || this.#tight[j] < this.#tight[column])) column = j;
    }
    if (column === 0) return false;
    let blocker = -1;
    for (const row of this.#enforced) {
      if (rows[row][column] >= 0n) continue;
      const sooner = blocker < 0 ? 1n : rows[row][0] * rows[blocker][column] - rows[blocker][0] * rows[row][column];
      if (sooner > 0n || (sooner === 0n && row < blocker)) blocker = row;
    }
    // Nothing blocks only while a first vertex is sought. The violated row then stops the move itself.
    this.#pivot(blocker < 0 ? goal : blocker, column);
    return true;
  }

  #pivot(row: number, column: number): void {
    const negative = this.#rows[row][column] < 0n;
    const source = this.#rows[row].map((entry) => (negative ? -entry : entry));
    const pivot = source[column];
    for (const entries of this.#rows) {
      const factor = entries[column];
      for (let j = 0; j < entries.length; j++) {
        if (j !== column) entries[j] = (entries[j] * pivot - factor * source[j]) / this.#denominator;
      }
      if (negative) entries[column] = -factor;
    }
    this.#denominator = pivot;
    this.#tight[column] = row;
  }
}
