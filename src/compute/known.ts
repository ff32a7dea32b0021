import { overLimit } from '../engine/errors.ts';
import { msg, t, translated } from '../language/translate.ts';

/** A part of an answer. Not knowing is a case of its own, so it can never be mistaken for a result. */
export type Known<T> = { readonly known: true; readonly value: T } | Unknown;

export interface Unknown {
  readonly known: false;
  /** What was in the way, or null if time ran out. */
  readonly limit: string | null;
}

export const OUT_OF_TIME: Unknown = { known: false, limit: null };
/** For a part that has not had its last turn. The words also suit work that was stopped. */
export const PENDING: Unknown = { known: false, limit: msg('The work has not got that far.') };

export const known = <T>(value: T): Known<T> => ({ known: true, value });
export const valueIfKnown = <T>(part?: Known<T> | null): T | undefined => (part?.known ? part.value : undefined);
export const mapKnown = <T, U>(part: Known<T>, change: (value: T) => U): Known<U> =>
  part.known ? known(change(part.value)) : part;

/** The value, or else a `LimitError` that says why there is none. */
export function required<T>(part: Known<T>): T {
  if (part.known) return part.value;
  throw part.limit === null ? overLimit`out-of-time: Time ran out.` : overLimit`not-known: ${translated(part.limit)}`;
}

export function whyUnknown({ limit }: Unknown): string {
  return limit ? t`Not known. ${translated(limit)}` : t`Not known: time ran out.`;
}

export const whyStopped = ({ limit }: Unknown): string => translated(limit ?? msg('Time ran out.'));

export function showKnown<T>(part: Known<T>, show: (value: T) => string): string {
  return part.known ? show(part.value) : whyUnknown(part);
}

export function ranOutOfTime(...parts: readonly (Known<unknown> | null)[]): boolean {
  return parts.some((part) => part && !part.known && !part.limit);
}
