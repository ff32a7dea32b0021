import { once } from 'node:events';
import { extname } from 'node:path';
import { Help } from 'commander';
import picocolors from 'picocolors';
import { badInput, InputError, LimitError } from '../engine/errors.ts';
import { PLAIN, type Unit } from '../input/money/amounts.ts';
import { type CoinSet, printGenerators } from '../input/readers/set.ts';
import { toJson } from '../json.ts';
import { t } from '../language/translate.ts';
import { unusedSentence } from '../questions/reading.ts';
import type { RowFormat, Summary } from '../questions/rows.ts';
import type { PictureFormat } from '../replies/pictures/draw.ts';
import { type Style, styledText, toText } from '../replies/text.ts';
import type { View } from '../replies/view.ts';
import { save } from './files.ts';

/** Longer lines are hard to read, however wide the window. */
const LONGEST_LINE = 100;

/** Colour and wrapping for a terminal. What goes to a pipe or a file has neither, unless the environment asks. */
export function styleFor({ isTTY, columns }: NodeJS.WriteStream): Style {
  const { NO_COLOR, FORCE_COLOR, TERM, COLUMNS } = process.env;
  const wantsColour = FORCE_COLOR ? FORCE_COLOR !== '0' : isTTY && TERM !== 'dumb';
  // Left to itself, picocolors would also colour a pipe on Windows and under CI.
  const { bold, dim, cyan, green, red, yellow } = picocolors.createColors(Boolean(wantsColour) && !NO_COLOR);
  const tones = { yes: green, no: red, unknown: yellow, plain: String };
  const width = Number(COLUMNS) || (isTTY ? Math.min(columns || 80, LONGEST_LINE) : 0);
  const help = Object.assign(new Help(), { minWidthToWrap: 1 });
  return {
    title: (text, tone) => bold(tones[tone](text)),
    bold,
    code: cyan,
    footer: dim,
    wrap: (line, indent) => help.boxWrap(line, width - indent),
  };
}

export const EXIT = { failure: 1, badInput: 2, limit: 3, interrupted: 130 } as const;

/** Ctrl-C has stopped a scan. */
export class Interrupted extends Error {}

export function exitCodeFor(error: unknown): number {
  if (error instanceof Interrupted) return EXIT.interrupted;
  return error instanceof InputError ? EXIT.badInput : error instanceof LimitError ? EXIT.limit : EXIT.failure;
}

/** Waits for a slow reader, so that results never pile up in memory. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

export function warn(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** The library's result. Where the input had decimals or a unit, `unit` says what its integers count. */
export function jsonInUnit(result: object, unit: Unit): string {
  return toJson(unit.places > 0 || unit.main ? { ...result, unit } : result);
}

/** The flags that every question has in a terminal. */
export interface Output {
  readonly json?: boolean;
  readonly chart?: string;
}

const CHART_FORMATS: Readonly<Record<string, PictureFormat>> = {
  '.jpg': 'jpeg',
  '.jpeg': 'jpeg',
  '.webp': 'webp',
  '.svg': 'svg',
  '.pdf': 'pdf',
};

/** A name that promises another kind of picture is refused, before any work is done. */
export function chartFormat(path: string): PictureFormat {
  const extension = extname(path).toLowerCase();
  if (/^\.(?:svgz|e?ps|gif|bmp|tiff?|avif|html?|tex)$/.test(extension))
    throw badInput`chart-format: A chart cannot be written as ${extension}. End its name in .png, .svg, .pdf, .jpg or .webp.`;
  return CHART_FORMATS[extension] ?? 'png';
}

async function saveChart({ illustration }: View, path: string): Promise<void> {
  if (!illustration) return warn(t`No picture was written to ${path}: this answer is too large or too small to draw.`);
  // The canvas is a native module that takes a while to load.
  const { drawPicture } = await import('../replies/pictures/draw.ts');
  await save(path, drawPicture(illustration.picture, chartFormat(path)));
}

/** JSON and CSV have no place for what the asker should know about how the set was read, so that goes to standard error. */
function warnOfReading(set: CoinSet): void {
  if (set.unused) warn(t`Warning: read as {${printGenerators(set)}}. ${styledText(unusedSentence(set.unused))}`);
  for (const note of set.notes ?? []) warn(t`Warning: ${note}`);
}

export async function printSummary(summary: Summary, format: RowFormat, chart?: string): Promise<void> {
  const { view, json, csv, set, isAside } = summary;
  const texts = {
    text: () => toText(view(), styleFor(process.stdout)),
    json: () => json?.map((result) => `${jsonInUnit(result, set?.unit ?? PLAIN)}\n`).join(''),
    csv: () => csv,
  };
  const text = isAside ? undefined : texts[format]();
  if (set && text !== undefined && format !== 'text') warnOfReading(set);
  if (text === undefined) warn(toText(view(), styleFor(process.stderr)).trimEnd());
  else await print(text);
  if (chart) await saveChart(view(), chart);
}
