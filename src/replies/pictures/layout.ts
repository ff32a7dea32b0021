// The sizes of pictures. They need no canvas, so a reply can be fitted to a screen before its picture is drawn.

import type { CoinRows, Grid, Picture } from './picture.ts';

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
