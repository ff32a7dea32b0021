import type { Canvas } from '@napi-rs/canvas';
import { blankCanvas } from './canvas.ts';
import { CHART_HEIGHT, renderChart } from './chart.ts';
import { coinRows } from './coin-rows.ts';
import { costChart } from './cost-chart.ts';
import { grid } from './grid.ts';
import type { Picture } from './picture.ts';
import { shareChart } from './share-chart.ts';

const toPng = (canvas: Canvas): Buffer => canvas.encodeSync('png');

/** Charts are drawn most often, and a canvas lives outside the heap, where the collector is slow to notice it. */
const chartCanvas = blankCanvas(CHART_HEIGHT);

export function drawPicture(picture: Picture): Buffer {
  switch (picture.kind) {
    case 'costs':
      return renderChart(chartCanvas, costChart(picture), toPng);
    case 'shares':
      return renderChart(chartCanvas, shareChart(picture), toPng);
    case 'coins':
      return toPng(coinRows(picture));
    case 'grid':
      return toPng(grid(picture));
  }
}
