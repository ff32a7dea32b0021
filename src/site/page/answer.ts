import { html, nothing, type TemplateResult } from 'lit/html.js';
import { t } from '../../language/translate.ts';
import { type Optional, present, type TextFile, type View } from '../../replies/view.ts';
import type { Link, PageAnswer } from '../protocol.ts';
import { card, markdown, titleOf } from './card.ts';
import { button } from './controls.ts';
import { costExplorer, mapExplorer, stepper, tableFiller } from './exploration.ts';
import { turnTo } from './navigation.ts';
import { picture } from './pictures.ts';
import { state } from './state.ts';
import { swapper } from './swapping.ts';
import { askAgain, stop } from './work.ts';

/** Some browsers read a download's address only after the click has returned. */
const DOWNLOAD_MS = 60_000;

function download({ name, text }: TextFile): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

function figureParts(
  illustration: View['illustration'],
  exploration: PageAnswer['exploration'],
): Optional<TemplateResult> {
  const still = illustration && picture(illustration);
  switch (exploration?.kind) {
    case 'swaps':
      return [still, swapper(exploration)];
    case 'map':
      return [illustration?.picture.kind === 'map' && mapExplorer(illustration, illustration.picture, exploration)];
    case 'table':
      return [tableFiller(exploration), still];
    case 'payments': {
      const explored = exploration.amounts[state.cursor];
      const chart = illustration?.picture.kind === 'costs' && costExplorer(illustration, exploration);
      return [chart || still, explored?.choices.length > 0 && stepper(explored)];
    }
    default:
      return [still];
  }
}

function pager({ previous, next }: NonNullable<PageAnswer['pages']>): TemplateResult {
  const turn = (label: string, address?: string): TemplateResult => button(label, !!address && (() => turnTo(address)));
  return html`<div class="pair">${turn(t`Previous`, previous)}${turn(t`Next`, next)}</div>`;
}

const linkButton = ({ label, address }: Link): TemplateResult =>
  html`<a class="button primary" href=${address}>${label}</a>`;

export function shown({ view, exploration, pages, links = [], words }: PageAnswer): TemplateResult {
  const downloads = present(view.files).map((file) => button(t`Download ${file.name}`, () => download(file)));
  const actions = [...links.map(linkButton), ...downloads];
  return html`${card(view, { figure: present(figureParts(view.illustration, exploration)), pager: pages && pager(pages) })}
    ${actions.length > 0 ? html`<div class="buttons">${actions}</div>` : nothing}
    ${words ? html`<details class="words"><summary>${t`What do these words mean?`}</summary>${card(words)}</details>` : nothing}`;
}

/** Stop and "Ask again" each keep a place of their own, so that a second tap does nothing. */
function workBar(): TemplateResult | typeof nothing {
  const { seconds, interim, isStopped } = state;
  if (seconds === null && !isStopped) return nothing;
  const progress = html`<progress aria-label=${t`Working`}></progress><span>${t`Still working, ${seconds} s.`} ${interim?.progress}</span>`;
  return html`<div class="work">
    ${button(t`Stop`, !isStopped && stop, 'primary')}
    ${isStopped ? button(t`Ask again`, askAgain) : html`<div>${progress}</div>`}
  </div>`;
}

export function answerSection(): TemplateResult {
  const { answer, interim, isBusy, isTurning, seconds } = state;
  // The old answer stays only for the moment that a quick question takes, or while a list turns its page.
  const current = seconds === null ? answer : (interim?.soFar ?? (isTurning ? answer : null));
  const headline = answer && markdown(present([answer.view.lead, titleOf(answer.view)]).join(' '));
  return html`<p class="unseen" role="status">${isBusy ? (seconds === null ? '' : t`Working`) : headline}</p>
    <section id="answer" class=${isTurning ? 'turning' : ''} aria-label=${t`The answer`} aria-busy=${isBusy}>
      ${workBar()}${current ? shown(current) : nothing}
    </section>`;
}
