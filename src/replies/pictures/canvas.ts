import { createRequire } from 'node:module';
import { type Canvas, createCanvas, GlobalFonts, type SKRSContext2D } from '@napi-rs/canvas';

/** Twice the width of a phone's embed, so ordinary text is 12 pixels high there. */
export const WIDTH = 800;
export const MARGIN = 24;
export const TEXT_SIZE = 24;
export const FONT = 'Greedybot Sans';

/** Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness. */
export const COLOURS = {
  blue: '#0072B2',
  orange: '#E69F00',
  sky: '#56B4E9',
  green: '#009E73',
  yellow: '#F0E442',
  pink: '#CC79A7',
  black: '#1B1B1F',
  grey: '#6B6F76',
  pale: '#E4E6EA',
  shade: '#DCEBF7',
  paper: '#FFFFFF',
} as const;

const { resolve } = createRequire(import.meta.url);
for (const file of ['DejaVuSans.ttf', 'DejaVuSans-Bold.ttf'])
  GlobalFonts.registerFromPath(resolve(`dejavu-fonts-ttf/ttf/${file}`), FONT);

/** Opaque, because a transparent picture vanishes on one of Discord's themes. */
export function blankCanvas(height: number): Canvas {
  const canvas = createCanvas(WIDTH, height);
  const context = canvas.getContext('2d');
  context.fillStyle = COLOURS.paper;
  context.fillRect(0, 0, WIDTH, height);
  return canvas;
}

interface TextStyle {
  readonly size?: number;
  readonly bold?: boolean;
  readonly colour?: string;
  readonly centred?: boolean;
  /** Wider text is set smaller. */
  readonly widest?: number;
}

/** Writes text centred on the height y, and returns its width. */
export function write(context: SKRSContext2D, text: string, x: number, y: number, style: TextStyle = {}): number {
  const { size = TEXT_SIZE, bold, colour = COLOURS.black, centred, widest = WIDTH - 2 * MARGIN } = style;
  const font = (pixels: number): string => `${bold ? 'bold ' : ''}${pixels}px "${FONT}"`;
  context.font = font(size);
  const { width } = context.measureText(text);
  if (width > widest) context.font = font(Math.floor((size * widest) / width));
  context.fillStyle = colour;
  context.textAlign = centred ? 'center' : 'left';
  context.textBaseline = 'middle';
  context.fillText(text, x, y);
  return Math.min(width, widest);
}
