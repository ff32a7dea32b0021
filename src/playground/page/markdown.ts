// Discord's markdown, as its client shows it.

import { parse } from 'discord-markdown-parser';
import { html } from 'lit/html.js';
import { ROLES } from '../discord/types.ts';

interface Piece {
  readonly type: string;
  readonly content?: string | Piece[];
  readonly id?: string;
  readonly name?: string;
  readonly fullName?: string;
  readonly timestamp?: string;
  readonly format?: string;
}

function relativeTime(seconds: number): string {
  const left = Math.round(seconds - Date.now() / 1000);
  const [size, unit] =
    Math.abs(left) >= 5400
      ? ([3600, 'hour'] as const)
      : Math.abs(left) >= 90
        ? ([60, 'minute'] as const)
        : ([1, 'second'] as const);
  return new Intl.RelativeTimeFormat([]).format(Math.round(left / size), unit);
}

const fullTime = (seconds: number): string =>
  new Date(1000 * seconds).toLocaleString([], { dateStyle: 'full', timeStyle: 'short' });

function show({ type, content, id, name, fullName, timestamp, format }: Piece): unknown {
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
      return html`<pre tabindex="0">${inner}</pre>`;
    case 'br':
    case 'newline':
      return html`<br />`;
    case 'role':
      return html`<span class="mention">@${ROLES.find((role) => role.id === id)?.name ?? id}</span>`;
    case 'slashCommand':
      return html`<button class="mention" @click=${() => dispatchEvent(new CustomEvent('command', { detail: fullName }))}>/${fullName}</button>`;
    case 'channel':
      return html`<span class="mention">#playground</span>`;
    case 'timestamp':
      return html`<time>${(format === 'R' ? relativeTime : fullTime)(Number(timestamp))}</time>`;
    case 'everyone':
    case 'here':
      return `@${type}`;
    default:
      return inner ?? name ?? id;
  }
}

/** Text goes into the page through lit's bindings, so it can never become markup. */
export const markdown = (text: string): unknown[] => (parse(text) as Piece[]).map(show);
