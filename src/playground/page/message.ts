import { html, nothing, type TemplateResult } from 'lit';
import { card } from '../../html/card.ts';
import { markdown } from '../../html/markdown.ts';
import type { Embed } from '../../replies/view.ts';
import { type Attachment, type Button, EPHEMERAL, LOADING, type Message, ROLES } from '../discord/types.ts';
import { act } from './api.ts';
import { state } from './state.ts';

const isImageOf = (embed: Embed, { filename }: Attachment): boolean => embed.image?.url === `attachment://${filename}`;

/** The page's own server has the files too, and is the only one that a browser may be able to reach. */
const pathOf = ({ url }: Attachment): string => new URL(url).pathname;

function cardOf(embed: Embed, { attachments }: Message): TemplateResult {
  const image = attachments.find((attachment) => isImageOf(embed, attachment));
  const picture =
    image &&
    html`<a href=${pathOf(image)} target="_blank"><img loading="lazy" src=${pathOf(image)} alt=${image.description ?? ''} /></a>`;
  return card(embed, picture, ROLES);
}

function fileOf(file: Attachment): TemplateResult {
  const { filename, size } = file;
  return html`<a class="file" href=${pathOf(file)} download=${filename}>${filename} <small>${Math.ceil(size / 1024)} KB</small></a>`;
}

function buttonOf({ custom_id, label, style, disabled }: Button, { id }: Message): TemplateResult {
  return html`<button class="style-${style}" ?disabled=${disabled} @click=${() => act({ click: custom_id, message: id })}>${label}</button>`;
}

export function messageOf(message: Message): TemplateResult {
  const { id, author, flags, content, embeds, attachments, interaction_metadata: origin } = message;
  const menuEntry = (menu: string): TemplateResult =>
    html`<button class="chip" @click=${() => act({ menu, message: id })}>Apps › ${menu}</button>`;
  const rows = author.bot
    ? message.components.map((row) => row.components.map((button) => buttonOf(button, message)))
    : [state.menus.map(menuEntry)];
  return html`<article class=${flags & EPHEMERAL ? 'private' : ''}>
    ${origin?.name ? html`<div class="origin">${origin.user.username} used <span class="mention">${origin.name}</span></div>` : nothing}
    <div class="avatar" aria-hidden="true">${author.bot ? '¢' : author.username.replace(/[a-z ]/g, '')}</div>
    <div class="body">
      <h2>${author.username} ${author.bot ? html`<span class="app">APP</span>` : nothing}
        <small>${new Date(message.timestamp).toLocaleTimeString([], { timeStyle: 'short' })}</small></h2>
      ${flags & LOADING ? html`<em>${author.username} is thinking…</em>` : nothing}
      ${content ? html`<div>${markdown(content, ROLES)}</div>` : nothing}
      ${attachments.filter((file) => !embeds.some((embed) => isImageOf(embed, file))).map(fileOf)}
      ${embeds.map((embed) => cardOf(embed, message))}
      ${rows.map((buttons) => html`<div class="buttons">${buttons}</div>`)}
      ${flags & EPHEMERAL ? html`<small>Only you can see this</small>` : nothing}
    </div>
  </article>`;
}
