import { COLOURS, type Context, inkOn, write } from './canvas.ts';
import { COIN_PITCH, COINS_PER_LINE, MARGIN, placesOf, ROW_TITLE_HEIGHT, rowHeight } from './layout.ts';
import type { Coin, CoinRows, Paint } from './picture.ts';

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

export function coinRows(context: Context, picture: CoinRows): void {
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
