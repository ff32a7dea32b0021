import { footerOf, present, type View } from './view.ts';

export const withoutMarkdown = (text: string): string =>
  text.replace(/```\n?|\n```/g, '').replace(/`([^`]*)`|\*\*/g, (_, code: string | undefined) => code ?? '');

/** A view as plain text, for the terminal and for the file that holds a long answer. */
export function toText(view: View): string {
  const fields = present(view.fields).map(({ name, value, inline }) => {
    const text = withoutMarkdown(value);
    return inline && !text.includes('\n') ? `${name}: ${text}` : `\n${name}\n${text.replace(/^/gm, '  ')}\n`;
  });
  const blocks = [
    view.title,
    present(view.paragraphs).map(withoutMarkdown).join('\n'),
    '',
    ...fields,
    '',
    footerOf(view),
  ];
  return `${blocks
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trimEnd()}\n`;
}
