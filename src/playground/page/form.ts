import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { act } from './api.ts';
import { state, update } from './state.ts';

function open(dialog?: Element): void {
  // The element is not in the page yet when lit hands it over.
  if (dialog) queueMicrotask(() => (dialog as HTMLDialogElement).showModal());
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
    const fields = Object.fromEntries(new FormData(event.target as HTMLFormElement)) as Record<string, string>;
    void act({ submit: modal.custom_id, message, fields });
    close();
  };
  const inputs = modal.components.map(({ label, description, component }) => {
    const { custom_id, value = '', placeholder = '', max_length = 4000, required = true } = component;
    // An input would drop the line breaks of its value.
    const box = value.includes('\n')
      ? html`<textarea name=${custom_id} .value=${value} rows="5" maxlength=${max_length} ?required=${required}></textarea>`
      : html`<input name=${custom_id} value=${value} placeholder=${placeholder} maxlength=${max_length} ?required=${required} autocomplete="off" />`;
    return html`<label>${label}${description ? html`<small>${description}</small>` : nothing}${box}</label>`;
  });
  return html`<dialog aria-label=${modal.title} ${ref(open)} @close=${close}>
    <form @submit=${submit}>
      <h3>${modal.title}</h3>
      ${inputs}
      <div class="buttons"><button type="button" @click=${close}>Cancel</button><button class="style-1">Submit</button></div>
    </form>
  </dialog>`;
}
