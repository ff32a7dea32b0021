// Greedy's choices for one amount, one at a time.

import { html, nothing, type TemplateResult } from 'lit';
import type { ExploredAmount } from '../../questions/exploration/exploration.ts';
import { image } from './pictures.ts';
import { state, update } from './state.ts';

export function stepper({ label: amount, choices }: ExploredAmount): TemplateResult {
  const { step } = state;
  const choice = step > 0 ? choices[step - 1] : null;
  // A disabled button would lose the focus.
  const button = (label: string, to: number): TemplateResult => {
    const isOff = to < 0 || to > choices.length;
    return html`<button aria-disabled=${isOff} @click=${() => isOff || update({ step: to })}>${label}</button>`;
  };
  return html`<div class="stepper">
    <h4>How greedy pays ${amount}</h4>
    <div class="buttons">${button('Previous step', step - 1)}${button('Next step', step + 1)}</div>
    <p aria-live="polite">
      ${choice ? `Step ${step} of ${choices.length}. ${choice.sentence}` : 'It tries the coins that fit, from the largest down.'}
    </p>
    ${choice?.coins ? image(choice.coins) : nothing}
  </div>`;
}
