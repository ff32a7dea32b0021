import { parse } from 'discord-markdown-parser';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { Embed } from '../replies/view.ts';

/** The roles that a text may mention. */
export type Roles = readonly { readonly id: string; readonly name: string }[];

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
  return new Intl.RelativeTimeFormat('en').format(Math.round(left / size), unit);
}

const fullTime = (seconds: number): string =>
  new Date(1000 * seconds).toLocaleString([], { dateStyle: 'full', timeStyle: 'short' });

function show({ type, content, id, name, fullName, timestamp, format }: Piece, roles: Roles): unknown {
  const inner = Array.isArray(content) ? content.map((piece) => show(piece, roles)) : content;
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
      return html`<span class="mention">@${roles.find((role) => role.id === id)?.name ?? id}</span>`;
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
export const markdown = (text: string, roles: Roles = []): unknown[] =>
  (parse(text) as Piece[]).map((piece) => show(piece, roles));

/** Set as a property, because the content security policy forbids the attribute. */
const colourBar = ({ color = 0 }: Embed): TemplateResult =>
  html`<div class="bar" .style=${`background: #${color.toString(16).padStart(6, '0')}`}></div>`;

/** An answer, as the playground and the web page both show it. */
export function card(embed: Embed, picture: unknown = nothing, roles: Roles = []): TemplateResult {
  const { title = '', url, description, footer } = embed;
  const fields = embed.fields?.map(
    ({ name, value, inline }) =>
      html`<div class=${inline ? 'field inline' : 'field'}><h4>${markdown(name)}</h4>${markdown(value, roles)}</div>`,
  );
  return html`<section class="embed">
    ${colourBar(embed)}
    <div class="inside">
      <h3>${url ? html`<a href=${url} target="_blank">${markdown(title)}</a>` : markdown(title)}</h3>
      ${description ? html`<div>${markdown(description, roles)}</div>` : nothing}
      ${fields?.length ? html`<div class="fields">${fields}</div>` : nothing}
      ${picture}
      ${footer ? html`<small>${footer.text}</small>` : nothing}
    </div>
  </section>`;
}
