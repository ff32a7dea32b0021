import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { Embed } from '../../replies/view.ts';

/** Set as a property, because the content security policy forbids the attribute. */
const colourBar = ({ color = 0 }: Embed): TemplateResult =>
  html`<div class="bar" .style=${`background: #${color.toString(16).padStart(6, '0')}`}></div>`;

/** An answer, as the playground and the web page both show it. */
export function card(embed: Embed, markdown: (text: string) => unknown, picture: unknown = nothing): TemplateResult {
  const { title = '', url, description, footer } = embed;
  const fields = embed.fields?.map(
    ({ name, value, inline }) =>
      html`<div class=${inline ? 'field inline' : 'field'}><h4>${markdown(name)}</h4>${markdown(value)}</div>`,
  );
  return html`<section class="embed">
    ${colourBar(embed)}
    <div class="inside">
      <h3>${url ? html`<a href=${url} target="_blank">${markdown(title)}</a>` : markdown(title)}</h3>
      ${description ? html`<div>${markdown(description)}</div>` : nothing}
      ${fields?.length ? html`<div class="fields">${fields}</div>` : nothing}
      ${picture}
      ${footer ? html`<small>${footer.text}</small>` : nothing}
    </div>
  </section>`;
}
