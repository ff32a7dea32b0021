import { keepHeapsSmall } from '../compute/heap.ts';
import { availableMiB } from '../compute/host.ts';
import { TIGHT_BELOW_MIB } from '../compute/memory.ts';
import { readVariables } from '../variables.ts';

export async function start(): Promise<void> {
  const variables = readVariables();
  if (Number(variables.MEMORY_MIB ?? availableMiB()) < TIGHT_BELOW_MIB) keepHeapsSmall();
  // The bot is loaded last, because its libraries would make the heap grow before it could be kept small.
  await (await import('./serve.ts')).serve(variables);
}
