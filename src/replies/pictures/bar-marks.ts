// What the charts with one bar for each label draw beside their bars.

import type { Chart, LegendItem } from 'chart.js';
import { COLOURS, write } from './canvas.ts';
import { WIDTH } from './layout.ts';

export const barSpacing = ({ chartArea, data }: Chart): number => chartArea.width / (data.labels?.length ?? 1);

/** Shades the background of the bars from one index to another. */
export function shadeBars(chart: Chart, range: readonly [number, number] | null, colour: string): void {
  if (!range) return;
  const { ctx, chartArea, scales } = chart;
  const [left, right] = range.map((index) => scales.x.getPixelForValue(index));
  const spacing = barSpacing(chart);
  ctx.fillStyle = colour;
  ctx.fillRect(left - spacing / 2, chartArea.top, right - left + spacing, chartArea.height);
}

/** The text stands at the top of the chart, which must be left free, with a line down to the bar. */
export function pointAt({ ctx, scales, chartArea }: Chart, index: number, height: number, text: string): void {
  const [x, y] = [scales.x.getPixelForValue(index), scales.y.getPixelForValue(height)];
  const halfWidth = 8 * text.length;
  ctx.fillStyle = COLOURS.ink;
  ctx.fillRect(x - 1, chartArea.top + 34, 2, y - chartArea.top - 36);
  write(ctx, text, Math.min(Math.max(x, chartArea.left + halfWidth), WIDTH - 16 - halfWidth), chartArea.top + 18, {
    bold: true,
    centred: true,
  });
}

export function legendItems(
  entries: readonly (readonly [isShown: boolean, text: string, colour: string])[],
): LegendItem[] {
  return entries
    .filter(([isShown]) => isShown)
    .map(([, text, fillStyle]) => ({
      text,
      fillStyle,
      fontColor: COLOURS.ink,
      strokeStyle: COLOURS.gap,
      lineWidth: 1,
    }));
}
