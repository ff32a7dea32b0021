// Fits a view to the room that it has, by rendering it with less and less detail.

import { lazy } from '../engine/budget.ts';
import { t } from '../language/translate.ts';
import { coinName, Detail, Format, SHORT_DIGITS, withLongNumbersOnce } from './format.ts';
import { heightOf } from './pictures/layout.ts';
import { toText } from './text.ts';
import { type Button, buttonRowsOf, descriptionOf, footerOf, present, type TextFile, type View } from './view.ts';

export type Render = (detail: Detail) => View;

export const ANSWER_FILE = 'answer.txt';
/** Discord's limits on a message's text and its embed. Some of each are kept for a note that is added later. */
const ROOM = {
  lead: 1800,
  title: 256,
  description: 4096,
  fieldName: 256,
  fieldValue: 1024,
  footer: 2048,
  total: 5800,
} as const;

/** The longest number and list to write out, and what to do without. */
interface Level {
  readonly digits: number;
  readonly items: number;
  readonly noPicture?: boolean;
  readonly noLongCoins?: boolean;
  readonly hasTables?: boolean;
}

export const DETAIL_ITEMS = 40;

// Each list goes from the most detail to the least.
const DETAILS: readonly Level[] = [
  { digits: 120, items: DETAIL_ITEMS },
  { digits: 60, items: 20 },
  { digits: 24, items: 12 },
  { digits: SHORT_DIGITS, items: 6 },
  { digits: SHORT_DIGITS, items: 3 },
];
const SCREENS: readonly Level[] = [
  { digits: 80, items: 16 },
  { digits: 80, items: 8 },
  { digits: 80, items: 10, noPicture: true, noLongCoins: true },
  { digits: SHORT_DIGITS, items: 6, noPicture: true, noLongCoins: true },
  { digits: SHORT_DIGITS, items: 3, noPicture: true, noLongCoins: true },
];

/** Says what the names of long coins stand for. */
function withLegend(view: View, detail: Detail, { noLongCoins }: Level): View {
  if (detail.named.size === 0) return view;
  if (noLongCoins)
    return { ...view, footer: [...present(view.footer), t`s₁, s₂, … are the coins, from the smallest.`] };
  const named = [...detail.named].sort(([a], [b]) => a - b);
  const lines = new Format(detail).some(named, ([index, value]) => `${coinName(index)} = ${value}`);
  return { ...view, fields: [...present(view.fields), { name: t`The long coins`, value: lines.join('\n') }] };
}

/** A view at one level. A first reply may cut its lists and still count as whole, because Details has them. */
export function abridged(render: Render, level: Level = DETAILS[1], isBrief = false): { view: View; isWhole: boolean } {
  const detail = new Detail(level.items, isBrief, level.hasTables);
  const { view, isWhole } = withLongNumbersOnce(withLegend(render(detail), detail, level), level.digits);
  return {
    view: level.noPicture ? { ...view, illustration: null } : view,
    isWhole: isWhole && (isBrief || !detail.shortened),
  };
}

const answerFile = (whole: View, postscript: string): TextFile => ({
  name: ANSWER_FILE,
  text: toText(whole) + postscript,
});

/** The view at each level in turn. The whole answer is attached if it is not shown, or if there is a postscript. */
function* attempts(render: Render, levels: readonly Level[], isBrief: boolean, postscript = ''): Generator<View> {
  const file = lazy(() => answerFile(render(new Detail()), postscript));
  for (const level of levels) {
    const { view, isWhole } = abridged(render, level, isBrief);
    const caption = isWhole || isBrief ? undefined : t`${ANSWER_FILE} has the whole answer.`;
    yield isWhole && !postscript ? view : { ...view, files: [...present(view.files), { ...file(), caption }] };
  }
}

function fitsEmbed(view: View): boolean {
  const texts: (readonly [string, number])[] = [
    [view.title, ROOM.title],
    [descriptionOf(view), ROOM.description],
    [footerOf(view), ROOM.footer],
    ...present(view.fields).flatMap(({ name, value }) => [
      [name, ROOM.fieldName] as const,
      [value, ROOM.fieldValue] as const,
    ]),
  ];
  return (
    (view.lead ?? '').length <= ROOM.lead &&
    texts.every(([text, room]) => text.length <= room) &&
    texts.reduce((sum, [text]) => sum + text.length, 0) <= ROOM.total
  );
}

/** As much of the whole answer as an embed can hold. */
export function fitDetails(render: Render, postscript = ''): View {
  for (const view of attempts(render, DETAILS, false, postscript)) if (fitsEmbed(view)) return view;
  const whole = render(new Detail());
  const { tone, buttons, controls } = whole;
  const files = [...present(whole.files), answerFile(whole, postscript)];
  return { tone, title: t`The answer is too long to show here`, files, buttons, controls };
}

/** The web page has no limit on room, but a longer list or number is easier to use as a file. */
export function fitWebPage(render: Render): View {
  const [view] = attempts(render, [{ ...DETAILS[0], hasTables: true }], false);
  return view;
}

/** A first reply is about one screen of a phone. The browser test measures what this budget comes to. */
export const SCREEN_LINES = 27.1;

/** For each kind of text, how many characters fill a line, and how high that is in ordinary lines. */
export const LINE = {
  title: { columns: 28, height: 1.15 },
  text: { columns: 37, height: 1 },
  table: { columns: 39, height: 0.8 },
  footer: { columns: 44, height: 0.85 },
  buttons: { columns: 40, height: 2 },
} as const;
const GAP_LINES = 0.4;
const FILE_LINES = 2.6;
/** A line is as high as this many of a picture's pixels. */
const PIXELS_PER_LINE = 52;

/** The height of a text that breaks between words where it can. */
function wrapped(text: string, kind: keyof typeof LINE): number {
  const { columns, height } = LINE[kind];
  const line = new RegExp(`.{1,${columns}}(?: |$)|.{${columns}}`, 'gm');
  return height * (text.replaceAll('**', '').match(line)?.length ?? 0);
}

export function heightInLines(view: View): number {
  const parts = present([
    wrapped(view.lead ?? '', 'text'),
    wrapped(view.title, 'title'),
    wrapped(descriptionOf(view), 'text'),
    ...present(view.fields).map(({ name, value }) => {
      const [prose, table = ''] = `${name}\n${value}`.split('```');
      return wrapped(prose, 'text') + wrapped(table, 'table') + (table ? 1 : 0);
    }),
    wrapped(footerOf(view), 'footer'),
    view.illustration && heightOf(view.illustration.picture) / PIXELS_PER_LINE,
  ]);
  // A button is like one word, with some room around its label.
  const buttons = buttonRowsOf(view).map((row) => row.map(({ label }) => '#'.repeat(label.length + 3)).join(' '));
  const embed = parts.reduce((sum, part) => sum + part + GAP_LINES, 0);
  return embed + wrapped(buttons.join('\n'), 'buttons') + FILE_LINES * present(view.files).length;
}

/** A view has its most important parts first, so the last one is the one to leave to Details. */
function withoutLastPart(view: View): View | null {
  const fields = present(view.fields);
  const paragraphs = present(view.paragraphs);
  if (fields.length > 0) return { ...view, fields: fields.slice(0, -1) };
  return paragraphs.length > 1 ? { ...view, paragraphs: paragraphs.slice(0, -1) } : null;
}

/** A first reply, which is one screen of a phone. */
export function fitScreen(render: Render, postscript = ''): View {
  const fitsScreen = (view: View): boolean => fitsEmbed(view) && heightInLines(view) <= SCREEN_LINES;
  let least: View | null = null;
  for (const view of attempts(render, SCREENS, true, postscript)) {
    if (fitsScreen(view)) return view;
    least = view;
  }
  while (least && !fitsScreen(least)) {
    const shorter = withoutLastPart(least);
    if (!shorter && fitsEmbed(least)) break;
    least = shorter;
  }
  return least ?? fitDetails(render, postscript);
}

/** An answer in chat has two pages: its first screen, and all of it. */
export type Page = 'first' | 'details';

const contentOf = (view: View): string => [toText(view), view.illustration?.name, present(view.buttons).length].join();

/** The button goes first among the controls. A view without controls has it among its buttons, which saves a row. */
function withButton(view: View, button: Button): View {
  const row = present(view.controls).length > 0 ? 'controls' : 'buttons';
  return { ...view, [row]: [button, ...present(view[row])] };
}

/** One page, with a button that leads to the other. There is none if the first screen shows everything. */
export function pageView(
  page: Page,
  render: Render,
  buttonTo: (page: Page, label: string) => Button,
  postscript = '',
): View {
  const turn: Button =
    page === 'first' ? { ...buttonTo('details', t`Details`), style: 'primary' } : buttonTo('first', t`Back`);
  const withTurn: Render = (detail) => withButton(render(detail), turn);
  if (page === 'details') return fitDetails(withTurn, postscript);
  // Fitting is costly, so a first screen without the button is tried only if the brief view leaves nothing out.
  const [brief, whole] = [true, false].map((isBrief) => contentOf(render(new Detail(DETAIL_ITEMS, isBrief))));
  const alone = brief === whole && fitScreen(render, postscript);
  return alone && contentOf(alone) === whole ? alone : fitScreen(withTurn, postscript);
}
