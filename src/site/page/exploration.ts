// Lets the asker point at a map, move along a chart's amounts, step through greedy's choices for one, and fill in a table.

import { live } from 'lit/directives/live.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { t } from '../../language/translate.ts';
import type { ExploredAmount, MapExploration, PaymentExploration } from '../../questions/exploration/exploration.ts';
import type { TableExploration } from '../../questions/exploration/table.ts';
import { WIDTH } from '../../replies/pictures/canvas.ts';
import type { Plot } from '../../replies/pictures/charts.ts';
import { heightOf, mapPlot, topOf } from '../../replies/pictures/layout.ts';
import type { MapAxis, VerdictMap } from '../../replies/pictures/picture.ts';
import type { Illustration } from '../../replies/view.ts';
import { button } from './controls.ts';
import { image, painted, picture, saveLink } from './pictures.ts';
import { state, update } from './state.ts';

function stepButtons(count: number): TemplateResult {
  const { step } = state;
  return html`<div class="pair">
    ${button(t`Previous step`, step > 0 && (() => update({ step: step - 1 })))}
    ${button(t`Next step`, step < count && (() => update({ step: step + 1 })))}
  </div>`;
}

/** A frame round part of a picture, which is given in the picture's pixels. */
function cursorOver(illustration: Illustration, { left, right, top, bottom }: Plot): TemplateResult {
  const across = (pixels: number): string => `${(100 * pixels) / WIDTH}%`;
  const down = (pixels: number): string => `${(100 * pixels) / heightOf(illustration.picture)}%`;
  const style = `left: ${across(left)}; width: ${across(right - left)}; top: ${down(top)}; height: ${down(bottom - top)}`;
  return html`<div class="cursor" .style=${style}></div>`;
}

// The map of a family, with a cursor on one of its sets.

export function mapExplorer(map: Illustration, drawn: VerdictMap, { cells }: MapExploration): TemplateResult {
  const { down, across } = drawn;
  const plot = mapPlot(drawn);
  const columns = across.labels.length;
  const width = (plot.right - plot.left) / columns;
  const height = (plot.bottom - plot.top) / down.labels.length;
  const row = Math.floor(state.cursor / columns);
  const column = state.cursor % columns;
  const moveTo = (newRow: number, newColumn: number): void => {
    if (down.labels[newRow] && across.labels[newColumn]) update({ cursor: newRow * columns + newColumn });
  };
  // A click leaves a thumb free to scroll, and a mouse free to reach the link.
  const onClick = ({ clientX, clientY, currentTarget }: MouseEvent): void => {
    const box = (currentTarget as HTMLElement).getBoundingClientRect();
    const scale = WIDTH / box.width;
    const y = (clientY - box.top) * scale - topOf(drawn);
    moveTo(Math.floor((y - plot.top) / height), Math.floor(((clientX - box.left) * scale - plot.left) / width));
  };
  const slider = ({ letter, labels }: MapAxis, at: number, move: (to: number) => void): TemplateResult =>
    html`<label class="slider">${letter}<input type="range" aria-valuetext=${labels[at]} min="0" max=${labels.length - 1} .value=${live(String(at))}
      @input=${({ target }: Event) => move((target as HTMLInputElement).valueAsNumber)} /></label>`;
  const left = plot.left + column * width;
  const top = topOf(drawn) + plot.top + row * height;
  const { sentence, address } = cells[state.cursor];
  return html`<div class="map" @click=${onClick}>
      ${image(map)}
      ${cursorOver(map, { left, right: left + width, top, bottom: top + height })}
    </div>
    ${saveLink(map)}
    ${slider(down, row, (to) => moveTo(to, column))}
    ${slider(across, column, (to) => moveTo(row, to))}
    <p aria-live="polite">${sentence}</p>
    ${address ? html`<div class="buttons"><a class="button primary" href=${address}>${t`Open this set`}</a></div>` : nothing}`;
}

// The chart of costs, with a cursor that shows how each amount is paid.

export function costExplorer(chart: Illustration, { amounts }: PaymentExploration): TemplateResult {
  const { left, right, top, bottom } = painted(chart.picture).plot as Plot;
  const spacing = (right - left) / amounts.length;
  const moveTo = (bar: number): void => {
    const cursor = Math.max(0, Math.min(amounts.length - 1, bar));
    if (cursor !== state.cursor) update({ cursor, step: 0 });
  };
  const pointAt = ({ clientX, currentTarget }: MouseEvent): void => {
    const box = (currentTarget as HTMLElement).getBoundingClientRect();
    moveTo(Math.floor((((clientX - box.left) * WIDTH) / box.width - left) / spacing));
  };
  // A finger that moves may be scrolling, and a mouse that is not pressed may be on its way to the buttons below.
  const onMove = (event: PointerEvent): void => {
    if (event.pointerType === 'mouse' && event.buttons > 0) pointAt(event);
  };
  const cursor = { left: left + state.cursor * spacing, right: left + (state.cursor + 1) * spacing, top, bottom };
  const { sentence, coins } = amounts[state.cursor].comparison ?? {};
  return html`<div class="chart" @click=${pointAt} @pointermove=${onMove}>
      ${image(chart)}
      ${cursorOver(chart, cursor)}
    </div>
    ${saveLink(chart)}
    <input type="range" aria-label=${t`Amount`} aria-valuetext=${sentence} min="0" max=${amounts.length - 1} .value=${live(String(state.cursor))}
      @input=${({ target }: Event) => moveTo((target as HTMLInputElement).valueAsNumber)} />
    <p>${sentence}</p>
    ${coins ? picture(coins) : nothing}`;
}

// Greedy's choices for one amount, one at a time.

export function stepper({ label: amount, choices }: ExploredAmount): TemplateResult {
  const { step } = state;
  const choice = step > 0 ? choices[step - 1] : null;
  return html`<div class="stepper">
    <h4>${t`How greedy pays ${amount}`}</h4>
    ${stepButtons(choices.length)}
    <p aria-live="polite">
      ${choice ? t`Step ${step} of ${choices.length}. ${choice.sentence}` : t`It tries the coins that fit, from the largest down.`}
    </p>
    ${choice?.coins ? picture(choice.coins) : nothing}
  </div>`;
}

// The table of the fewest coins, one cell at a time and then along the way back.

export function tableFiller({ cells, steps }: TableExploration): TemplateResult {
  const { step } = state;
  const current = steps[step - 1];
  const wayBack = steps.slice(cells.length, step).map(({ row }) => row);
  const roleOf = (row: number): string =>
    row === current?.row ? 'current' : wayBack.includes(row) || current?.lookedUp.includes(row) ? 'used' : '';
  // Only the box scrolls, so that the buttons stay under the finger.
  requestAnimationFrame(() => {
    const cell = document.querySelector<HTMLElement>('.cells .current');
    cell?.parentElement?.scrollTo({ top: cell.offsetTop - cell.parentElement.clientHeight + 1.5 * cell.offsetHeight });
  });
  return html`<div class="stepper">
    <h4>${t`Fill in the table`}</h4>
    ${stepButtons(steps.length)}
    <input type="range" aria-label=${t`Step`} min="0" max=${steps.length} .value=${live(String(step))}
      @input=${({ target }: Event) => update({ step: (target as HTMLInputElement).valueAsNumber })} />
    <ol class="cells" tabindex="0" aria-label=${t`The fewest coins for each amount`}>
      ${cells.map(
        ({ amount, fewest, beatsGreedy }, row) =>
          html`<li class=${roleOf(row)}><span>${amount}</span> <b>${row < step ? fewest + (beatsGreedy ? ' ✗' : '') : ''}</b></li>`,
      )}
    </ol>
    <p aria-live="polite">${current?.sentence ?? t`Each cell gets the fewest coins that pay its amount.`}</p>
  </div>`;
}
