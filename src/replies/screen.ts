// How tall a reply is on a phone that is 390 pixels wide. The figures are those of the playground's style sheet, with
// DejaVu Sans, which is a wide font. The browser test holds the estimate against Chromium.

import { heightOf, WIDTH } from './pictures/layout.ts';
import { type Button, buttonRowsOf, descriptionOf, footerOf, present, type View } from './view.ts';

export const SCREEN_HEIGHT = 600;

/** The margins, who asked, the bot's name and the embed's padding. */
const FRAME = 89;
const ONLY_YOU_CAN_SEE_THIS = 23;
const [BUTTONS_WIDTH, TEXT_WIDTH, GAP, FILE] = [328, 296, 8, 50];
const BUTTON = { height: 31.25, padding: 28 };
const CODE_BLOCK = { padding: 20, line: 15.5, columns: 39 };
const [TITLE_SIZE, TEXT_SIZE, FOOTER_SIZE, LINE_SPACING] = [16, 14, 12, 1.375];

/** The widths of characters, as shares of the font's size. Any other character may be an emoji. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ .,:;'·ijlI|]/, 0.32],
  [/[ftr()\-/![\]₀-₉⁰-ⁿ¹²³]/, 0.42],
  [/[csz?]/, 0.54],
  [/[\dabd-hknopquvxyé{}$£€¢]/, 0.64],
  [/[A-LN-VX-Z]/, 0.76],
  [/[w×+=−≡≥≈^#]/, 0.84],
  [/[ -~…]/, 1],
];
const [EMOJI, BOLD, CODE] = [1.3, 1.14, 0.52];

const widthOf = (character: string): number => WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? EMOJI;

/** The width of each word of a line of markdown, with the space after it. */
function wordWidths(line: string, startsBold: boolean): number[] {
  const words = [0];
  let [isBold, isCode] = [startsBold, false];
  for (const [piece] of line.matchAll(/\*\*|./gu)) {
    if (piece === '`') isCode = !isCode;
    if (piece === '**' && !isCode) isBold = !isBold;
    else words[words.length - 1] += isCode ? CODE * piece.length : widthOf(piece) * (isBold ? BOLD : 1);
    if (piece === ' ') words.push(0);
  }
  return words;
}

/**
 * How many lines these widths fill. One that is wider than a line starts its own, and breaks where it must. Each such
 * break may leave some room unused.
 */
function linesFilled(widths: readonly number[], room: number, unused = 0): number {
  let [lines, used] = [1, 0];
  for (const width of widths) {
    if (used > 0 && used + width > room) [lines, used] = [lines + 1, 0];
    for (used += width; used > room; used -= room - unused) lines++;
  }
  return lines;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

function textHeight(text: string, size: number = TEXT_SIZE, isBold = false): number {
  // The space after a line's last word may hang over its edge.
  const room = TEXT_WIDTH / size + widthOf(' ');
  // A long number breaks between two digits, and has no space there.
  const unused = widthOf(' ') + widthOf('0');
  const prose = (line: string): number => size * LINE_SPACING * linesFilled(wordWidths(line, isBold), room, unused);
  const code = (line: string): number => CODE_BLOCK.line * linesFilled([line.length], CODE_BLOCK.columns);
  const heights = text.split(/\n?```\n?/).map((part, i) => {
    const lines = part ? part.split('\n') : [];
    return i % 2 === 0 ? sum(lines.map(prose)) : CODE_BLOCK.padding + sum(lines.map(code));
  });
  return sum(heights);
}

function rowHeight(row: readonly Button[]): number {
  const widths = row.map(({ label }) => TEXT_SIZE * sum([...label].map(widthOf)) + BUTTON.padding + GAP);
  return (BUTTON.height + GAP) * linesFilled(widths, BUTTONS_WIDTH + GAP);
}

export function heightOnPhone(view: View, isPrivate: boolean): number {
  const { title, illustration, fields, files } = view;
  const blocks = [
    textHeight(title, TITLE_SIZE, true),
    textHeight(descriptionOf(view)),
    ...present(fields).map(({ name, value }) => textHeight(name, TEXT_SIZE, true) + textHeight(value)),
    illustration ? (heightOf(illustration.picture) * TEXT_WIDTH) / WIDTH : 0,
    textHeight(footerOf(view), FOOTER_SIZE),
  ].filter(Boolean);
  const embed = sum(blocks) + GAP * (blocks.length - 1);
  const frame = FRAME + (isPrivate ? ONLY_YOU_CAN_SEE_THIS : 0);
  return frame + FILE * present(files).length + embed + sum(buttonRowsOf(view).map(rowHeight));
}
