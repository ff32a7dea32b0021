import { allow } from '../../engine/limits.ts';
import { type Catalogue, translateWith } from '../../language/translate.ts';
import type { News, PageAnswer } from '../protocol.ts';

/** The page puts it before a worker's code. */
declare const CATALOGUE: Catalogue | undefined;

export const tell = (news: News): void => postMessage(news);

/** Answers each order that the page sends to this worker. */
export function serve<Order>(answerTo: (order: Order) => PageAnswer | Promise<PageAnswer>): void {
  // A phone closes a tab that takes much more.
  allow({ memoryMiB: 256, collect: () => {} });
  translateWith(() => CATALOGUE);
  addEventListener('message', async ({ data }: MessageEvent<Order>) => {
    try {
      tell(await answerTo(data));
    } catch (error) {
      // The page would never hear of a rejected promise.
      reportError(error);
    }
  });
}
