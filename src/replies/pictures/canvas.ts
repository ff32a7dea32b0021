import { createRequire } from 'node:module';
import { type Canvas, createCanvas, GlobalFonts, type SKRSContext2D } from '@napi-rs/canvas';
import { MARGIN, WIDTH } from './layout.ts';
import type { Paint } from './picture.ts';

export const TEXT_SIZE = 24;
export const FONT = 'Greedybot Sans';

/**
 * Colours are named for what they mean, so that each means the same in every picture. The bright ones are from Okabe
 * and Ito's palette, which stays distinct under the common kinds of colour blindness.
 */
export const COLOURS = {
  greedy: '#0072B2',
  beatsGreedy: '#E69F00',
  otherPayments: '#9097A1',
  gap: '#55595F',
  apery: '#F0E442',
  plain: '#E4E6EA',
  criticalRange: '#FBF3D5',
  asked: '#A8E0C8',
  ink: '#1B1B1F',
  paper: '#FFFFFF',
} as const;

export const inkOn = (paint: Paint): string => (paint === 'greedy' || paint === 'gap' ? COLOURS.paper : COLOURS.ink);

const { resolve } = createRequire(import.meta.url);
for (const file of ['DejaVuSans.ttf', 'DejaVuSans-Bold.ttf'])
  GlobalFonts.registerFromPath(resolve(`dejavu-fonts-ttf/ttf/${file}`), FONT);

/** A canvas lives outside the heap, where the collector is slow to notice it, so every picture is drawn on this one. */
const canvas = createCanvas(WIDTH, 1);

/** Opaque, because a transparent picture vanishes on one of Discord's themes. */
export function blankCanvas(height: number): Canvas {
  canvas.height = height;
  const context = canvas.getContext('2d');
  context.reset();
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
  const { size = TEXT_SIZE, bold, colour = COLOURS.ink, centred, widest = WIDTH - 2 * MARGIN } = style;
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
