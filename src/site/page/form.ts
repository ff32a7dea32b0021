import { live } from 'lit/directives/live.js';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { Option } from '../../input/options.ts';
import { isOn } from '../../input/values.ts';
import { addressOf } from '../../questions/address.ts';
import type { Declaration } from '../../questions/question.ts';
import { endDraft, type, verify } from './navigation.ts';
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
      html`<option value=${choice} .selected=${live(choice === text.trim().toLowerCase())}>${choice || (required ? 'Choose one' : 'Not set')}</option>`;
    return html`<select id=${id} aria-describedby=${hint} @input=${onInput}>${['', ...choices].map(entry)}</select>`;
  }
  // An input would drop the line breaks of a pasted column, and so join its numbers.
  return html`<textarea id=${id} aria-describedby=${hint} rows=${text.split('\n').length} inputmode=${kind === 'text' ? 'text' : 'numeric'}
    autocomplete="off" autocapitalize="off" spellcheck="false" .value=${live(text)} @input=${onInput} @keydown=${onKey}></textarea>`;
}

function presetLinks(name: string, { presets }: Option): TemplateResult | typeof nothing {
  const { typed } = state;
  const links = presets?.map(
    (preset) =>
      html`<a class="chip" title=${preset.description} href=${addressOf(typed.name, { ...typed.texts, [name]: preset.name })}>${preset.name}</a>`,
  );
  return links ? html`<details><summary>Presets</summary><div class="buttons">${links}</div></details>` : nothing;
}

function field([name, option]: [string, Option]): TemplateResult {
  const isOptional = !option.required && option.kind !== 'flag';
  return html`<div class="option ${option.presets && option.required ? 'coins' : ''}">
    <label for="option-${name}">${name}${isOptional ? html` <small>optional</small>` : nothing}</label>
    ${control(name, option)}
    <small id="hint-${name}">${option.description}</small>
    ${presetLinks(name, option)}
  </div>`;
}

export function optionFields({ description, options }: Declaration): TemplateResult {
  return html`<h2>${description}</h2>
    <div class="options" @change=${endDraft}>${Object.entries(options).map(field)}</div>`;
}

export function certificateForm(): TemplateResult {
  const onChange = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    if (input.files?.[0]) verify(input.files[0]);
    // Otherwise the same file could not be chosen again once it has been changed.
    input.value = '';
  };
  return html`<h2>Check the certificate of a proof</h2>
    <label class="drop">
      Drop a certificate anywhere on this page, or choose its file.
      <input type="file" @change=${onChange} />
      <small>The question <code>prove</code> makes certificates. The file stays on your device.</small>
    </label>`;
}
