import { keepHeapsSmall } from '../compute/heap.ts';
import { availableMiB, TIGHT_BELOW_MIB } from '../compute/memory.ts';
import { readVariables } from '../variables.ts';

export async function start(): Promise<void> {
  const variables = readVariables();
  if (Number(variables.MEMORY_MIB ?? availableMiB()) < TIGHT_BELOW_MIB) keepHeapsSmall();
  // Only now, because loading the bot's libraries would already make the heap grow.
  await (await import('./serve.ts')).serve(variables);
}
