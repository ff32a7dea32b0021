import { type Canvas, COLOURS, type Context, fillPaper, inkOn, write } from './canvas.ts';
import { averageChart, costChart, lengthChart, type Plot, renderChart, shareChart } from './charts.ts';
import {
  COIN_PITCH,
  COINS_PER_LINE,
  type Coin,
  type CoinRows,
  cellSize,
  GRID_HEADING,
  type Grid,
  heightOf,
  MARGIN,
  type Paint,
  type Picture,
  placesOf,
  ROW_TITLE_HEIGHT,
  rowHeight,
  SMALLEST_LABEL,
} from './picture.ts';

const RADIUS = COIN_PITCH / 2 - 3;

function drawCoin(context: Context, { label, times, isRest }: Coin, paint: Paint, x: number, y: number): void {
  context.beginPath();
  context.arc(x, y, RADIUS, 0, 2 * Math.PI);
  context.fillStyle = isRest ? COLOURS.paper : COLOURS[paint];
  context.fill();
  context.setLineDash(isRest ? [8, 6] : []);
  context.lineWidth = 2;
  context.strokeStyle = COLOURS.ink;
  context.stroke();
  const colour = isRest ? COLOURS.ink : inkOn(paint);
  write(context, label, x, y + 1, { size: 32, bold: true, colour, centred: true, widest: 1.8 * RADIUS });
  if (times) write(context, `×${times}`, x + RADIUS + 3, y + 1, { size: 28, widest: COIN_PITCH - 4 });
}

function coinRows(context: Context, picture: CoinRows): void {
  let top = MARGIN / 3;
  for (const row of picture.rows) {
    write(context, row.title, MARGIN, top + ROW_TITLE_HEIGHT / 2, { size: 28, bold: true });
    for (const [i, coin] of row.coins.entries()) {
      const place = placesOf(row.coins.slice(0, i));
      const x = MARGIN + ((place % COINS_PER_LINE) + 0.5) * COIN_PITCH;
      const y = top + ROW_TITLE_HEIGHT + (Math.floor(place / COINS_PER_LINE) + 0.5) * COIN_PITCH;
      drawCoin(context, coin, row.paint, x, y);
    }
    top += rowHeight(row);
  }
}

function grid(context: Context, picture: Grid): void {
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
    const left = MARGIN + (i % columns) * width;
    const top = GRID_HEADING + Math.floor(i / columns) * height;
    context.fillStyle = COLOURS[paint];
    context.fillRect(Math.round(left), Math.round(top), Math.ceil(width) - seam, Math.ceil(height) - seam);
    const centre = left + (width - seam) / 2;
    const middle = top + (height - seam) / 2 + 1;
    if (size >= SMALLEST_LABEL) write(context, label, centre, middle, { size, colour: inkOn(paint), centred: true });
  }
}

/** The canvas must have the picture's size. It holds the picture only while `finish` runs. */
export function paint<T>(canvas: Canvas, picture: Picture, finish: (plot?: Plot) => T): T {
  const context = canvas.getContext('2d') as Context;
  fillPaper(context, heightOf(picture));
  switch (picture.kind) {
    case 'costs':
      return renderChart(canvas, costChart(picture), finish);
    case 'lengths':
      return renderChart(canvas, lengthChart(picture), finish);
    case 'shares':
      return renderChart(canvas, shareChart(picture), finish);
    case 'averages':
      return renderChart(canvas, averageChart(picture), finish);
    case 'coins':
      coinRows(context, picture);
      return finish();
    case 'grid':
      grid(context, picture);
      return finish();
  }
}
