import type { Canvas } from '@napi-rs/canvas';
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartConfiguration,
  type ChartItem,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  type Plugin,
  PointElement,
} from 'chart.js';
import { blankCanvas, COLOURS, FONT, TEXT_SIZE } from './canvas.ts';

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
);
Chart.defaults.font.family = `"${FONT}"`;
Chart.defaults.font.size = TEXT_SIZE;
Chart.defaults.color = COLOURS.ink;
Chart.defaults.borderColor = COLOURS.plain;
Chart.defaults.locale = 'en-US';
Chart.defaults.animation = false;
Chart.defaults.responsive = false;

const opaque: Plugin = {
  id: 'opaque',
  beforeDraw({ ctx, width, height }): void {
    ctx.fillStyle = COLOURS.paper;
    ctx.fillRect(0, 0, width, height);
  },
};

/** Draws a chart, and hands the canvas to `finish` before chart.js clears it. */
export function renderChart<T>(configuration: ChartConfiguration, height: number, finish: (canvas: Canvas) => T): T {
  const canvas = blankCanvas(height);
  const chart = new Chart(canvas as unknown as ChartItem, {
    ...configuration,
    plugins: [opaque, ...(configuration.plugins ?? [])],
  });
  try {
    return finish(canvas);
  } finally {
    chart.destroy();
  }
}
