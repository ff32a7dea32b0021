import { live } from 'lit/directives/live.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { Example, Option } from '../../input/options.ts';
import { isOn } from '../../input/values.ts';
import { t, translated } from '../../language/translate.ts';
import type { Declaration } from '../../questions/question.ts';
import { addressWith, endDraft, type, verify } from './navigation.ts';
import { type Box, boxesOf } from './places.ts';
import { state } from './state.ts';

/** The answer follows the typing, so Enter has nothing to send. With Shift it starts a line. */
function onKey(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || event.shiftKey) return;
  event.preventDefault();
  endDraft();
}

function control(name: string, { kind, choices, required }: Option): TemplateResult {
  const text = state.typed.texts[name] ?? '';
  const id = `option-${name}`;
  const hint = `hint-${name}`;
  const onInput = ({ target }: Event): void => {
    const { value, checked } = target as HTMLInputElement;
    type(name, kind !== 'flag' ? value : checked ? 'true' : '');
  };
  if (kind === 'flag')
    return html`<input id=${id} aria-describedby=${hint} type="checkbox" .checked=${live(isOn(text))} @input=${onInput} />`;
  if (choices) {
    const entry = (choice: string): TemplateResult =>
      html`<option value=${choice} .selected=${live(choice === text.trim().toLowerCase())}>${translated(choice) || (required ? t`Choose one` : t`Not set`)}</option>`;
    return html`<select id=${id} aria-describedby=${hint} @input=${onInput}>${['', ...choices].map(entry)}</select>`;
  }
  // An input would drop the line breaks of a pasted column, and so join its numbers.
  return html`<textarea id=${id} aria-describedby=${hint} rows=${text.split('\n').length} inputmode=${kind === 'text' ? 'text' : 'numeric'}
    autocomplete="off" autocapitalize="off" spellcheck="false" .value=${live(text)}
    @input=${onInput} @keydown=${onKey} @select=${endDraft}></textarea>`;
}

function exampleLinks(option: string, examples: readonly Example[]): TemplateResult {
  const link = ({ label, text }: Example): TemplateResult =>
    html`<a href=${addressWith(option, translated(text))}>${translated(label)}</a>`;
  return html`<div class="examples strip" role="group" aria-label=${t`Examples`}><span>${t`Try`}</span>${examples.map(link)}</div>`;
}
const titleOf = ([name, { title = name }]: Box): string => translated(title);

function field([name, option]: Box): TemplateResult {
  const { description, kind, examples } = option;
  return html`<div class="option ${kind} ${examples ? 'main' : ''}">
    <label for="option-${name}">${titleOf([name, option])}</label>
    ${control(name, option)}
    <small id="hint-${name}">${translated(description)}</small>
    ${examples ? exampleLinks(name, examples) : nothing}
  </div>`;
}

/** The fold names what it holds, and shows each value that is set, since that changes the answer. */
function folded(boxes: readonly Box[]): TemplateResult {
  const { texts } = state.typed;
  const isSet = ([name, { kind }]: Box): boolean =>
    kind === 'flag' ? isOn(texts[name]) : Boolean(texts[name]?.trim());
  function setting(box: Box): string {
    const [name, { kind }] = box;
    return kind === 'flag'
      ? titleOf(box)
      : `${titleOf(box)}: ${kind === 'choice' ? translated(texts[name]) : texts[name]}`;
  }
  const settings = boxes.filter(isSet).map(setting);
  const contents = settings.length > 0 ? html`<b>${settings.join(' · ')}</b>` : boxes.map(titleOf).join(' · ');
  return html`<details class="more">
    <summary>${t`More options`} <small>${contents}</small></summary>
    <div class="options">${boxes.map(field)}</div>
  </details>`;
}

export function optionFields({ name, description }: Declaration): TemplateResult {
  const boxes = boxesOf(name);
  const rare = boxes.filter(([, { required }]) => !required);
  return html`<div class="form" @change=${endDraft}>
    <h2>${translated(description)}</h2>
    <div class="options">${boxes.filter(([, { required }]) => required).map(field)}</div>
    ${rare.length > 0 ? folded(rare) : nothing}
  </div>`;
}

export function certificateForm(): TemplateResult {
  const onChange = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    if (input.files?.[0]) verify(input.files[0]);
    // Otherwise the same file could not be chosen again once it has been changed.
    input.value = '';
  };
  return html`<div class="form">
    <h2>${t`Check the certificate of a proof`}</h2>
    <label class="drop">
      ${t`Drop a certificate anywhere on this page, or choose its file.`}
      <input type="file" @change=${onChange} />
      <small>${t`“Prove it” makes certificates. The file stays on your device.`}</small>
    </label>
  </div>`;
}
