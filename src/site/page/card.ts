// A view as HTML. Its text goes through lit's bindings, and so stays text.

import { keyed } from 'lit/directives/keyed.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { footerOf, present, type Table, type View } from '../../replies/view.ts';

/** A view has only code blocks, code spans, bold and line breaks. A short set is kept on one line. */
export function markdown(text: string): unknown[] {
  return text.split(/(\n?```\n[^`]*\n```\n?|`[^`]+`|\*\*.+?\*\*|\{[\d, ]{1,20}\}|\n)/).map((piece, i) => {
    if (i % 2 === 0) return piece;
    if (piece === '\n') return html`<br />`;
    if (piece[0] === '{') return html`<span class="set">${piece}</span>`;
    if (piece.includes('```\n')) return html`<pre tabindex="0">${piece.trim().slice(4, -4)}</pre>`;
    return piece[0] === '`'
      ? html`<code>${piece.slice(1, -1)}</code>`
      : html`<strong>${markdown(piece.slice(2, -2))}</strong>`;
  });
}

/** The card marks the tone itself, so it leaves out the emoji with which a title starts in chat. */
export const titleOf = ({ title }: View): string => title.replace(/^\p{Extended_Pictographic}\uFE0F? /u, '');

/** On a narrow screen each row is a block, in which a cell repeats its heading. */
function table({ headings, rows }: Table): TemplateResult {
  const row = ([name, ...cells]: readonly string[]): TemplateResult =>
    html`<tr><th scope="row">${name}</th>${cells.map((cell, i) => html`<td data-heading=${headings[i + 1]}>${cell}</td>`)}</tr>`;
  return html`<table>
    <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${rows.map(row)}</tbody>
  </table>`;
}

interface Extras {
  /** The pictures, and whatever acts on them. */
  readonly figure?: readonly unknown[];
  /** The buttons that turn the pages of a list. */
  readonly pager?: TemplateResult;
}

export function card(view: View, { figure = [], pager }: Extras = {}): TemplateResult {
  const paragraphs = present(view.paragraphs);
  const [list] = pager ? paragraphs.splice(0, 1) : [];
  const fields = (isInline: boolean): TemplateResult[] =>
    present(view.fields)
      .filter(({ inline = false }) => inline === isInline)
      .map(({ name, value }) => html`<div><h4>${markdown(name)}</h4>${markdown(value)}</div>`);
  const [figures, details] = [fields(true), fields(false)];
  const footer = footerOf(view);
  // Every page of a list has the same height, so that its buttons stay under the finger. The key starts it at the top.
  return html`<article class="card ${view.tone}">
    <div class="gist">
      ${view.lead ? html`<p class="lead">${markdown(view.lead)}</p>` : nothing}
      <h3><span>${markdown(titleOf(view))}</span></h3>
      ${pager ? html`${keyed(list, html`<div class="list" tabindex="0">${markdown(list)}</div>`)}${pager}` : nothing}
      ${paragraphs.length > 0 ? html`<div class="paragraphs">${paragraphs.map((one) => html`<div>${markdown(one)}</div>`)}</div>` : nothing}
      ${figures.length > 0 ? html`<div class="figures">${figures}</div>` : nothing}
      ${view.table ? table(view.table) : nothing}
    </div>
    ${figure.length > 0 ? html`<div class="figure">${figure}</div>` : nothing}
    ${details.length > 0 || footer ? html`<div class="details">${details}${footer ? html`<small>${footer}</small>` : nothing}</div>` : nothing}
  </article>`;
}
