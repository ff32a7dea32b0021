import { type LimitError, overLimit } from '../../engine/errors.ts';

/** A certificate does not show what it claims. */
export class Flaw extends Error {}

export function insist(holds: boolean, flaw: string): asserts holds {
  if (!holds) throw new Flaw(flaw);
}

/** Runs a check, and says where any flaw that it finds lies. */
export function located<T>(place: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof Flaw ? new Flaw(`${place}, ${error.message}`) : error;
  }
}

/** Runs the checker on our own work, where a flaw means that there is no proof. */
export function requireAccepted<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof Flaw ? overLimit`proof-refused: The checker refused the proof: ${error.message}.` : error;
  }
}

// A certificate may come from anyone. So all the checker's work is counted before it is done, on one meter.

const MOST_STEPS = 1e8;
/** Firefox and Safari end a `bigint` at 2²⁰ bits, and a rough length may be half the true one. */
const MOST_BITS = 2 ** 19;
/** No number in a formula is longer, since the evaluation refuses that. */
const MOST_FORMULA_BITS = 2 ** 14;

const tooLarge = (): LimitError => overLimit`certificate-too-costly: The certificate is too large to check.`;

/** Counts steps of about 0.1 µs, and refuses too many. */
export class Meter {
  #left: number;

  constructor(steps: number = MOST_STEPS) {
    this.#left = steps;
  }

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0) throw tooLarge();
  }

  /** Charges the extra time that `count` products take when their factors are long. The caller charges their fixed cost. */
  spendOnProducts(count: number, bits: number, otherBits: number): void {
    if (bits + otherBits >= MOST_BITS) throw tooLarge();
    this.spend(count * ((bits + otherBits) / 1000 + (bits * otherBits) / 200_000));
  }

  /** For the evaluation of a formula. An honest formula has few long numbers, so we can afford to overprice them. */
  readonly forFormulas = (bits: number, otherBits: number): void => {
    const a = Math.min(Math.abs(bits), MOST_FORMULA_BITS);
    const b = Math.min(Math.abs(otherBits), MOST_FORMULA_BITS);
    this.spend(10 + (a + b) / 200 + (a * b) / 40_000);
  };
}

/** For our own search, which needs no guard. */
export const NO_METER: Meter = new Meter(Number.POSITIVE_INFINITY);
