import { html, nothing, render, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { card } from '../../html/card.ts';
import { markdown } from '../../html/markdown.ts';
import { followTheme, themeButton } from '../../html/theme.ts';
import type { Embed } from '../../replies/view.ts';
import { type Attachment, type Button, EPHEMERAL, LOADING, type Message, ROLES } from '../discord/types.ts';
import { composer } from './composer.ts';
import { modalForm } from './form.ts';
import { act, becomeMember, changes, join, PAGE_OF_MESSAGES, state, update } from './state.ts';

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

function messageOf(message: Message): TemplateResult {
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

function header(): TemplateResult {
  return html`<header>
    <h1># playground</h1>
    <select aria-label="Play as" @change=${(event: Event) => becomeMember((event.target as HTMLSelectElement).value)}>
      ${state.members.map(({ username }) => html`<option .selected=${username === state.member}>${username}</option>`)}
    </select>
    ${themeButton(draw)}
  </header>`;
}

const countsDown = ({ content, embeds }: Message): boolean => `${content} ${embeds[0]?.description}`.includes('<t:');

function channel(): TemplateResult {
  const { messages, shown } = state;
  const earlier = html`<button class="chip earlier" @click=${() => update({ shown: shown + PAGE_OF_MESSAGES })}>Show earlier messages</button>`;
  // A message is drawn again only when it changes, or each second if it counts down.
  const drawn = (message: Message): unknown =>
    guard([message, countsDown(message) && Date.now() >> 10], () => messageOf(message));
  return html`<main tabindex="0" aria-label="Messages" @pointerdown=${() => update({ suggestions: [], highlighted: -1 })}>
    <div role="log">
      <div class="welcome">
        <h2>Does paying greedily always use the fewest coins?</h2>
        <p>This is the real bot, on a stand-in for Discord that runs on your machine. Click an example below, or type <code>/</code>.</p>
      </div>
      ${messages.size > shown ? earlier : nothing}
      ${repeat([...messages.values()].slice(-shown), ({ id }) => id, drawn)}
    </div>
  </main>`;
}

function draw(): void {
  render([header(), channel(), composer(), modalForm()], document.body);
}

followTheme(draw);
// Chromium keeps the empty box of an emoji that it drew before the font arrived.
await Promise.allSettled([...document.fonts].map((font) => font.load()));
changes.addEventListener('change', draw);
// A round's deadline counts down.
setInterval(() => document.querySelector('time') && draw(), 1000);
await join();
