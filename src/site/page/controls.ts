// The small parts that every place uses.

import { html, nothing, type TemplateResult } from 'lit/html.js';
import { t } from '../../language/translate.ts';
import { update } from './state.ts';

/** It is off without an action. A disabled button would lose the focus. */
export const button = (label: string, action: (() => void) | false | undefined, style = ''): TemplateResult =>
  html`<button type="button" class=${style} aria-disabled=${!action} @click=${action || nothing}>${label}</button>`;

export async function copy(text: string, done: string, otherwise: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    update({ notice: { text: done } });
  } catch {
    update({ notice: { text: t`This browser does not let the page copy. ${otherwise}` } });
  }
}
