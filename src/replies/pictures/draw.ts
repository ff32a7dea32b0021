import type { Canvas } from '@napi-rs/canvas';
import { averageChart } from './average-chart.ts';
import { blankCanvas } from './canvas.ts';
import { renderChart } from './chart.ts';
import { coinRows } from './coin-rows.ts';
import { costChart } from './cost-chart.ts';
import { grid } from './grid.ts';
import { CHART_HEIGHT } from './layout.ts';
import type { Picture } from './picture.ts';
import { shareChart } from './share-chart.ts';

/** Charts are drawn most often, and a canvas lives outside the heap, where the collector is slow to notice it. */
const chartCanvas = blankCanvas(CHART_HEIGHT);

export function drawPicture(picture: Picture, format: 'png' | 'jpeg' | 'webp' = 'png'): Buffer {
  const encode = (canvas: Canvas): Buffer => (format === 'png' ? canvas.encodeSync('png') : canvas.encodeSync(format));
  switch (picture.kind) {
    case 'costs':
      return renderChart(chartCanvas, costChart(picture), encode);
    case 'shares':
      return renderChart(chartCanvas, shareChart(picture), encode);
    case 'averages':
      return renderChart(chartCanvas, averageChart(picture), encode);
    case 'coins':
      return encode(coinRows(picture));
    case 'grid':
      return encode(grid(picture));
  }
}
