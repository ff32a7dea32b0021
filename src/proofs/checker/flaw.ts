import { overLimit } from '../../engine/errors.ts';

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
    throw error instanceof Flaw ? overLimit('proof-refused')`The checker refused the proof: ${error.message}.` : error;
  }
}
