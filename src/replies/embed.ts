import { descriptionOf, type Field, footerOf, present, type View } from './view.ts';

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
