import type { ChartConfiguration } from 'chart.js';
import { COLOURS } from './canvas.ts';
import type { ShareChart } from './picture.ts';

export function shareChart({ axis, points }: ShareChart): ChartConfiguration {
  const style = {
    borderColor: COLOURS.greedy,
    backgroundColor: COLOURS.greedy,
    borderWidth: 3,
    pointRadius: points.length <= 50 ? 5 : 0,
  };
  return {
    type: 'line',
    data: { datasets: [{ data: [...points], clip: false, ...style }] },
    options: {
      layout: { padding: 20 },
      plugins: { legend: { display: false } },
      scales: {
        x: {
          type: 'linear',
          min: points.at(0)?.x,
          max: points.at(-1)?.x,
          title: { display: true, text: axis },
          ticks: { precision: 0, maxTicksLimit: 8, maxRotation: 0, includeBounds: false },
        },
        y: {
          min: 0,
          max: 100,
          title: { display: true, text: 'Share that is greedy' },
          ticks: { stepSize: 25, callback: (share) => `${share}%` },
        },
      },
    },
  };
}
