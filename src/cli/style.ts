import { Help } from 'commander';
import picocolors from 'picocolors';
import type { Style } from '../replies/text.ts';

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
