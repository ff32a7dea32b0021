import type { ChartConfiguration, Plugin } from 'chart.js';
import { COLOURS, write } from './canvas.ts';
import type { AverageChart } from './picture.ts';

const SERIES = [
  { rule: 'greedy', label: 'Greedy', backgroundColor: COLOURS.greedy },
  { rule: 'minimal', label: 'Minimal', backgroundColor: COLOURS.beatsGreedy },
] as const;
const BAR = 19;

/** Each set's name stands above its bars, where a long one has room, and each figure beside its own. */
export function averageChart({ title, rows }: AverageChart): ChartConfiguration {
  const captions: Plugin = {
    id: 'captions',
    afterDatasetsDraw(chart): void {
      for (const [series, { rule }] of SERIES.entries()) {
        for (const [i, { x, y }] of chart.getDatasetMeta(series).data.entries()) {
          write(chart.ctx, rows[i][rule].label, x + 8, y + 3, { size: 19 });
          if (series === 0) write(chart.ctx, rows[i].title, chart.chartArea.left, y - BAR - 3, { size: 21 });
        }
      }
    },
  };
  return {
    type: 'bar',
    data: {
      labels: rows.map((row) => row.title),
      datasets: SERIES.map(({ rule, ...style }) => ({
        ...style,
        barThickness: BAR,
        data: rows.map((row) => row[rule].length),
      })),
    },
    options: {
      indexAxis: 'y',
      layout: { padding: { left: 24, right: 130, top: 20, bottom: 0 } },
      plugins: { legend: { position: 'bottom', title: { display: true, text: title } } },
      scales: { x: { display: false, min: 0, bounds: 'data' }, y: { display: false } },
    },
    plugins: [captions],
  };
}
