// Pictures as files, in Node.

import { createRequire } from 'node:module';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { FONT, WIDTH } from './canvas.ts';
import { heightOf } from './layout.ts';
import { paint } from './paint.ts';
import type { Picture } from './picture.ts';

const { resolve } = createRequire(import.meta.url);
for (const file of ['DejaVuSans.ttf', 'DejaVuSans-Bold.ttf'])
  GlobalFonts.registerFromPath(resolve(`dejavu-fonts-ttf/ttf/${file}`), FONT);

/** A canvas lives outside the heap, where the collector is slow to notice it, so every picture is drawn on this one. */
const canvas = createCanvas(WIDTH, 1);

export function drawPicture(picture: Picture, format: 'png' | 'jpeg' | 'webp' = 'png'): Buffer {
  canvas.height = heightOf(picture);
  canvas.getContext('2d').reset();
  return paint(canvas, picture, () => (format === 'png' ? canvas.encodeSync('png') : canvas.encodeSync(format)));
}
