import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { html, nothing, render, type TemplateResult } from 'lit/html.js';
import { followTheme, themeButton } from '../../html/theme.ts';
import type { Embed } from '../../replies/view.ts';
import {
  type Attachment,
  type Button,
  EPHEMERAL,
  FIELD_TYPES,
  type FieldValue,
  LOADING,
  type Message,
  type Modal,
} from '../discord/types.ts';
import { composer } from './composer.ts';
import { markdown } from './markdown.ts';
import { act, becomeMember, changes, join, PAGE_OF_MESSAGES, state, update } from './state.ts';

function open(dialog?: Element): void {
  // The element is not in the page yet when lit hands it over.
  if (dialog) queueMicrotask(() => (dialog as HTMLDialogElement).showModal());
}

type Field = Modal['components'][number];

function valueIn(given: FormData, { type, custom_id }: Field['component']): FieldValue {
  const text = given.get(custom_id) as string | null;
  if (type === FIELD_TYPES.radioGroup) return { chosen: text };
  return type === FIELD_TYPES.checkbox ? text !== null : (text ?? '');
}

function field({ label, description, component }: Field): TemplateResult {
  const { type, custom_id: name, value = '', placeholder = '', max_length = 4000, required = true } = component;
  const hint = description ? html`<small>${description}</small>` : nothing;
  if (type === FIELD_TYPES.checkbox)
    return html`<label><span><input type="checkbox" name=${name} ?checked=${component.default} /> ${label}</span>${hint}</label>`;
  const buttons = component.options?.map(
    (one) =>
      html`<label><input type="radio" name=${name} value=${one.value} ?checked=${one.default} ?required=${required} /> ${one.label}</label>`,
  );
  if (buttons) return html`<fieldset><legend>${label}</legend>${hint}${buttons}</fieldset>`;
  // An input would drop the line breaks of its value.
  const box = value.includes('\n')
    ? html`<textarea name=${name} .value=${value} rows="5" maxlength=${max_length} ?required=${required}></textarea>`
    : html`<input name=${name} value=${value} placeholder=${placeholder} maxlength=${max_length} ?required=${required} autocomplete="off" />`;
  return html`<label>${label}${hint}${box}</label>`;
}

/** The form that the bot has asked for, if any. */
function modalForm(): TemplateResult | typeof nothing {
  if (!state.form) return nothing;
  const { modal, message } = state.form;
  const close = (): void => {
    update({ form: null });
    // A dialog that leaves the page takes the focus with it.
    document.querySelector<HTMLInputElement>('#line')?.focus();
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    const given = new FormData(event.target as HTMLFormElement);
    const fields = Object.fromEntries(
      modal.components.map(({ component }) => [component.custom_id, valueIn(given, component)]),
    );
    void act({ submit: modal.custom_id, message, fields });
    close();
  };
  return html`<dialog aria-label=${modal.title} ${ref(open)} @close=${close}>
    <form @submit=${submit}>
      <h3>${modal.title}</h3>
      ${modal.components.map(field)}
      <div class="buttons"><button type="button" @click=${close}>Cancel</button><button class="style-1">Submit</button></div>
    </form>
  </dialog>`;
}

const isImageOf = (embed: Embed, { filename }: Attachment): boolean => embed.image?.url === `attachment://${filename}`;

/** The page's own server has the files too, and is the only one that a browser may be able to reach. */
const pathOf = ({ url }: Attachment): string => new URL(url).pathname;

/** Set as a property, because the content security policy forbids the attribute. */
const colourBar = ({ color = 0 }: Embed): TemplateResult =>
  html`<div class="bar" .style=${`background: #${color.toString(16).padStart(6, '0')}`}></div>`;

function card(embed: Embed, picture: unknown): TemplateResult {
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

function cardOf(embed: Embed, { attachments }: Message): TemplateResult {
  const image = attachments.find((attachment) => isImageOf(embed, attachment));
  const picture =
    image &&
    html`<a href=${pathOf(image)} target="_blank"><img loading="lazy" src=${pathOf(image)} alt=${image.description ?? ''} /></a>`;
  return card(embed, picture);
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
      ${content ? html`<div>${markdown(content)}</div>` : nothing}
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
