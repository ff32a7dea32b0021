// Pictures as files, in Node.

import { createRequire } from 'node:module';
import { createCanvas, GlobalFonts, PDFDocument, SvgExportFlag } from '@napi-rs/canvas';
import { type Canvas, FONT, WIDTH } from './canvas.ts';
import { heightOf } from './layout.ts';
import { paint } from './paint.ts';
import type { Picture } from './picture.ts';

const { resolve } = createRequire(import.meta.url);
for (const file of ['DejaVuSans.ttf', 'DejaVuSans-Bold.ttf'])
  GlobalFonts.registerFromPath(resolve(`dejavu-fonts-ttf/ttf/${file}`), FONT);

/** A canvas lives outside the heap, where the collector is slow to notice it, so every picture is drawn on this one. */
const canvas = createCanvas(WIDTH, 1);

/** Its letters are outlines, so that it looks the same where the font is missing. */
function asSvg(picture: Picture): Buffer {
  const svg = createCanvas(WIDTH, heightOf(picture), SvgExportFlag.ConvertTextToPaths);
  return paint(svg, picture, () => svg.getContent());
}

function asPdf(picture: Picture): Buffer {
  const document = new PDFDocument({ title: picture.heading });
  const size = { width: WIDTH, height: heightOf(picture) };
  const context = document.beginPage(size.width, size.height);
  // Chart.js draws only on a context that belongs to a canvas.
  const page: Canvas = { ...size, getContext: () => context };
  Object.defineProperty(context, 'canvas', { value: page });
  paint(page, picture, () => {});
  document.endPage();
  return document.close();
}

export type PictureFormat = 'png' | 'jpeg' | 'webp' | 'svg' | 'pdf';

export function drawPicture(picture: Picture, format: PictureFormat = 'png'): Buffer {
  if (format === 'svg') return asSvg(picture);
  if (format === 'pdf') return asPdf(picture);
  canvas.height = heightOf(picture);
  canvas.getContext('2d').reset();
  return paint(canvas, picture, () => (format === 'png' ? canvas.encodeSync('png') : canvas.encodeSync(format)));
}
