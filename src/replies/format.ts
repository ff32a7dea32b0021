import type { Generators } from '../engine/generators.ts';
import { cost, type Vector } from '../engine/vectors.ts';
import { formatAmount, PLAIN, type Unit } from '../input/money/amounts.ts';
import { plural, spokenLanguage, t } from '../language/translate.ts';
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
    return text[at + digits.length] === '×'
      ? endsOf(digits)
      : t`${endsOf(digits)} (${digits.replace('.', '').length} digits)`;
  }
  const once = (text: string): string => text.replace(LONG_NUMBER, shorten);
  const texts = {
    title: once(view.title),
    lead: view.lead && once(view.lead),
    paragraphs: present(view.paragraphs).map(once),
    fields: present(view.fields).map((field) => ({ ...field, name: once(field.name), value: once(field.value) })),
    footer: present(view.footer).map(once),
    next: present(view.next).map((next) => ({ ...next, label: elided(next.label) })),
    buttons: present(view.buttons).map((button) => ({ ...button, label: elided(button.label) })),
  };
  return { view: { ...view, ...texts }, isWhole };
}

/** How much of an answer to show. It notes what was left out. */
export class Detail {
  shortened = false;
  /** The long coins that were written by name, by their place in the set. */
  readonly named: Map<number, string> = new Map();
  /** The most entries of a list. */
  readonly items: number;
  /** It is for a first reply in chat, which leaves all but the answer itself to Details. */
  readonly isBrief: boolean;
  /** It is for the web page, which can set a table with long cells. */
  readonly hasTables: boolean;

  constructor(items: number = Number.POSITIVE_INFINITY, isBrief = false, hasTables = false) {
    this.items = items;
    this.isBrief = isBrief;
    this.hasTables = hasTables;
  }

  get isFull(): boolean {
    return this.items === Number.POSITIVE_INFINITY;
  }
}

const LEAST_LONG = 10n ** BigInt(SHORT_DIGITS);

/** As in s₁, for the smallest coin. */
export const coinName = (index: number): string =>
  `s${String(index + 1).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)])}`;

const LEVEL = '0123456789n+-';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ⁺⁻';

/** As in 10⁶. An exponent with a symbol that has no raised form follows a caret instead. */
export function power(base: string, exponent: string): string {
  const raised = [...exponent.replaceAll(' ', '')].map((symbol) => RAISED[LEVEL.indexOf(symbol)]);
  return raised.every(Boolean) ? base + raised.join('') : `${base}^(${exponent})`;
}

/** The room for a set in a title, which also has words. */
const TITLE_ROOM = 110;

/** Elsewhere a comma or a point in a number may be decimal, so other languages get a narrow space. */
export const grouped = (count: number | bigint): string =>
  count.toLocaleString('en-US').replaceAll(',', spokenLanguage() === 'en' ? ',' : '\u202F');
/** A count of any size. A long one has no commas, so that it can be shortened like other long numbers. */
export const tally = (count: bigint): string => (count < LEAST_LONG ? grouped(count) : String(count));

/** Writes numbers in the asker's unit, at some level of detail. Short of the full one, a long coin goes by its name. */
export class Format {
  readonly detail: Detail;
  readonly #unit: Unit;
  readonly #coins: Generators;

  constructor(detail: Detail, { unit = PLAIN, generators = [] }: { unit?: Unit; generators?: Generators } = {}) {
    this.detail = detail;
    this.#unit = unit;
    this.#coins = detail.isFull ? [] : generators;
  }

  /** The smallest amount in the asker's unit, such as 0.1 or $1. It is null if that is a plain 1. */
  get step(): string | null {
    const smallest = this.amount(1n);
    return smallest === '1' ? null : smallest;
  }

  amount(value: bigint): string {
    const text = formatAmount(value, this.#unit);
    const index = value < LEAST_LONG ? -1 : this.#coins.indexOf(value);
    if (index < 0) return text;
    this.detail.named.set(index, text);
    return coinName(index);
  }

  /** The entries, with a mark in place of the middle if there are too many. */
  some<T>(
    entries: readonly T[],
    show: (entry: T) => string,
    most: number = this.detail.items,
    more = (count: string): string => t`… ${count} more …`,
  ): string[] {
    // The mark takes as much room as an entry or two.
    if (entries.length <= most + 1) return entries.map(show);
    this.detail.shortened = true;
    const kept = Math.max(1, most - 2);
    return [
      ...entries.slice(0, kept).map(show),
      more(grouped(entries.length - kept - 1)),
      show(entries[entries.length - 1]),
    ];
  }

  list(values: readonly bigint[], most?: number): string {
    return this.some(values, (value) => this.amount(value), most).join(', ') || t`none`;
  }

  set(generators: Generators): string {
    return `{${this.list(generators)}}`;
  }

  /** A set for a title, which has less room than the rest of a reply. */
  titleSet(generators: Generators, room = TITLE_ROOM): string {
    if (this.detail.isFull) return this.set(generators);
    const shown = (most: number): string => `{${this.list(generators, most)}}`;
    const most = [this.detail.items, 10, 6].find((count) => count >= 6 && shown(count).length <= room);
    return shown(most ?? 3);
  }

  /** As in `1×10 + 6×3`, largest coin first. */
  payment(payment: Vector, generators: Generators, most?: number): string {
    const used = [...payment.keys()].filter((i) => payment[i] > 0n).reverse();
    return this.some(used, (i) => `${payment[i]}×${this.amount(generators[i])}`, most).join(' + ') || t`no coins`;
  }

  coins(payment: Vector): string {
    return t`${plural(cost(payment), '# coin')}`;
  }

  /** Text for a table or a button, which has no room for a long number. */
  narrow(text: string): string {
    const short = this.detail.isFull ? text : elided(text);
    if (short !== text) this.detail.shortened = true;
    return short;
  }

  /** Text to copy, which is useless in part, so it is shown whole or not at all. */
  verbatim(text: string): string {
    if (text.length <= 12 * this.detail.items && this.narrow(text) === text) return `\`${text}\``;
    this.detail.shortened = true;
    return t`(too long to show here)`;
  }
}

export const HEADING_ROOM = 64;

export const clipped = (text: string, room: number): string => (text.length > room ? `${text.slice(0, room)}…` : text);

/** A set for the heading of a picture, where all must fit on one line. */
export function headingSet({ generators, unit }: { generators: Generators; unit?: Unit }): string {
  return elided(new Format(new Detail(20), { unit }).titleSet(generators, HEADING_ROOM));
}
