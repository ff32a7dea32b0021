import { COLOURS, type Context, inkOn, write } from './canvas.ts';
import { cellSize, GRID_HEADING, MARGIN, SMALLEST_LABEL } from './layout.ts';
import type { Grid } from './picture.ts';

export function grid(context: Context, picture: Grid): void {
  const { title, columns, cells, legend } = picture;
  const { width, height } = cellSize(picture);
  write(context, title, MARGIN, 34, { size: 26, bold: true });
  let x = MARGIN;
  for (const { label, paint } of legend) {
    context.fillStyle = COLOURS[paint];
    context.fillRect(x, 62, 24, 24);
    x += 56 + write(context, label, x + 32, 75);
  }

  const longest = cells.reduce((most, { label }) => Math.max(most, label.length), 1);
  const size = Math.floor(Math.min(26, height - 6, (width - 6) / (0.64 * longest)));
  const seam = Math.min(width, height) > 12 ? 3 : 0;
  for (const [i, { label, paint }] of cells.entries()) {
    const [left, top] = [MARGIN + (i % columns) * width, GRID_HEADING + Math.floor(i / columns) * height];
    context.fillStyle = COLOURS[paint];
    context.fillRect(Math.round(left), Math.round(top), Math.ceil(width) - seam, Math.ceil(height) - seam);
    const [centre, middle] = [left + (width - seam) / 2, top + (height - seam) / 2 + 1];
    if (size >= SMALLEST_LABEL) write(context, label, centre, middle, { size, colour: inkOn(paint), centred: true });
  }
}
