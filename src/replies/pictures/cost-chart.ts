import type { SKRSContext2D } from '@napi-rs/canvas';
import type { Chart, ChartConfiguration, LegendItem, Plugin } from 'chart.js';
import { COLOURS, write } from './canvas.ts';
import { CHART_HEIGHT, WIDTH } from './layout.ts';
import type { CostChart } from './picture.ts';

const barSpacing = ({ chartArea }: Chart, { labels }: CostChart): number => chartArea.width / labels.length;

function shadeCriticalRange(chart: Chart, picture: CostChart): void {
  if (!picture.criticalRange) return;
  const { ctx, chartArea, scales } = chart;
  const [left, right] = picture.criticalRange.map((index) => scales.x.getPixelForValue(index));
  const spacing = barSpacing(chart, picture);
  ctx.fillStyle = COLOURS.criticalRange;
  ctx.fillRect(left - spacing / 2, chartArea.top, right - left + spacing, chartArea.height);
}

/** Bars are plain shapes here: as chart.js elements they took most of the drawing time. */
function drawBars(chart: Chart, picture: CostChart): void {
  const { ctx, scales, chartArea } = chart;
  const width = Math.round(0.75 * barSpacing(chart, picture));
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

/** The label stands above the highest bar, so it covers none. */
function labelCounterexample(
  { ctx, scales, chartArea }: Chart,
  { smallestCounterexample: index, greedy, labels }: CostChart,
): void {
  if (index === null) return;
  const context = ctx as unknown as SKRSContext2D;
  const [x, y] = [scales.x.getPixelForValue(index), scales.y.getPixelForValue(greedy[index] ?? 0)];
  const text = `first fails at ${labels[index]}`;
  const halfWidth = 8 * text.length;
  context.fillStyle = COLOURS.ink;
  context.fillRect(x - 1, chartArea.top + 34, 2, y - chartArea.top - 36);
  write(context, text, Math.min(Math.max(x, chartArea.left + halfWidth), WIDTH - 16 - halfWidth), chartArea.top + 18, {
    bold: true,
    centred: true,
  });
}

function legendOf({ greedy, minimal, criticalRange }: CostChart): LegendItem[] {
  const entries: [boolean, string, string][] = [
    [true, 'Greedy', COLOURS.greedy],
    [greedy.some((coins, i) => coins !== minimal[i]), 'Minimal, if fewer', COLOURS.beatsGreedy],
    [greedy.includes(null), 'Gap', COLOURS.gap],
    [criticalRange !== null, 'Critical range', COLOURS.criticalRange],
  ];
  return entries
    .filter(([shown]) => shown)
    .map(([, text, fillStyle]) => ({
      text,
      fillStyle,
      fontColor: COLOURS.ink,
      strokeStyle: COLOURS.gap,
      lineWidth: 1,
    }));
}

export function costChart(picture: CostChart): ChartConfiguration {
  const { labels, offset, greedy } = picture;
  const ticks = 36 / Math.max(4, labels[labels.length - 1].length + 1);
  const tickEvery = [1, 2, 5, 10, 20, 25, 50].find((step) => labels.length / step <= ticks) ?? 100;
  const most = Math.max(...greedy.map((coins) => coins ?? 0));
  const drawing: Plugin = {
    id: 'costs',
    beforeDraw: (chart) => shadeCriticalRange(chart, picture),
    afterDraw(chart): void {
      drawBars(chart, picture);
      labelCounterexample(chart, picture);
      write(chart.ctx as unknown as SKRSContext2D, picture.caption, WIDTH / 2, CHART_HEIGHT - 24, { centred: true });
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
          max: Math.ceil(most * (picture.smallestCounterexample === null ? 1.05 : 1.25)),
          ticks: { precision: 0, maxTicksLimit: 7, includeBounds: false },
        },
      },
    },
  };
}
