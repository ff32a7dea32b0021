import { html, nothing, render, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { followTheme, themeButton } from '../../html/theme.ts';
import type { Message } from '../discord/types.ts';
import { becomeMember, join } from './api.ts';
import { composer } from './composer.ts';
import { modalForm } from './form.ts';
import { messageOf } from './message.ts';
import { changes, PAGE_OF_MESSAGES, state, update } from './state.ts';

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
