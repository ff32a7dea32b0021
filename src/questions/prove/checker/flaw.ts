import { LimitError } from '../../../engine/errors.ts';

/** A certificate does not show what it claims. */
export class Flaw extends Error {}

export function insist(holds: boolean, flaw: string): asserts holds {
  if (!holds) throw new Flaw(flaw);
}

/** Hears of work before it is done, in steps of about 0.1 µs, and refuses too much. */
export type Meter = (steps: number) => void;

const MOST_STEPS = 5e7;

export function newMeter(): Meter {
  let left = MOST_STEPS;
  return (steps) => {
    left -= steps;
    if (left < 0) throw new LimitError('The certificate is too large to check.');
  };
}
