/** What to draw, as plain data, so that views need no canvas and drawing can happen in another thread. */
export type Picture = CostChart | LengthChart | CoinRows | Grid | ShareChart | AverageChart;

/** Coins used against amount. */
export interface CostChart {
  readonly kind: 'costs';
  /** Which amounts are shown, and why those. */
  readonly caption: string;
  readonly labels: readonly string[];
  /** The first amount, counted in bars from zero, so that ticks fall on round amounts. */
  readonly offset: number;
  readonly greedy: readonly (number | null)[];
  readonly minimal: readonly (number | null)[];
  /** Indices into `labels`. */
  readonly criticalRange: readonly [number, number] | null;
  readonly smallestCounterexample: number | null;
}

/** Payments against the number of coins that they take. */
export interface LengthChart {
  readonly kind: 'lengths';
  readonly axes: { readonly x: string; readonly y: string };
  /** A bar with an empty label has no tick. */
  readonly bars: readonly { readonly label: string; readonly height: number; readonly paint: Paint }[];
  /** Indices into `bars`: that of greedy's payment, and the first and last that were asked about. */
  readonly greedy: number | null;
  readonly asked: readonly [number, number] | null;
}

/** What a colour stands for. */
export type Paint = 'greedy' | 'beatsGreedy' | 'otherPayments' | 'gap' | 'apery' | 'plain';

export interface Coin {
  readonly label: string;
  /** For a pile of equal coins, how many there are. */
  readonly times?: string;
  /** It is a rest that no coin pays. */
  readonly isRest?: boolean;
}

export interface CoinRows {
  readonly kind: 'coins';
  readonly rows: readonly { readonly title: string; readonly paint: Paint; readonly coins: readonly Coin[] }[];
}

/** Cells in reading order. */
export interface Grid {
  readonly kind: 'grid';
  readonly title: string;
  readonly columns: number;
  readonly cells: readonly { readonly label: string; readonly paint: Paint }[];
  readonly legend: readonly { readonly label: string; readonly paint: Paint }[];
}

/** The percentage of greedy sets against some size. */
export interface ShareChart {
  readonly kind: 'shares';
  readonly axis: string;
  readonly points: readonly { readonly x: number; readonly y: number }[];
}

export interface Bar {
  readonly length: number;
  readonly label: string;
}

/** For each of a few sets, the coins that it takes on average. */
export interface AverageChart {
  readonly kind: 'averages';
  readonly title: string;
  readonly rows: readonly { readonly title: string; readonly minimal: Bar; readonly greedy: Bar }[];
}

// The sizes of pictures. They need no canvas, so a reply can be fitted to a screen before its picture is drawn.

/** About twice the width of a phone's embed, so that text stays sharp there. */
export const WIDTH = 800;
export const MARGIN = 24;
export const CHART_HEIGHT = 440;
/** For a chart that shares the screen with a list. */
const LOW_CHART_HEIGHT = 340;

export const COINS_PER_LINE = 10;
export const COIN_PITCH: number = (WIDTH - 2 * MARGIN) / COINS_PER_LINE;
export const ROW_TITLE_HEIGHT = 48;

/** A pile takes a second place, for its count. */
export const placesOf = (coins: CoinRows['rows'][number]['coins']): number =>
  coins.reduce((places, { times }) => places + (times ? 2 : 1), 0);

export const rowHeight = ({ coins }: CoinRows['rows'][number]): number =>
  ROW_TITLE_HEIGHT + Math.ceil(placesOf(coins) / COINS_PER_LINE) * COIN_PITCH;

export const GRID_HEADING = 100;
export const SMALLEST_LABEL = 20;
const USUAL_GRID_HEIGHT = 330;
const MOST_LABELLED_ROWS = 24;

/** A grid grows past its usual height only to keep its labels readable. */
export function cellSize({ columns, cells }: Grid): { width: number; height: number } {
  const rows = Math.ceil(cells.length / columns);
  const least = rows <= MOST_LABELLED_ROWS && columns <= MOST_LABELLED_ROWS ? SMALLEST_LABEL + 6 : 0;
  return {
    width: Math.min(150, (WIDTH - 2 * MARGIN) / columns),
    height: Math.max(least, Math.min(44, USUAL_GRID_HEIGHT / rows)),
  };
}

export function heightOf(picture: Picture): number {
  if (picture.kind === 'coins') return Math.ceil(picture.rows.reduce((sum, row) => sum + rowHeight(row), MARGIN));
  if (picture.kind === 'lengths') return LOW_CHART_HEIGHT;
  if (picture.kind !== 'grid') return CHART_HEIGHT;
  const rows = Math.ceil(picture.cells.length / picture.columns);
  return Math.ceil(GRID_HEADING + rows * cellSize(picture).height + MARGIN);
}
