import { parentPort } from 'node:worker_threads';
import type { Notice, Task } from '../../compute/protocol.ts';
import { inLanguage } from '../../language/in-node.ts';
import type { Language } from '../../language/translate.ts';
import { drawPicture } from './draw.ts';
import type { Picture } from './picture.ts';

export default function work({
  id,
  work: { picture, language },
}: Task<{ picture: Picture; language: Language }>): Uint8Array {
  parentPort?.postMessage({ id } satisfies Notice);
  return inLanguage(language, () => drawPicture(picture));
}
