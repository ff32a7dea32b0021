import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { FIELD_TYPES, type FieldValue, type Modal } from '../discord/types.ts';
import { act, state, update } from './state.ts';

function open(dialog?: Element): void {
  // The element is not in the page yet when lit hands it over.
  if (dialog) queueMicrotask(() => (dialog as HTMLDialogElement).showModal());
}

type Field = Modal['components'][number];

function valueIn(given: FormData, { type, custom_id }: Field['component']): FieldValue {
  const text = given.get(custom_id) as string | null;
  if (type === FIELD_TYPES.radioGroup) return { chosen: text };
  return type === FIELD_TYPES.checkbox ? text !== null : (text ?? '');
}

function field({ label, description, component }: Field): TemplateResult {
  const { type, custom_id: name, value = '', placeholder = '', max_length = 4000, required = true } = component;
  const hint = description ? html`<small>${description}</small>` : nothing;
  if (type === FIELD_TYPES.checkbox)
    return html`<label><span><input type="checkbox" name=${name} ?checked=${component.default} /> ${label}</span>${hint}</label>`;
  const buttons = component.options?.map(
    (one) =>
      html`<label><input type="radio" name=${name} value=${one.value} ?checked=${one.default} ?required=${required} /> ${one.label}</label>`,
  );
  if (buttons) return html`<fieldset><legend>${label}</legend>${hint}${buttons}</fieldset>`;
  // An input would drop the line breaks of its value.
  const box = value.includes('\n')
    ? html`<textarea name=${name} .value=${value} rows="5" maxlength=${max_length} ?required=${required}></textarea>`
    : html`<input name=${name} value=${value} placeholder=${placeholder} maxlength=${max_length} ?required=${required} autocomplete="off" />`;
  return html`<label>${label}${hint}${box}</label>`;
}

/** The form that the bot has asked for, if any. */
export function modalForm(): TemplateResult | typeof nothing {
  if (!state.form) return nothing;
  const { modal, message } = state.form;
  const close = (): void => {
    update({ form: null });
    // A dialog that leaves the page takes the focus with it.
    document.querySelector<HTMLInputElement>('#line')?.focus();
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    const given = new FormData(event.target as HTMLFormElement);
    const fields = Object.fromEntries(
      modal.components.map(({ component }) => [component.custom_id, valueIn(given, component)]),
    );
    void act({ submit: modal.custom_id, message, fields });
    close();
  };
  return html`<dialog aria-label=${modal.title} ${ref(open)} @close=${close}>
    <form @submit=${submit}>
      <h3>${modal.title}</h3>
      ${modal.components.map(field)}
      <div class="buttons"><button type="button" @click=${close}>Cancel</button><button class="style-1">Submit</button></div>
    </form>
  </dialog>`;
}
