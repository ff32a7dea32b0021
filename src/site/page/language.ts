// The page follows the browser's language, until the visitor chooses one.

import { live } from 'lit/directives/live.js';
import { html, type TemplateResult } from 'lit/html.js';
import { allKept, keep } from '../../html/storage.ts';
import { LANGUAGES, type Language, languageOf, spokenLanguage, t, translateWith } from '../../language/translate.ts';
import { followAddress } from './navigation.ts';
import { load, notLoadedView } from './scripts.ts';
import { state, update } from './state.ts';

translateWith(() => state.catalogue);

const wanted = (): Language =>
  [allKept().get('language'), ...navigator.languages].map(languageOf).find(Boolean) ?? 'en';

/** If the catalogue cannot be loaded, the page stays as it is and says so. */
export async function followLanguage(): Promise<void> {
  const language = wanted();
  const make = language === 'en' ? undefined : await load(language);
  // The visitor may have chosen again meanwhile.
  if (language !== wanted()) return;
  if (make === null) return update({ notice: { text: notLoadedView().title } });
  state.catalogue = make?.();
  document.documentElement.lang = language;
}

async function choose({ target }: Event): Promise<void> {
  keep('language', (target as HTMLSelectElement).value);
  await followLanguage();
  update({ remark: '' });
  followAddress();
}

/** A phone has room only for each language's code. */
export const languageMenu = (): TemplateResult =>
  html`<select aria-label=${t`Language`} @change=${choose}>
    ${Object.entries(LANGUAGES).map(([code, name]) => html`<option value=${code} lang=${code} aria-label="${code.toUpperCase()} ${name}" .selected=${live(code === spokenLanguage())}>${code.toUpperCase()}</option>`)}
  </select>`;
