// Lets the visitor choose a payment, make swaps in it one at a time, and watch it become greedy's.

import { live } from 'lit/directives/live.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { timesFitting } from '../../engine/lattice/groebner/rules.ts';
import { afterSwap, isPossible, type Swap } from '../../engine/payments/swaps.ts';
import { cost, dot, type Vector } from '../../engine/vectors.ts';
import type { SwapExploration } from '../../questions/exploration/exploration.ts';
import { swapText } from '../../questions/why/argument.ts';
import { coinIllustration, paymentRow } from '../../replies/coin-illustration.ts';
import { Detail, elided, Format, plural } from '../../replies/format.ts';
import { button } from './controls.ts';
import { picture } from './pictures.ts';
import { state, update } from './state.ts';

const MOST_BUTTONS = 20;

function outcome(start: Vector, end: Vector): string {
  const saved = cost(start) - cost(end);
  if (String(start) === String(end)) return "No swap is possible, so this is already greedy's payment.";
  const comparison =
    saved === 0n
      ? 'as many coins as'
      : `${plural(saved > 0n ? saved : -saved, 'coin')} ${saved > 0n ? 'fewer' : 'more'} than`;
  return `No swap is possible now, so this is greedy's payment. It has ${comparison} yours.`;
}

function progress({ set, swaps }: SwapExploration, format: Format, start: Vector): TemplateResult {
  const { generators } = set;
  const { swapped } = state;
  const payment = swapped.at(-1)?.payment ?? start;
  const possible = swaps.filter((swap) => isPossible(swap, payment));
  const [next] = possible;
  function make(swap: Swap, times = 1n): void {
    const sentence = `You swapped ${swapText(format, generators, swap)}${times > 1n ? `, ${times} times` : ''}. Now`;
    update({ swapped: [...swapped, { sentence, payment: afterSwap(swap, payment, times) }] });
  }
  // While there are few swaps, each keeps its place, so that a second tap does not land on another.
  const offered = swaps.length <= MOST_BUTTONS ? swaps : possible.slice(0, MOST_BUTTONS);
  const amount = format.amount(dot(payment, generators));
  const sentence = `${swapped.at(-1)?.sentence ?? ''} ${amount} is paid as ${format.payment(payment, generators)}, with ${format.coins(payment)}.`;
  const row = paymentRow(next ? 'Now' : "Greedy's payment", next ? 'plain' : 'greedy', payment);
  const coins = coinIllustration('payment.png', [row], set);
  return html`<div class="buttons">
      ${button('Undo', swapped.length > 0 && (() => update({ swapped: swapped.slice(0, -1) })))}
      ${button('Next swap', next && (() => make(next)))}
      ${button('Next swap, as often as possible', next && (() => make(next, timesFitting(next.from, payment))))}
    </div>
    <div class="buttons" role="group" aria-label="Swaps">
      ${offered.map((swap) => button(elided(swapText(format, generators, swap)), possible.includes(swap) && (() => make(swap))))}
    </div>
    <p aria-live="polite">${elided(`${sentence} ${next ? '' : outcome(start, payment)}`)}</p>
    ${coins ? picture(coins) : nothing}`;
}

export function swapper(exploration: SwapExploration): TemplateResult {
  const { set, start } = exploration;
  const format = new Format(new Detail(), set);
  const counts = state.counts ?? start.map(String);
  const box = (coin: bigint, i: number): TemplateResult =>
    html`<label>
      <input inputmode="numeric" autocomplete="off" .value=${live(counts[i])}
        @input=${({ target }: Event) => update({ counts: counts.with(i, (target as HTMLInputElement).value), swapped: [] })} />
      × ${elided(format.amount(coin))}
    </label>`;
  const isRead = counts.every((count) => /^\s*\d*\s*$/.test(count));
  return html`<div class="stepper">
    <h4>Try it on any payment</h4>
    <div class="counts">${set.generators.map(box).reverse()}</div>
    ${isRead ? progress(exploration, format, counts.map(BigInt)) : html`<p role="alert">Type how many there are of each coin, in digits.</p>`}
  </div>`;
}
