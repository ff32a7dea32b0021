import { parentPort } from 'node:worker_threads';
import { drawPicture } from '../pictures/draw.ts';
import type { Picture } from '../pictures/picture.ts';
import type { Notice, Task } from './protocol.ts';

export default function work({ id, work: picture }: Task): Uint8Array {
  parentPort?.postMessage({ id } satisfies Notice);
  return drawPicture(picture as Picture);
}
