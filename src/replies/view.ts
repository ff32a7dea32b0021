import type { StopCause } from '../compute/protocol.ts';
import type { Options, Values } from '../input/options.ts';
import { msg, t } from '../language/translate.ts';
import type { Picture } from './pictures/picture.ts';

export interface Field {
  readonly name: string;
  readonly value: string;
  readonly inline?: boolean;
}

/** The first cell of each row names it. */
export interface Table {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Button {
  readonly id: string;
  readonly label: string;
  readonly style?: 'primary' | 'danger';
  readonly isDisabled?: boolean;
  /** The name of an attached file that its handler reads. Without that file, the button is left out. */
  readonly needsFile?: string;
}

/** A question by its name, with the values of its options. */
export interface Asked {
  readonly name: string;
  readonly values: Values<Options>;
}

/** A question that the asker may want to ask next. */
export interface Next {
  readonly label: string;
  readonly asked: Asked;
}

export interface Turn {
  readonly label: string;
  /** The place in the list, from 1 to `LAST_PLACE`, of the first entry to show. */
  readonly from: number;
}

/** A button's id has room for six digits. */
export const LAST_PLACE = 999_999;

export interface Illustration {
  readonly name: string;
  readonly alt: string;
  readonly picture: Picture;
}

export interface TextFile {
  readonly name: string;
  readonly text: string;
  /** A sentence about the file. It ends the footer, and goes if the file is left out. */
  readonly caption?: string;
}

/** A list in which `false` marks something that does not apply. */
export type Optional<T> = readonly (T | false | null | undefined)[];

/** A reply, before it becomes an embed or terminal text. It may use bold, code spans and code blocks. */
export interface View {
  readonly tone: 'yes' | 'no' | 'unknown' | 'plain';
  /** It stands above the title, and says how the question was read. */
  readonly lead?: string;
  readonly title: string;
  /** The address of the same question on the web page. */
  readonly link?: string;
  readonly paragraphs?: Optional<string>;
  /** Only for a `Detail` that has tables. It stands before the fields. */
  readonly table?: Table;
  readonly fields?: Optional<Field>;
  readonly footer?: Optional<string>;
  readonly illustration?: Illustration | null;
  readonly files?: Optional<TextFile>;
  readonly next?: Optional<Next>;
  /** They show another part of a list in the same message. The command must have an option `from`. */
  readonly turns?: Optional<Turn>;
  /** A question's view has none of its own. Chat makes them from `next` and `turns`. */
  readonly buttons?: Optional<Button>;
  /** Buttons that act on the reply itself. They get a row of their own. */
  readonly controls?: Optional<Button>;
}

export function present<T>(list: Optional<T> = []): T[] {
  return list.filter((entry): entry is T => Boolean(entry));
}

export const descriptionOf = (view: View): string => present(view.paragraphs).join('\n');

export function footerOf({ footer = [], files }: View): string {
  const parts = present([...footer, ...present(files).map(({ caption }) => caption)]);
  // Whole sentences need no dot between them.
  return parts.join(' · ').replaceAll('. · ', '. ');
}

/** Leaves out the named files, and the buttons that need them. */
export function withoutFiles(view: View, names: readonly string[]): View {
  const isKept = (name?: string): boolean => name === undefined || !names.includes(name);
  const usable = (buttons?: Optional<Button>): Button[] =>
    present(buttons).filter(({ needsFile }) => isKept(needsFile));
  const files = present(view.files).filter(({ name }) => isKept(name));
  return { ...view, files, buttons: usable(view.buttons), controls: usable(view.controls) };
}

const BUTTONS_IN_A_ROW = 5;
export const LONGEST_LABEL = 80;

/** Discord refuses a whole message for one label that is too long, so such a button is left out. */
export function rowsOf(offered: Optional<Button>): Button[][] {
  const buttons = present(offered).filter(({ label }) => label.length <= LONGEST_LABEL);
  return Array.from({ length: Math.ceil(buttons.length / BUTTONS_IN_A_ROW) }, (_, row) =>
    buttons.slice(BUTTONS_IN_A_ROW * row, BUTTONS_IN_A_ROW * (row + 1)),
  );
}

export const buttonRowsOf = ({ buttons = [], controls = [] }: View): Button[][] => [buttons, controls].flatMap(rowsOf);

export const codeBlock = (text: string): string => `\`\`\`\n${text}\n\`\`\``;

/** Right-aligned columns in a code block. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const lineOf = (row: readonly string[]): string => row.map((cell, i) => cell.padStart(widths[i])).join('  ');
  return codeBlock(rows.map((row) => lineOf(row).trimEnd()).join('\n'));
}

/** A card of text, in Discord's terms. */
export interface Embed {
  readonly color?: number;
  readonly title?: string;
  /** Where the title leads. */
  readonly url?: string;
  readonly description?: string;
  readonly fields?: Field[];
  readonly image?: { readonly url: string };
  readonly footer?: { readonly text: string };
}

const COLOURS: Record<View['tone'], number> = { yes: 0x009e73, no: 0xd55e00, unknown: 0xe69f00, plain: 0x0072b2 };

/** The text of a view, without its picture, files and buttons. */
export const embedOf = (view: View): Embed => ({
  color: COLOURS[view.tone],
  title: view.title,
  url: view.link,
  description: descriptionOf(view) || undefined,
  fields: present(view.fields),
  footer: footerOf(view) ? { text: footerOf(view) } : undefined,
});

export const STOP_REASONS: Record<StopCause, string> = {
  time: msg('Time ran out.'),
  memory: msg('The work needed more memory than this bot has for it.'),
  crash: msg('The computation crashed. Please ask again.'),
  shutdown: msg('The bot is restarting. Please ask again in a moment.'),
};

/** An interim answer must not pass for the final one. */
export function interimView(soFar: View): View {
  return { ...soFar, footer: [...present(soFar.footer), t`⏳ still working`] };
}

/** What is known about a question whose worker was stopped. */
export function stoppedView(reason: string, soFar?: View): View {
  if (!soFar) return { tone: 'unknown', title: t`⏳ No answer`, paragraphs: [t`${reason} The answer is not known.`] };
  return { ...soFar, paragraphs: [...present(soFar.paragraphs), t`**The work was stopped early.** ${reason}`] };
}
