import { type Canvas, type Context, fillPaper } from './canvas.ts';
import { averageChart, costChart, lengthChart, type Plot, renderChart, shareChart } from './charts.ts';
import { coinRows, grid, heightOf } from './layout.ts';
import type { Picture } from './picture.ts';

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
