import { keyed } from 'lit/directives/keyed.js';
import { html, nothing, render, type TemplateResult } from 'lit/html.js';
import { followTheme, themeButton } from '../../html/theme.ts';
import { addressOf } from '../../questions/address.ts';
import { answerSection } from './answer.ts';
import { certificateForm, optionFields } from './form.ts';
import { addressFor, copyLink, currentAddress, declarationOf, followAddress, VERIFY, verify } from './navigation.ts';
import { changes, state } from './state.ts';

function tab(name: string, address: string): TemplateResult {
  const isCurrent = name === state.typed.name;
  return html`<a class="chip" href=${isCurrent ? currentAddress() : address} aria-current=${isCurrent ? 'page' : nothing}>${name}</a>`;
}

function form(): TemplateResult {
  if (state.typed.name === VERIFY) return certificateForm();
  const declaration = declarationOf(state.typed.name);
  return declaration ? optionFields(declaration) : html`<h2>Choose a question</h2>`;
}

function page(): TemplateResult {
  return html`<header>
      <h1><a href="#">greedybot</a></h1>
      <button @click=${copyLink}>Copy link</button>
      ${themeButton(draw)}
      <p role="status">${state.copied}</p>
    </header>
    <nav class="chips" aria-label="Questions">
      ${DECLARATIONS.map((one) => tab(one.name, addressFor(one)))}${tab(VERIFY, addressOf(VERIFY, {}))}
    </nav>
    <main>${keyed(state.typed.name, form())}${answerSection()}</main>
    <footer>
      <small>
        Your browser works out every answer exactly, and sends nothing to anyone. The page implements
        <a href="https://arxiv.org/abs/2412.10884">Greedy Sets and Greedy Numerical Semigroups</a>, by Pérez-Rosés,
        Serradilla-Merinero and Bras-Amorós. It is built with <a href="LICENCES.txt">free software</a>.
      </small>
    </footer>`;
}

function draw(): void {
  document.title = [state.answer?.view.title.replaceAll('`', ''), 'greedybot'].filter(Boolean).join(' · ');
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

function arrive(): void {
  followAddress();
  // A link at the end of a long answer leads to a question whose form is at the top.
  scrollTo({ top: 0 });
  document.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'center' });
}

addEventListener('hashchange', arrive);
changes.addEventListener('change', draw);
followTheme(draw);
// Chromium keeps the empty box of an emoji that it drew before the font arrived.
for (const font of document.fonts) font.load().catch(() => {});
arrive();
