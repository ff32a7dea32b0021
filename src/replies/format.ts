import type { Generators } from '../engine/generators.ts';
import { cost, type Vector } from '../engine/vectors.ts';
import { formatAmount, PLAIN, type Unit } from '../input/money/units.ts';

/** How much of long numbers and lists to show. It notes when anything was left out. */
export class Detail {
  shortened = false;
  readonly digits: number;
  readonly items: number;

  constructor(digits: number = Number.POSITIVE_INFINITY, items: number = Number.POSITIVE_INFINITY) {
    this.digits = digits;
    this.items = items;
  }

  get isFull(): boolean {
    return this.items === Number.POSITIVE_INFINITY;
  }
}

/** The room for a set in a title, which also has words. */
const TITLE_ROOM = 110;

export const plural = (count: bigint | number, noun: string): string =>
  `${count} ${noun}${Number(count) === 1 ? '' : 's'}`;
export const grouped = (count: number | bigint): string => count.toLocaleString('en-US');

/** Writes numbers in the asker's unit, at some level of detail. */
export class Format {
  readonly detail: Detail;
  readonly #unit: Unit;

  constructor(detail: Detail, unit: Unit = PLAIN) {
    this.detail = detail;
    this.#unit = unit;
  }

  /** A number without a unit, such as a count. */
  number(value: bigint): string {
    return this.#shorten(String(value));
  }

  amount(value: bigint): string {
    return formatAmount(value, this.#unit, (digits) => this.#shorten(digits));
  }

  /** The entries, with a mark in place of the middle if there are too many. */
  some<T>(entries: readonly T[], show: (entry: T) => string, most: number = this.detail.items): string[] {
    if (entries.length <= most) return entries.map(show);
    this.detail.shortened = true;
    const kept = Math.max(1, most - 2);
    return [
      ...entries.slice(0, kept).map(show),
      `… ${grouped(entries.length - kept - 1)} more …`,
      show(entries[entries.length - 1]),
    ];
  }

  list(values: readonly bigint[]): string {
    return this.some(values, (value) => this.amount(value)).join(', ') || 'none';
  }

  set(generators: Generators): string {
    return `{${this.list(generators)}}`;
  }

  /** A set for a title, which has less room than the rest of a reply. */
  titleSet(generators: Generators): string {
    const whole = this.set(generators);
    if (this.detail.isFull || whole.length <= TITLE_ROOM) return whole;
    this.detail.shortened = true;
    const tighter = [10, 6, 4, 3, 2].map((items) => new Format(new Detail(20, items), this.#unit).set(generators));
    return tighter.find((text) => text.length <= TITLE_ROOM) ?? tighter[tighter.length - 1];
  }

  /** As in `1×10 + 6×3`, largest coin first. */
  payment(payment: Vector, generators: Generators): string {
    const used = [...payment.keys()].filter((i) => payment[i] > 0n).reverse();
    return this.some(used, (i) => `${this.number(payment[i])}×${this.amount(generators[i])}`).join(' + ') || 'no coins';
  }

  coins(payment: Vector): string {
    const count = cost(payment);
    return `${this.number(count)} ${count === 1n ? 'coin' : 'coins'}`;
  }

  /** Text to copy, which is useless in part: all of it, or a pointer to the attached answer. */
  verbatim(text: string): string {
    if (text.length <= 12 * this.detail.items) return `\`${text}\``;
    this.detail.shortened = true;
    return 'see the attached file';
  }

  #shorten(digits: string): string {
    if (digits.length <= this.detail.digits) return digits;
    this.detail.shortened = true;
    const kept = Math.min(6, Math.floor(this.detail.digits / 4));
    return `${digits.slice(0, kept)}…${digits.slice(-kept)} (${digits.replace(/\D/g, '').length} digits)`;
  }
}
