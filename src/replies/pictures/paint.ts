import { averageChart } from './average-chart.ts';
import { type Canvas, type Context, fillPaper } from './canvas.ts';
import { type Plot, renderChart } from './chart.ts';
import { coinRows } from './coin-rows.ts';
import { costChart } from './cost-chart.ts';
import { grid } from './grid.ts';
import { heightOf } from './layout.ts';
import { lengthChart } from './length-chart.ts';
import type { Picture } from './picture.ts';
import { shareChart } from './share-chart.ts';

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
