// Lets the visitor choose a payment, make swaps in it one at a time, and watch it become greedy's.

import { live } from 'lit/directives/live.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import { timesFitting } from '../../engine/lattice/groebner/rules.ts';
import { afterSwap, isPossible, type Swap } from '../../engine/payments/swaps.ts';
import { cost, dot, type Vector } from '../../engine/vectors.ts';
import { either, plural, t } from '../../language/translate.ts';
import type { SwapExploration } from '../../questions/exploration/exploration.ts';
import { swapText } from '../../questions/why/argument.ts';
import { coinIllustration, paymentRow } from '../../replies/coin-illustration.ts';
import { Detail, elided, Format } from '../../replies/format.ts';
import { button } from './controls.ts';
import { picture } from './pictures.ts';
import { state, update } from './state.ts';

const MOST_BUTTONS = 20;

function outcome(start: Vector, end: Vector): string {
  const saved = cost(start) - cost(end);
  if (String(start) === String(end)) return t`No swap is possible, so this is already greedy's payment.`;
  if (saved === 0n) return t`No swap is possible now, so this is greedy's payment. It has as many coins as yours.`;
  return t`No swap is possible now, so this is greedy's payment. It has ${plural(saved > 0n ? saved : -saved, '# coin')} ${either(saved > 0n, 'fewer', 'more')} than yours.`;
}

function progress({ set, swaps }: SwapExploration, format: Format, start: Vector): TemplateResult {
  const { generators } = set;
  const { swapped } = state;
  const payment = swapped.at(-1)?.payment ?? start;
  const possible = swaps.filter((swap) => isPossible(swap, payment));
  const [next] = possible;
  function make(swap: Swap, times = 1n): void {
    const sentence = t`You swapped ${swapText(format, generators, swap)}${either(times > 1n && times, ', # times')}.`;
    update({ swapped: [...swapped, { sentence, payment: afterSwap(swap, payment, times) }] });
  }
  // While there are few swaps, each keeps its place, so that a second tap does not land on another.
  const offered = swaps.length <= MOST_BUTTONS ? swaps : possible.slice(0, MOST_BUTTONS);
  const amount = format.amount(dot(payment, generators));
  const latest = swapped.at(-1)?.sentence;
  const sentence = t`${either(latest, '# Now ')}${amount} is paid as ${format.payment(payment, generators)}, with ${plural(cost(payment), '# coin')}.`;
  const row = paymentRow(next ? t`Now` : t`Greedy's payment`, next ? 'plain' : 'greedy', payment);
  const coins = coinIllustration('payment.png', [row], set);
  return html`<div class="buttons">
      ${button(t`Undo`, swapped.length > 0 && (() => update({ swapped: swapped.slice(0, -1) })))}
      ${button(t`Next swap`, next && (() => make(next)))}
      ${button(t`Next swap, as often as possible`, next && (() => make(next, timesFitting(next.from, payment))))}
    </div>
    <div class="buttons" role="group" aria-label=${t`Swaps`}>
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
    <h4>${t`Try it on any payment`}</h4>
    <div class="counts">${set.generators.map(box).reverse()}</div>
    ${isRead ? progress(exploration, format, counts.map(BigInt)) : html`<p role="alert">${t`Type how many there are of each coin, in digits.`}</p>`}
  </div>`;
}
