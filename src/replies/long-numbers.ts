import { present, type View } from './view.ts';

/** Up to this many digits, a number is always written in full. */
export const SHORT_DIGITS = 15;
const LONG_NUMBER = new RegExp(`\\d[\\d.]{${SHORT_DIGITS - 1},}\\d`, 'g');

const endsOf = (digits: string): string => `${digits.slice(0, 4)}…${digits.slice(-4)}`;

/** Leaves out the middle of each long number. */
export const elided = (text: string): string => text.replace(LONG_NUMBER, endsOf);

/**
 * Writes each long number once, where it first stands, and only its ends after that. One of more than `mostDigits` is
 * given by its ends and its length instead, and then the view is not whole.
 */
export function withLongNumbersOnce(view: View, mostDigits: number): { view: View; isWhole: boolean } {
  const written = new Set<string>();
  let isWhole = true;
  function shorten(digits: string, at: number, text: string): string {
    const isRepeat = written.has(digits);
    written.add(digits);
    if (isRepeat) return endsOf(digits);
    if (digits.length <= mostDigits) return digits;
    isWhole = false;
    // A length between a count and its coin would be hard to read.
    const length = text[at + digits.length] === '×' ? '' : ` (${digits.replace('.', '').length} digits)`;
    return endsOf(digits) + length;
  }
  const once = (text: string): string => text.replace(LONG_NUMBER, shorten);
  const texts = {
    title: once(view.title),
    paragraphs: present(view.paragraphs).map(once),
    fields: present(view.fields).map((field) => ({ ...field, name: once(field.name), value: once(field.value) })),
    footer: present(view.footer).map(once),
    next: present(view.next).map((next) => ({ ...next, label: elided(next.label) })),
    buttons: present(view.buttons).map((button) => ({ ...button, label: elided(button.label) })),
  };
  return { view: { ...view, ...texts }, isWhole };
}
