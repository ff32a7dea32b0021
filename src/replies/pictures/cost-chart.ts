import type { Chart, ChartConfiguration, LegendItem, Plugin } from 'chart.js';
import { barSpacing, legendItems, pointAt, shadeBars } from './bar-marks.ts';
import { COLOURS, write } from './canvas.ts';
import { CHART_HEIGHT, WIDTH } from './layout.ts';
import type { CostChart } from './picture.ts';

/** Bars are plain shapes here: as chart.js elements they took most of the drawing time. */
function drawBars(chart: Chart, picture: CostChart): void {
  const { ctx, scales, chartArea } = chart;
  const width = Math.round(0.75 * barSpacing(chart));
  // Two coins beside a thousand would not show at all.
  const topOf = (coins: number): number =>
    Math.min(Math.round(scales.y.getPixelForValue(coins)), chartArea.bottom - (coins > 0 ? 3 : 0));
  const bar = (index: number, top: number, colour: string): void => {
    ctx.fillStyle = colour;
    ctx.fillRect(Math.round(scales.x.getPixelForValue(index) - width / 2), top, width, chartArea.bottom - top);
  };
  for (const [i, greedy] of picture.greedy.entries()) {
    const minimal = picture.minimal[i];
    if (greedy === null) bar(i, chartArea.bottom - 8, COLOURS.gap);
    else bar(i, topOf(greedy), COLOURS.greedy);
    if (minimal !== null && minimal !== greedy) bar(i, topOf(minimal), COLOURS.beatsGreedy);
  }
}

function legendOf({ greedy, minimal, criticalRange }: CostChart): LegendItem[] {
  return legendItems([
    [true, 'Greedy', COLOURS.greedy],
    [greedy.some((coins, i) => coins !== minimal[i]), 'Minimal, if fewer', COLOURS.beatsGreedy],
    [greedy.includes(null), 'Gap', COLOURS.gap],
    [criticalRange !== null, 'Critical range', COLOURS.criticalRange],
  ]);
}

export function costChart(picture: CostChart): ChartConfiguration {
  const { labels, offset, greedy, smallestCounterexample: failure } = picture;
  const ticks = 36 / Math.max(4, labels[labels.length - 1].length + 1);
  const tickEvery = [1, 2, 5, 10, 20, 25, 50].find((step) => labels.length / step <= ticks) ?? 100;
  const most = Math.max(...greedy.map((coins) => coins ?? 0));
  const drawing: Plugin = {
    id: 'costs',
    beforeDraw: (chart) => shadeBars(chart, picture.criticalRange, COLOURS.criticalRange),
    afterDraw(chart): void {
      drawBars(chart, picture);
      if (failure !== null) pointAt(chart, failure, greedy[failure] ?? 0, `first fails at ${labels[failure]}`);
      write(chart.ctx, picture.caption, WIDTH / 2, CHART_HEIGHT - 24, { centred: true });
    },
  };
  return {
    type: 'bar',
    data: { labels: [...labels], datasets: [] },
    plugins: [drawing],
    options: {
      layout: { padding: { left: 12, right: 24, top: 4, bottom: 42 } },
      plugins: { legend: { labels: { boxWidth: 20, padding: 12, generateLabels: () => legendOf(picture) } } },
      scales: {
        x: {
          grid: { display: false },
          ticks: { autoSkip: false, maxRotation: 0 },
          afterBuildTicks(axis): void {
            axis.ticks = axis.ticks.filter(({ value }) => (value + offset) % tickEvery === 0);
          },
        },
        y: {
          title: { display: true, text: 'Coins used' },
          min: 0,
          max: Math.ceil(most * (failure === null ? 1.05 : 1.25)),
          ticks: { precision: 0, maxTicksLimit: 7, includeBounds: false },
        },
      },
    },
  };
}
