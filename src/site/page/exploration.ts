// Lets the asker move along a chart's amounts, and step through greedy's choices for one.

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Exploration, ExploredAmount } from '../../questions/exploration/exploration.ts';
import { WIDTH } from '../../replies/pictures/canvas.ts';
import type { Plot } from '../../replies/pictures/charts.ts';
import { heightOf } from '../../replies/pictures/layout.ts';
import type { Illustration } from '../../replies/view.ts';
import { image, painted } from './pictures.ts';
import { state, update } from './state.ts';

// The chart of costs, with a cursor that shows how each amount is paid.

export function costExplorer(chart: Illustration, { amounts }: Exploration): TemplateResult {
  const { left, right, top, bottom } = painted(chart.picture).plot as Plot;
  const spacing = (right - left) / amounts.length;
  const height = heightOf(chart.picture);
  const moveTo = (bar: number): void => {
    const place = Math.max(0, Math.min(amounts.length - 1, bar));
    if (place !== state.place) update({ place, step: 0 });
  };
  // A mouse moves the cursor only while it is pressed, so that it can leave the chart for the buttons below.
  const onPointer = ({ buttons, clientX, currentTarget }: PointerEvent): void => {
    const box = (currentTarget as HTMLElement).getBoundingClientRect();
    if (buttons > 0) moveTo(Math.floor((((clientX - box.left) * WIDTH) / box.width - left) / spacing));
  };
  const cursor = [
    `left: ${(100 * (left + state.place * spacing)) / WIDTH}%`,
    `width: ${(100 * spacing) / WIDTH}%`,
    `top: ${(100 * top) / height}%`,
    `height: ${(100 * (bottom - top)) / height}%`,
  ];
  const { sentence, coins } = amounts[state.place].comparison ?? {};
  return html`<div class="chart" @pointerdown=${onPointer} @pointermove=${onPointer}>
      ${image(chart)}
      <div class="cursor" .style=${cursor.join('; ')}></div>
    </div>
    <input type="range" aria-label="Amount" aria-valuetext=${sentence} min="0" max=${amounts.length - 1} .value=${live(String(state.place))}
      @input=${({ target }: Event) => moveTo((target as HTMLInputElement).valueAsNumber)} />
    <p>${sentence}</p>
    ${coins ? image(coins) : nothing}`;
}

// Greedy's choices for one amount, one at a time.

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
