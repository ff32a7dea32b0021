import { html, type TemplateResult } from 'lit/html.js';

const root = document.documentElement;
const prefersLight = matchMedia('(prefers-color-scheme: light)');

/** Follows the system's theme, now and whenever it changes. */
export function followTheme(redraw: () => void): void {
  const follow = (): void => {
    root.dataset.theme = prefersLight.matches ? 'light' : 'dark';
  };
  follow();
  prefersLight.addEventListener('change', () => {
    follow();
    redraw();
  });
}

export function themeButton(redraw: () => void): TemplateResult {
  const other = root.dataset.theme === 'dark' ? 'light' : 'dark';
  const choose = (): void => {
    root.dataset.theme = other;
    redraw();
  };
  return html`<button aria-label="Switch to the ${other} theme" @click=${choose}>${other === 'light' ? 'Light' : 'Dark'}</button>`;
}
