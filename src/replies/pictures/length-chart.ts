import type { ChartConfiguration, Plugin } from 'chart.js';
import { legendItems, pointAt, shadeBars } from './bar-marks.ts';
import { COLOURS } from './canvas.ts';
import type { LengthChart } from './picture.ts';

/** One payment beside a million would not show at all. */
const LEAST_BAR = 4;

export function lengthChart({ axes, bars, greedy, asked }: LengthChart): ChartConfiguration {
  const marks: Plugin = {
    id: 'lengths',
    beforeDraw: (chart) => shadeBars(chart, asked, COLOURS.asked),
    afterDraw(chart): void {
      if (greedy !== null) pointAt(chart, greedy, bars[greedy].height, 'greedy');
    },
  };
  const legend = legendItems([
    [bars.some(({ paint }) => paint === 'beatsGreedy'), 'Fewer than greedy', COLOURS.beatsGreedy],
    [asked !== null, 'What you asked for', COLOURS.asked],
  ]);
  const data = bars.map(({ height }) => (height > 0 ? height : null));
  const backgroundColor = bars.map(({ paint }) => COLOURS[paint]);
  return {
    type: 'bar',
    data: {
      labels: bars.map(({ label }) => label),
      datasets: [{ data, backgroundColor, minBarLength: LEAST_BAR, categoryPercentage: 0.9 }],
    },
    plugins: [marks],
    options: {
      layout: { padding: { left: 12, right: 24, top: legend.length > 0 ? 0 : 12, bottom: 4 } },
      plugins: { legend: { display: legend.length > 0, labels: { boxWidth: 20, generateLabels: () => legend } } },
      scales: {
        x: {
          grid: { display: false },
          title: { display: true, text: axes.x },
          ticks: { maxRotation: 0, autoSkip: false },
        },
        y: {
          title: { display: true, text: axes.y },
          min: 0,
          max: 1.4 * Math.max(...bars.map(({ height }) => height)),
          ticks: { precision: 0, maxTicksLimit: 5, includeBounds: false },
        },
      },
    },
  };
}
