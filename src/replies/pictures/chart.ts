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
import { type Canvas, COLOURS, FONTS, fillPaper, TEXT_SIZE } from './canvas.ts';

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
Chart.defaults.font.family = FONTS;
Chart.defaults.font.size = TEXT_SIZE;
Chart.defaults.color = COLOURS.ink;
Chart.defaults.borderColor = COLOURS.plain;
Chart.defaults.locale = 'en-US';
Chart.defaults.animation = false;
Chart.defaults.responsive = false;

const opaque: Plugin = { id: 'opaque', beforeDraw: ({ ctx, height }) => fillPaper(ctx, height) };

/** Where a chart's bars begin and end, in the picture's pixels. */
export type Plot = Readonly<Record<'left' | 'right' | 'top' | 'bottom', number>>;

/** Draws a chart, and calls `finish` before chart.js clears the canvas. */
export function renderChart<T>(canvas: Canvas, configuration: ChartConfiguration, finish: (plot: Plot) => T): T {
  const chart = new Chart(canvas as unknown as ChartItem, {
    ...configuration,
    plugins: [opaque, ...(configuration.plugins ?? [])],
  });
  try {
    return finish(chart.chartArea);
  } finally {
    chart.destroy();
  }
}
