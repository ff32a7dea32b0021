import { footerOf, present, type View } from './view.ts';

/** How the parts of a text are marked, and how a line is broken to fit. */
export interface Style {
  title(text: string, tone: View['tone']): string;
  bold(text: string): string;
  code(text: string): string;
  footer(text: string): string;
  wrap(line: string, indent: number): string;
}

const asItIs = (text: string): string => text;
const PLAIN_TEXT: Style = { title: asItIs, bold: asItIs, code: asItIs, footer: asItIs, wrap: asItIs };

function styledLine(line: string, style: Style, indent: number): string {
  const styled = line.replace(/`([^`]*)`|\*\*(.+?)\*\*/g, (_, code?: string, bold?: string) =>
    bold ? style.bold(bold) : style.code(code ?? ''),
  );
  // A line that ends in code has something to copy, which a break would spoil.
  return line.endsWith('`') ? styled : style.wrap(styled, indent);
}

/** Replaces the markdown of a view's text by a style. A code block stays as it is. */
export function styledText(text: string, style: Style = PLAIN_TEXT, indent = 0): string {
  const styledLines = (prose: string): string => prose.replace(/.+/g, (line) => styledLine(line, style, indent));
  return text
    .split(/```\n|\n```/)
    .map((part, i) => (i % 2 === 1 ? part : styledLines(part)))
    .join('')
    .replace(/^/gm, ' '.repeat(indent));
}

/** A view as text, for the terminal and for the file that holds a long answer. */
export function toText(view: View, style: Style = PLAIN_TEXT): string {
  const fields = present(view.fields).map(({ name, value, inline }) =>
    inline && !value.includes('\n')
      ? styledText(`**${name}:** ${value}`, style)
      : `\n${style.bold(name)}\n${styledText(value, style, 2)}\n`,
  );
  const footer = footerOf(view);
  const blocks = [
    ...(view.lead ? [styledText(view.lead, style)] : []),
    style.title(style.wrap(view.title, 0), view.tone),
    styledText(present(view.paragraphs).join('\n'), style),
    '',
    ...fields,
    '',
    footer && style.footer(style.wrap(footer, 0)),
  ];
  const text = blocks.join('\n').replace(/\n{3,}/g, '\n\n');
  return `${text.trimEnd()}\n`;
}
