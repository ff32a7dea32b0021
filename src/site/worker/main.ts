import { allow } from '../../engine/limits.ts';
import { LARGEST_CERTIFICATE, verificationView, verifyBytes } from '../../questions/prove/verification.ts';
import type { News, PageAnswer, Submission } from '../protocol.ts';
import { answerTo } from './answer.ts';

// A phone closes a tab that takes much more.
allow({ memoryMiB: 256, collect: () => {} });

const tell = (news: News): void => postMessage(news);

async function verified(certificate: Blob): Promise<PageAnswer> {
  const bytes = await certificate
    .slice(0, LARGEST_CERTIFICATE + 1)
    .arrayBuffer()
    .catch(() => null);
  const unreadable = { valid: false, reason: 'It cannot be read. Is it a folder?' } as const;
  return { view: verificationView(bytes ? verifyBytes(new Uint8Array(bytes)) : unreadable) };
}

addEventListener('message', async ({ data: order }: MessageEvent<Submission>) => {
  try {
    tell('certificate' in order ? await verified(order.certificate) : answerTo(order, tell));
  } catch (error) {
    // The page would never hear of a rejected promise.
    reportError(error);
  }
});
