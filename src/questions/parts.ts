import { type Known, valueIfKnown } from '../compute/scheduler.ts';
import { whyStopped } from '../replies/common.ts';

/** For `--json`. A part that is not known is null, and is named under `unknown` with the reason. */
export function partsAsJson(parts: Readonly<Record<string, Known<unknown> | undefined>>): object {
  const given = Object.entries(parts).flatMap(([name, part]) => (part ? [[name, part] as const] : []));
  const unknown = given.flatMap(([name, part]) => (part.known ? [] : [[name, whyStopped(part)]]));
  const values = given.map(([name, part]) => [name, valueIfKnown(part) ?? null]);
  return { ...Object.fromEntries(values), unknown: Object.fromEntries(unknown) };
}

/** How many entries a list may have. A long number takes the room of several. */
export const roomForEntries = (longestList: number, largestEntry: bigint): number =>
  longestList / Math.ceil(String(largestEntry).length / 30);
