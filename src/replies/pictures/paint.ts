import { type Canvas, COLOURS, type Context, fillPaper, MARGIN, type Theme, useTheme, WIDTH, write } from './canvas.ts';
import { averageChart, costChart, lengthChart, type Plot, renderChart, shareChart } from './charts.ts';
import { coinRows, grid, heightOf, swapCards, topOf, verdictMap } from './layout.ts';
import type { Picture } from './picture.ts';

interface Look {
  readonly theme?: Theme;
  /** The canvas is enlarged by this factor, for a sharper picture. */
  readonly scale?: number;
}

/** The canvas must have the picture's size. It holds the picture only while `finish` runs. */
export function paint<T>(
  canvas: Canvas,
  picture: Picture,
  finish: (plot?: Plot) => T,
  { theme = 'light', scale = 1 }: Look = {},
): T {
  useTheme(theme);
  const context = canvas.getContext('2d') as Context;
  const top = topOf(picture);
  function withHeading(plot?: Plot): T {
    if (picture.heading) write(context, picture.heading, MARGIN, 24, { colour: COLOURS.gap });
    return finish(plot);
  }
  function byHand<Drawn>(draw: (context: Context, drawn: Drawn) => void, drawn: Drawn): T {
    if (scale !== 1) {
      Object.assign(canvas, { width: scale * WIDTH, height: scale * heightOf(picture) });
      context.scale(scale, scale);
    }
    fillPaper(context, heightOf(picture));
    context.translate(0, top);
    draw(context, drawn);
    context.translate(0, -top);
    return withHeading();
  }
  switch (picture.kind) {
    case 'costs':
      return renderChart(canvas, costChart(picture), top, scale, withHeading);
    case 'lengths':
      return renderChart(canvas, lengthChart(picture), top, scale, withHeading);
    case 'shares':
      return renderChart(canvas, shareChart(picture), top, scale, withHeading);
    case 'averages':
      return renderChart(canvas, averageChart(picture), top, scale, withHeading);
    case 'coins':
      return byHand(coinRows, picture);
    case 'swaps':
      return byHand(swapCards, picture);
    case 'map':
      return byHand(verdictMap, picture);
    case 'grid':
      return byHand(grid, picture);
  }
}
