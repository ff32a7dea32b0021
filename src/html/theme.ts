import { html, type TemplateResult } from 'lit/html.js';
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
  return html`<button aria-label="Switch to the ${other} theme" @click=${choose}>${other === 'light' ? 'Light' : 'Dark'}</button>`;
}
