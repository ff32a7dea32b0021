import { keyed } from 'lit/directives/keyed.js';
import { html, nothing, render, type TemplateResult } from 'lit/html.js';
import { followTheme, themeButton } from '../../html/theme.ts';
import { t, translated } from '../../language/translate.ts';
import { present } from '../../replies/view.ts';
import { answerSection } from './answer.ts';
import { markdown, titleOf } from './card.ts';
import { button, copy } from './controls.ts';
import { certificateForm, optionFields } from './form.ts';
import { followLanguage, languageMenu } from './language.ts';
import { currentAddress, followAddress, verify } from './navigation.ts';
import {
  addressOfPlace,
  addressOfTab,
  COINS,
  declarationOf,
  PLACES,
  PLAY,
  type Place,
  placeOf,
  type Tab,
  tabIn,
  VERIFY,
} from './places.ts';
import { playSection, streakSentence } from './puzzle.ts';
import { changes, state } from './state.ts';

function placeLink(place: Place): TemplateResult {
  const isCurrent = place === placeOf(state.typed.name);
  return html`<a href=${addressOfPlace(place)} aria-current=${isCurrent ? 'true' : nothing}>${translated(place.title)}</a>`;
}

function tabLink({ name, title = name }: Tab): TemplateResult {
  return html`<a href=${addressOfTab(name)} aria-current=${name === state.typed.name ? 'page' : nothing}>${translated(title)}</a>`;
}

const welcome = (): TemplateResult =>
  html`<div class="introduction">
    <p>${markdown(t`**Greedy change** takes the largest coin it can, again and again, but that is not always the fewest coins.`)}</p>
    <p class="discord">
      ${t`greedybot is also a Discord bot.`}${INVITE_URL ? html` <a href=${INVITE_URL}>${t`Add it to your server`}</a>` : nothing}
    </p>
  </div>`;

function question(name: string): TemplateResult {
  const declaration = declarationOf(name);
  const form =
    name === VERIFY
      ? certificateForm()
      : declaration
        ? optionFields(declaration)
        : html`<h2>${t`Choose a question`}</h2>`;
  return html`${keyed(name, form)}${answerSection()}`;
}

function copyLink(): void {
  history.replaceState(null, '', currentAddress());
  void copy(location.href, t`The link is copied.`, t`The link is in the address bar.`);
}
/** It holds the place of a link while its sentence is translated. */
const LINK = '\uFFFC';
const withLink = (sentence: string, link: TemplateResult): unknown[] =>
  sentence.split(LINK).toSpliced(1, 0, link as never);

function page(): TemplateResult {
  const { typed, notice } = state;
  const paper = html`<a href="https://arxiv.org/abs/2412.10884" lang="en">Greedy Sets and Greedy Numerical Semigroups</a>`;
  const place = placeOf(typed.name);
  return html`<header>
      <h1><a href="#">greedybot</a></h1>
      <nav class="places" aria-label=${t`Places`}>${PLACES.map(placeLink)}${languageMenu()}</nav>
      <div class="tools">${button(t`Copy link`, copyLink)}${themeButton(draw)}</div>
    </header>
    <main>
      ${place === COINS ? welcome() : nothing}
      ${place === PLAY ? html`<p class="introduction">${streakSentence()}</p>` : nothing}
      <nav class="tabs strip" aria-label=${place === PLAY ? t`Puzzles` : t`Questions`}>${place.tabs.map(tabLink)}</nav>
      ${place === PLAY ? playSection() : question(typed.name)}
      <div role="status" class="notices">${notice ? keyed(notice, html`<p class="notice">${notice.text}</p>`) : nothing}</div>
    </main>
    <footer>
      <small>
        ${t`Your browser works out every answer exactly, and sends nothing to anyone.`}
        ${withLink(t`The page implements ${LINK}, by Pérez-Rosés, Serradilla-Merinero and Bras-Amorós.`, paper)}
        ${withLink(t`It is built with ${LINK}.`, html`<a href="LICENCES.txt">${t`free software`}</a>`)}
      </small>
    </footer>`;
}

function documentTitle(): string {
  const { typed, answer, isBusy } = state;
  if (location.hash.length <= 1) return t`greedybot: is greedy change always best?`;
  const verdict = !isBusy && answer && titleOf(answer.view).replaceAll('`', '');
  return present([verdict || translated(tabIn(placeOf(typed.name), typed.name)?.title ?? ''), 'greedybot']).join(' · ');
}

function draw(): void {
  document.title = documentTitle();
  render(page(), document.body);
}

const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault());
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  verify(file);
});

// The first tap of two may move things, and the second must not press whatever has come under the finger.
let lastPressed: Element | null = null;
function ignoreStrayTap(event: MouseEvent): void {
  const pressed = (event.target as Element).closest('a, button, summary');
  if (event.detail <= 1) lastPressed = pressed;
  else if (pressed && pressed !== lastPressed) {
    event.preventDefault();
    event.stopPropagation();
  }
}
addEventListener('click', ignoreStrayTap, { capture: true });

const centreTab = (): void =>
  document.querySelector('.tabs [aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'center' });

function arrive(): void {
  followAddress();
  centreTab();
  // A link at the end of a long answer leads to a question whose form is at the top.
  scrollTo({ top: 0 });
}

addEventListener('hashchange', arrive);
// A tab that was left open may have missed a move in another tab, or the start of a new day.
addEventListener('storage', draw);
document.addEventListener('visibilitychange', () => placeOf(state.typed.name) === PLAY && followAddress());
changes.addEventListener('change', draw);
followTheme(draw);
// Chromium keeps the empty box of an emoji that it drew before the font arrived. The fonts also change the tabs' widths.
void Promise.allSettled([...document.fonts].map((font) => font.load())).then(centreTab);
void followLanguage().then(arrive);
