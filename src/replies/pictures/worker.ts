import { parentPort } from 'node:worker_threads';
import type { Notice, Task } from '../../compute/protocol.ts';
import { drawPicture } from './draw.ts';
import type { Picture } from './picture.ts';

export default function work({ id, work: picture }: Task<Picture>): Uint8Array {
  parentPort?.postMessage({ id } satisfies Notice);
  return drawPicture(picture);
}
