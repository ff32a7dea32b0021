import { html, type TemplateResult } from 'lit/html.js';
import { t } from '../language/translate.ts';
import type { Theme } from '../replies/pictures/canvas.ts';
import { allKept, keep } from './storage.ts';

const root = document.documentElement;
const prefersLight = matchMedia('(prefers-color-scheme: light)');

export const currentTheme = (): Theme => (root.dataset.theme === 'dark' ? 'dark' : 'light');

function applyTheme(): void {
  const chosen = allKept().get('theme');
  root.dataset.theme = chosen === 'dark' || (chosen !== 'light' && !prefersLight.matches) ? 'dark' : 'light';
}

/** Follows the system's theme, until the visitor chooses one. */
export function followTheme(redraw: () => void): void {
  applyTheme();
  prefersLight.addEventListener('change', () => {
    applyTheme();
    redraw();
  });
}

export function themeButton(redraw: () => void): TemplateResult {
  const other = currentTheme() === 'dark' ? 'light' : 'dark';
  const choose = (): void => {
    keep('theme', other);
    applyTheme();
    redraw();
  };
  const [label, action] =
    other === 'light' ? [t`Light`, t`Switch to the light theme`] : [t`Dark`, t`Switch to the dark theme`];
  return html`<button aria-label=${action} @click=${choose}>${label}</button>`;
}
