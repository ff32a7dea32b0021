// The kinds of chart, each as a configuration for Chart.js.

import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartConfiguration,
  type ChartItem,
  Legend,
  type LegendItem,
  LinearScale,
  LineController,
  LineElement,
  type Plugin,
  PointElement,
} from 'chart.js';
import { msg, t, translated } from '../../language/translate.ts';
import { grouped } from '../format.ts';
import { type Canvas, COLOURS, FONTS, fillPaper, TEXT_SIZE, WIDTH, write } from './canvas.ts';
import type { AverageChart, CostChart, LengthChart, ShareChart } from './picture.ts';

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
Chart.defaults.locale = 'en-US';
Chart.defaults.animation = false;
Chart.defaults.responsive = false;

const tickLabel = (value: number | string): string => grouped(Number(value));

const opaque: Plugin = { id: 'opaque', beforeDraw: ({ ctx, height }) => fillPaper(ctx, height) };

/** Where a chart's bars begin and end, in the picture's pixels. */
export type Plot = Readonly<Record<'left' | 'right' | 'top' | 'bottom', number>>;

/** Draws a chart from the height `top` down, and calls `finish` before chart.js clears the canvas. */
export function renderChart<T>(
  canvas: Canvas,
  configuration: ChartConfiguration,
  top: number,
  scale: number,
  finish: (plot: Plot) => T,
): T {
  Chart.defaults.color = COLOURS.ink;
  Chart.defaults.borderColor = COLOURS.plain;
  Chart.defaults.devicePixelRatio = scale;
  const padding = configuration.options?.layout?.padding as Plot;
  const chart = new Chart(canvas as unknown as ChartItem, {
    ...configuration,
    options: { ...configuration.options, layout: { padding: { ...padding, top: top + padding.top } } },
    plugins: [opaque, ...(configuration.plugins ?? [])],
  });
  try {
    return finish(chart.chartArea);
  } finally {
    chart.destroy();
  }
}

// What the charts with one bar for each label draw beside their bars.

const barSpacing = ({ chartArea, data }: Chart): number => chartArea.width / (data.labels?.length ?? 1);

/** Shades the background of the bars from one index to another. */
function shadeBars(chart: Chart, range: readonly [number, number] | null, colour: string): void {
  if (!range) return;
  const { ctx, chartArea, scales } = chart;
  const [left, right] = range.map((index) => scales.x.getPixelForValue(index));
  const spacing = barSpacing(chart);
  ctx.fillStyle = colour;
  ctx.fillRect(left - spacing / 2, chartArea.top, right - left + spacing, chartArea.height);
}

/** The text stands at the top of the chart, which must be left free, with a line down to the bar. */
function pointAt({ ctx, scales, chartArea }: Chart, index: number, height: number, text: string): void {
  const x = scales.x.getPixelForValue(index);
  const y = scales.y.getPixelForValue(height);
  const halfWidth = 8 * text.length;
  ctx.fillStyle = COLOURS.ink;
  ctx.fillRect(x - 1, chartArea.top + 34, 2, y - chartArea.top - 36);
  write(ctx, text, Math.min(Math.max(x, chartArea.left + halfWidth), WIDTH - 16 - halfWidth), chartArea.top + 18, {
    bold: true,
    centred: true,
  });
}

function legendItems(entries: readonly (readonly [isShown: boolean, text: string, colour: string])[]): LegendItem[] {
  return entries
    .filter(([isShown]) => isShown)
    .map(([, text, fillStyle]) => ({
      text,
      fillStyle,
      fontColor: COLOURS.ink,
      strokeStyle: COLOURS.gap,
      lineWidth: 1,
    }));
}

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
    [true, t`Greedy`, COLOURS.greedy],
    [greedy.some((coins, i) => coins !== minimal[i]), t`Minimal, if fewer`, COLOURS.beatsGreedy],
    [greedy.includes(null), t`Gap`, COLOURS.gap],
    [criticalRange !== null, t`Critical range`, COLOURS.criticalRange],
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
      if (failure !== null) pointAt(chart, failure, greedy[failure] ?? 0, t`first fails at ${labels[failure]}`);
      write(chart.ctx, picture.caption, WIDTH / 2, chart.height - 24, { centred: true });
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
          title: { display: true, text: t`Coins used` },
          min: 0,
          max: Math.ceil(most * (failure === null ? 1.05 : 1.25)),
          ticks: { callback: tickLabel, precision: 0, maxTicksLimit: 7, includeBounds: false },
        },
      },
    },
  };
}

/** One payment beside a million would not show at all. */
const LEAST_BAR = 4;

export function lengthChart({ axes, bars, greedy, asked }: LengthChart): ChartConfiguration {
  const marks: Plugin = {
    id: 'lengths',
    beforeDraw: (chart) => shadeBars(chart, asked, COLOURS.asked),
    afterDraw(chart): void {
      if (greedy !== null) pointAt(chart, greedy, bars[greedy].height, t`greedy`);
    },
  };
  const legend = legendItems([
    [bars.some(({ paint }) => paint === 'beatsGreedy'), t`Fewer than greedy`, COLOURS.beatsGreedy],
    [asked !== null, t`What you asked for`, COLOURS.asked],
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
          ticks: { callback: tickLabel, precision: 0, maxTicksLimit: 5, includeBounds: false },
        },
      },
    },
  };
}

export function shareChart({ axis, points, labels }: ShareChart): ChartConfiguration {
  const style = {
    borderColor: COLOURS.greedy,
    backgroundColor: COLOURS.greedy,
    borderWidth: 3,
    pointRadius: points.length <= 50 ? 5 : 0,
  };
  const data = labels ? points.map(({ y }) => y) : [...points];
  const span = labels
    ? { grid: { display: false } }
    : { type: 'linear' as const, min: points.at(0)?.x, max: points.at(-1)?.x };
  return {
    type: labels ? 'bar' : 'line',
    data: { labels: labels && [...labels], datasets: [{ data, clip: false, ...style }] },
    options: {
      layout: { padding: { left: 20, right: 20, top: 20, bottom: 20 } },
      plugins: { legend: { display: false } },
      scales: {
        x: {
          ...span,
          title: { display: true, text: axis },
          ticks: labels
            ? {}
            : { callback: tickLabel, precision: 0, maxTicksLimit: 8, maxRotation: 0, includeBounds: false },
        },
        y: {
          min: 0,
          max: 100,
          title: { display: true, text: labels ? t`Greedy` : t`Share that is greedy` },
          ticks: { stepSize: 25, callback: (share) => `${share}%` },
        },
      },
    },
  };
}

const SERIES = [
  { rule: 'greedy', label: msg('Greedy'), paint: 'greedy' },
  { rule: 'minimal', label: msg('Minimal'), paint: 'beatsGreedy' },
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
      datasets: SERIES.map(({ rule, label, paint }) => ({
        label: translated(label),
        backgroundColor: COLOURS[paint],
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
