import type { Paint } from './picture.ts';

/** About twice the width of a phone's embed, so that text stays sharp there. */
export const WIDTH = 800;
export const MARGIN = 24;
export const TEXT_SIZE = 24;
export const FONT = 'Greedybot Sans';
/** Only Node has `FONT`, so a browser takes one of the others. */
export const FONTS = `"${FONT}", "DejaVu Sans", sans-serif`;

/**
 * Colours are named for what they mean, so that each means the same in every picture. The bright ones are from Okabe
 * and Ito's palette, which stays distinct under the common kinds of colour blindness.
 */
const LIGHT = {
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
};

const DARK: typeof LIGHT = {
  ...LIGHT,
  greedy: '#56B4E9',
  gap: '#B4BAC3',
  plain: '#363C46',
  criticalRange: '#474026',
  asked: '#24523F',
  ink: '#ECE9E2',
  paper: '#1E232B',
};

export type Theme = 'light' | 'dark';

/** The colours of the picture that is being drawn. */
export const COLOURS: Readonly<typeof LIGHT> = { ...LIGHT };

export function useTheme(theme: Theme): void {
  Object.assign(COLOURS, theme === 'dark' ? DARK : LIGHT);
}

export function inkOn(paint: Paint): string {
  if (paint === 'greedy' || paint === 'gap') return COLOURS.paper;
  // The other bright colours are the same in both themes.
  return paint === 'plain' || paint === 'paper' ? COLOURS.ink : LIGHT.ink;
}

/** What the pictures need of a 2D context. Those of Node's canvas and of a browser's both have it. */
export interface Context {
  fillStyle: unknown;
  strokeStyle: unknown;
  lineWidth: number;
  font: string;
  textAlign: string;
  textBaseline: string;
  beginPath(): void;
  arc(x: number, y: number, radius: number, from: number, to: number): void;
  fill(): void;
  stroke(): void;
  scale(x: number, y: number): void;
  translate(x: number, y: number): void;
  setLineDash(dashes: number[]): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  fillText(text: string, x: number, y: number): void;
  measureText(text: string): { width: number };
}

export interface Canvas {
  getContext(kind: '2d'): Context | null;
}

/** Pictures are opaque, because a transparent one vanishes on one of the themes. */
export function fillPaper(context: Context, height: number): void {
  context.fillStyle = COLOURS.paper;
  context.fillRect(0, 0, WIDTH, height);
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
export function write(context: Context, text: string, x: number, y: number, style: TextStyle = {}): number {
  const { size = TEXT_SIZE, bold, colour = COLOURS.ink, centred, widest = WIDTH - 2 * MARGIN } = style;
  const font = (pixels: number): string => `${bold ? 'bold ' : ''}${pixels}px ${FONTS}`;
  context.font = font(size);
  const { width } = context.measureText(text);
  if (width > widest) context.font = font(Math.floor((size * widest) / width));
  context.fillStyle = colour;
  context.textAlign = centred ? 'center' : 'left';
  context.textBaseline = 'middle';
  context.fillText(text, x, y);
  return Math.min(width, widest);
}
