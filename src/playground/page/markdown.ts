import { parse } from 'discord-markdown-parser';
import { html } from 'lit';
import { state } from './state.ts';

interface Piece {
  readonly type: string;
  readonly content?: string | Piece[];
  readonly id?: string;
  readonly name?: string;
  readonly timestamp?: string;
}

function relativeTime(seconds: number): string {
  const left = Math.round(seconds - Date.now() / 1000);
  const [size, unit] =
    Math.abs(left) >= 5400
      ? ([3600, 'hour'] as const)
      : Math.abs(left) >= 90
        ? ([60, 'minute'] as const)
        : ([1, 'second'] as const);
  return new Intl.RelativeTimeFormat('en').format(Math.round(left / size), unit);
}

function show({ type, content, id, name, timestamp }: Piece): unknown {
  const inner = Array.isArray(content) ? content.map(show) : content;
  switch (type) {
    case 'strong':
      return html`<strong>${inner}</strong>`;
    case 'em':
      return html`<em>${inner}</em>`;
    case 'underline':
      return html`<u>${inner}</u>`;
    case 'strikethrough':
      return html`<s>${inner}</s>`;
    case 'inlineCode':
      return html`<code>${inner}</code>`;
    case 'codeBlock':
      return html`<pre>${inner}</pre>`;
    case 'br':
    case 'newline':
      return html`<br />`;
    case 'user':
      return html`<span class="mention">@${state.members.find((member) => member.id === id)?.username ?? id}</span>`;
    case 'timestamp':
      return html`<time>${relativeTime(Number(timestamp))}</time>`;
    case 'everyone':
    case 'here':
      return `@${type}`;
    default:
      return inner ?? name ?? id;
  }
}

/** Text goes into the page through lit's bindings, so it can never become markup. */
export const markdown = (text: string): unknown[] => (parse(text) as Piece[]).map(show);
