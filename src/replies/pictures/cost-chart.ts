import type { SKRSContext2D } from '@napi-rs/canvas';
import type { Chart, ChartConfiguration, LegendItem, Plugin } from 'chart.js';
import { COLOURS, WIDTH, write } from './canvas.ts';
import type { CostChart } from './picture.ts';

const barSpacing = ({ chartArea }: Chart, { labels }: CostChart): number => chartArea.width / labels.length;

function shadeCriticalRange(chart: Chart, picture: CostChart): void {
  if (!picture.criticalRange) return;
  const { ctx, chartArea, scales } = chart;
  const [left, right] = picture.criticalRange.map((index) => scales.x.getPixelForValue(index));
  const spacing = barSpacing(chart, picture);
  ctx.fillStyle = COLOURS.shade;
  ctx.fillRect(left - spacing / 2, chartArea.top, right - left + spacing, chartArea.height);
}

/** Bars and marks are plain shapes here: as chart.js elements they took most of the drawing time. */
function drawBars(chart: Chart, picture: CostChart): void {
  const { scales, chartArea } = chart;
  const context = chart.ctx as unknown as SKRSContext2D;
  const spacing = barSpacing(chart, picture);
  const [width, radius] = [Math.max(3, Math.round(0.75 * spacing)), Math.min(9, Math.max(6, spacing / 2))];
  const heightOf = (coins: number): number => Math.round(scales.y.getPixelForValue(coins));
  const bar = (x: number, top: number, colour: string): void => {
    context.fillStyle = colour;
    context.fillRect(Math.round(x - width / 2), top, width, chartArea.bottom - top);
  };
  for (const [i, greedy] of picture.greedy.entries()) {
    const [x, minimal] = [scales.x.getPixelForValue(i), picture.minimal[i]];
    if (greedy === null || minimal === null) {
      bar(x, chartArea.bottom - 8, COLOURS.grey);
      continue;
    }
    if (greedy > minimal) {
      const top = heightOf(greedy);
      bar(x, top, COLOURS.orange);
      context.fillStyle = COLOURS.black;
      context.beginPath();
      context.arc(x, top - radius - 3, radius, 0, 2 * Math.PI);
      context.fill();
    }
    bar(x, heightOf(minimal), COLOURS.blue);
  }
}

function labelCounterexample(
  { ctx, scales, chartArea }: Chart,
  { smallestCounterexample: index, greedy, labels }: CostChart,
): void {
  if (index === null) return;
  const context = ctx as unknown as SKRSContext2D;
  const [x, y] = [scales.x.getPixelForValue(index), scales.y.getPixelForValue(greedy[index] ?? 0)];
  const text = `fails at ${labels[index]}`;
  const halfWidth = 8 * text.length;
  context.fillStyle = COLOURS.black;
  context.fillRect(x - 1, chartArea.top + 34, 2, y - chartArea.top - 44);
  write(context, text, Math.min(Math.max(x, chartArea.left + halfWidth), WIDTH - 16 - halfWidth), chartArea.top + 18, {
    bold: true,
    centred: true,
  });
}

function legendOf({ greedy, minimal, criticalRange }: CostChart): LegendItem[] {
  const fails = greedy.some((coins, i) => coins !== minimal[i]);
  const entries: [boolean, string, string, LegendItem['pointStyle']][] = [
    [true, fails ? 'Minimal' : 'Greedy = minimal', COLOURS.blue, 'rect'],
    [fails, "Greedy's extra", COLOURS.orange, 'rect'],
    [fails, 'Counterexample', COLOURS.black, 'circle'],
    [greedy.includes(null), 'Gap', COLOURS.grey, 'rect'],
    [criticalRange !== null, 'Critical range', COLOURS.shade, 'rect'],
  ];
  return entries
    .filter(([shown]) => shown)
    .map(([, text, fillStyle, pointStyle]) => ({
      text,
      fillStyle,
      pointStyle,
      fontColor: COLOURS.black,
      strokeStyle: COLOURS.grey,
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
    },
  };
  return {
    type: 'bar',
    data: { labels: [...labels], datasets: [] },
    plugins: [drawing],
    options: {
      layout: { padding: { left: 12, right: 24, top: 4, bottom: 8 } },
      plugins: { legend: { labels: { usePointStyle: true, padding: 16, generateLabels: () => legendOf(picture) } } },
      scales: {
        x: {
          title: { display: true, text: 'Amount' },
          grid: { display: false },
          ticks: { autoSkip: false, maxRotation: 0 },
          afterBuildTicks(axis): void {
            axis.ticks = axis.ticks.filter(({ value }) => (value + offset) % tickEvery === 0);
          },
        },
        y: {
          title: { display: true, text: 'Coins used' },
          min: 0,
          max: Math.ceil(most * (picture.smallestCounterexample === null ? 1.05 : 1.28)),
          ticks: { precision: 0, maxTicksLimit: 7, includeBounds: false },
        },
      },
    },
  };
}
