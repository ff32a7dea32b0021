import type { Canvas } from '@napi-rs/canvas';
import { blankCanvas, COLOURS, MARGIN, WIDTH, write } from './canvas.ts';
import type { Grid } from './picture.ts';

const HEADING = 104;
const TALLEST_GRID = 640;
const SMALLEST_LABEL = 20;

export function grid({ title, columns, cells, legend }: Grid): Canvas {
  const rows = Math.ceil(cells.length / columns);
  const width = Math.min(150, (WIDTH - 2 * MARGIN) / columns);
  const height = Math.min(56, Math.max(width, 36), TALLEST_GRID / rows);
  const canvas = blankCanvas(Math.ceil(HEADING + rows * height + MARGIN));
  const context = canvas.getContext('2d');
  write(context, title, MARGIN, 34, { size: 26, bold: true });
  let x = MARGIN;
  for (const { label, style } of legend) {
    context.fillStyle = COLOURS[style];
    context.fillRect(x, 62, 24, 24);
    x += 56 + write(context, label, x + 32, 75);
  }

  const longest = cells.reduce((most, { label }) => Math.max(most, label.length), 1);
  const size = Math.floor(Math.min(26, height - 6, (width - 6) / (0.64 * longest)));
  const seam = Math.min(width, height) > 12 ? 3 : 0;
  for (const [i, { label, style }] of cells.entries()) {
    const [left, top] = [MARGIN + (i % columns) * width, HEADING + Math.floor(i / columns) * height];
    context.fillStyle = COLOURS[style];
    context.fillRect(Math.round(left), Math.round(top), Math.ceil(width) - seam, Math.ceil(height) - seam);
    const colour = style === 'blue' || style === 'black' ? COLOURS.paper : COLOURS.black;
    if (size >= SMALLEST_LABEL)
      write(context, label, left + (width - seam) / 2, top + (height - seam) / 2 + 1, { size, colour, centred: true });
  }
  return canvas;
}
