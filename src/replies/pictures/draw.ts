import type { Canvas } from '@napi-rs/canvas';
import { averageChart } from './average-chart.ts';
import { renderChart } from './chart.ts';
import { coinRows } from './coin-rows.ts';
import { costChart } from './cost-chart.ts';
import { grid } from './grid.ts';
import { heightOf } from './layout.ts';
import { lengthChart } from './length-chart.ts';
import type { Picture } from './picture.ts';
import { shareChart } from './share-chart.ts';

export function drawPicture(picture: Picture, format: 'png' | 'jpeg' | 'webp' = 'png'): Buffer {
  const encode = (canvas: Canvas): Buffer => (format === 'png' ? canvas.encodeSync('png') : canvas.encodeSync(format));
  switch (picture.kind) {
    case 'costs':
      return renderChart(costChart(picture), heightOf(picture), encode);
    case 'lengths':
      return renderChart(lengthChart(picture), heightOf(picture), encode);
    case 'shares':
      return renderChart(shareChart(picture), heightOf(picture), encode);
    case 'averages':
      return renderChart(averageChart(picture), heightOf(picture), encode);
    case 'coins':
      return encode(coinRows(picture));
    case 'grid':
      return encode(grid(picture));
  }
}
