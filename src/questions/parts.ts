import { type Known, valueIfKnown } from '../compute/clock.ts';

/** For `--json`. A part that is not known is null, and is named under `unknown` with the reason. */
export function partsAsJson(parts: Readonly<Record<string, Known<unknown> | undefined>>): object {
  const given = Object.entries(parts).flatMap(([name, part]) => (part ? [[name, part] as const] : []));
  const unknown = given.flatMap(([name, part]) => (part.known ? [] : [[name, part.limit ?? 'Time ran out.']]));
  const values = given.map(([name, part]) => [name, valueIfKnown(part) ?? null]);
  return { ...Object.fromEntries(values), unknown: Object.fromEntries(unknown) };
}
