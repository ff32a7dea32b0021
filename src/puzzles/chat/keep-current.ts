import { keyOf } from '../../compute/cache.ts';
import type { View } from '../../replies/view.ts';

/**
 * Sends a post's view, and again for as long as it has changed meanwhile. An edit of ours may land after a newer one
 * from another process, and would otherwise leave the post out of date.
 */
export async function keepCurrent(
  read: () => Promise<View | undefined>,
  send: (view: View) => Promise<unknown>,
): Promise<void> {
  let sent: string | undefined;
  for (let view = await read(); view && keyOf(view) !== sent; view = await read()) {
    await send(view);
    sent = keyOf(view);
  }
}
