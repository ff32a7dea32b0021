import type { Canvas, SKRSContext2D } from '@napi-rs/canvas';
import { blankCanvas, COLOURS, MARGIN, WIDTH, write } from './canvas.ts';
import type { Coin, CoinRows } from './picture.ts';

const FACES = [COLOURS.orange, COLOURS.sky, COLOURS.yellow, COLOURS.pink, COLOURS.green, COLOURS.pale];
const TITLE_HEIGHT = 52;

function drawCoin(context: SKRSContext2D, { label, colour }: Coin, x: number, y: number, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = colour === null ? COLOURS.paper : FACES[colour % FACES.length];
  context.fill();
  context.setLineDash(colour === null ? [8, 6] : []);
  context.lineWidth = 3;
  context.strokeStyle = COLOURS.black;
  context.stroke();
  write(context, label, x, y + 1, { size: Math.round(0.85 * radius), bold: true, centred: true, widest: 1.7 * radius });
}

export function coinRows({ rows }: CoinRows): Canvas {
  const coins = rows.flatMap((row) => row.coins);
  const roomy = coins.some(({ label }) => label.length > 3) || rows.every((row) => row.coins.length <= 7);
  const perLine = roomy ? 7 : 10;
  const pitch = (WIDTH - 2 * MARGIN) / perLine;
  const heights = rows.map((row) => TITLE_HEIGHT + Math.ceil(row.coins.length / perLine) * pitch + 12);
  const canvas = blankCanvas(Math.ceil(heights.reduce((sum, height) => sum + height, MARGIN)));
  const context = canvas.getContext('2d');
  let top = MARGIN / 2;
  for (const [i, row] of rows.entries()) {
    write(context, row.title, MARGIN, top + TITLE_HEIGHT / 2, { size: 28, bold: true });
    for (const [j, coin] of row.coins.entries()) {
      const [x, y] = [
        MARGIN + ((j % perLine) + 0.5) * pitch,
        top + TITLE_HEIGHT + (Math.floor(j / perLine) + 0.5) * pitch,
      ];
      drawCoin(context, coin, x, y, pitch / 2 - 5);
    }
    top += heights[i];
  }
  return canvas;
}
