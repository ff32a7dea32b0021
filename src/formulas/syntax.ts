// The plain syntax of arithmetic and of formulas. The proof checker trusts it, so it knows no money and no prose.

import { InputError, quote, refusing } from '../engine/errors.ts';
import { t } from '../language/translate.ts';
import type { ChargeWork, Letters } from './evaluate.ts';
import { isSequence, type SequenceName } from './sequences.ts';
import { TokenReader } from './token-reader.ts';

export type Operator = '+' | '-' | '*' | '/' | '^';

/** The sequence that formulas call G. */
export interface DefinedSequence {
  term(index: bigint, letters: Letters, meter?: ChargeWork): bigint;
}

export type Expression =
  | { readonly kind: 'number'; readonly digits: string }
  | { readonly kind: 'letter'; readonly name: string }
  | { readonly kind: 'negative'; readonly of: Expression }
  | { readonly kind: 'call'; readonly name: SequenceName; readonly of: Expression }
  | { readonly kind: 'term'; readonly sequence: DefinedSequence; readonly of: Expression }
  | { readonly kind: 'operation'; readonly operator: Operator; readonly left: Expression; readonly right: Expression };

/** A formula, or a range from one formula to another. */
export interface Item {
  readonly text: string;
  readonly first: Expression;
  readonly last?: Expression;
}

const TOKEN = /(?:\d+(?:_\d+)*(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?|[a-z]+|\.{2,3}|\*\*|\S/giu;

/** A recursive-descent parser for a list of items, which commas or spaces part. */
class Parser extends TokenReader {
  readonly #sequence?: DefinedSequence;
  #itemStart = 0;

  constructor(text: string, sequence?: DefinedSequence) {
    super(text, TOKEN);
    this.#sequence = sequence;
  }

  items(): Item[] {
    const items: Item[] = [];
    while (this.peek()) if (!this.take(',')) items.push(this.#item());
    return items;
  }

  #item(): Item {
    this.#itemStart = this.tokens[this.position].index;
    const first = this.#sum();
    const last = this.take('..', '...') ? this.#sum() : undefined;
    if (this.#touches() && this.peek() !== ',') throw this.#unexpected();
    return { text: this.text.slice(this.#itemStart, this.#endOf(this.position - 1)), first, last };
  }

  #sum(): Expression {
    let left = this.#product();
    for (let operator = this.take('+', '-'); operator; operator = this.take('+', '-'))
      left = { kind: 'operation', operator, left, right: this.#product() };
    return left;
  }

  #product(): Expression {
    let left = this.#signed();
    for (;;) {
      const operator = this.#touches() && /^[\p{L}(]/u.test(this.peek()) ? '*' : this.take('*', '/');
      if (!operator) return left;
      left = { kind: 'operation', operator, left, right: this.#signed() };
    }
  }

  #signed(): Expression {
    const sign = this.take('-', '+');
    if (sign) return this.nested(() => (sign === '-' ? { kind: 'negative', of: this.#signed() } : this.#signed()));
    const left = this.#atom();
    if (!this.take('^', '**')) return left;
    return { kind: 'operation', operator: '^', left, right: this.nested(() => this.#signed()) };
  }

  #atom(): Expression {
    const token = this.peek();
    const name = token.toLowerCase();
    if (!/^\.?\d|^\p{L}$/u.test(token) && !isSequence(name)) return this.#bracketed();
    this.position++;
    if (isSequence(name)) return { kind: 'call', name, of: this.#bracketed() };
    if (token === 'G' && this.#sequence) return { kind: 'term', sequence: this.#sequence, of: this.#bracketed() };
    if (/^\.?\d/.test(token)) return { kind: 'number', digits: name.replaceAll('_', '') };
    return { kind: 'letter', name: name === 'n' ? name : token };
  }

  #bracketed(): Expression {
    if (!this.take('(')) throw this.#unexpected();
    const inner = this.nested(() => this.#sum());
    if (!this.take(')')) throw this.#unexpected();
    return inner;
  }

  #endOf(position: number): number | undefined {
    const token = this.tokens[position];
    return token && token.index + token[0].length;
  }

  #touches(): boolean {
    return this.tokens[this.position]?.index === this.#endOf(this.position - 1);
  }

  #unexpected(): InputError {
    const token = this.peek();
    const piece = quote(this.text.slice(this.#itemStart, this.#endOf(this.position)));
    const advice = t`Write formulas such as \`n, 2n+1, fib(n), n..n+3\`.`;
    if (token === '' || token === ',')
      return refusing(InputError, { advice })`unfinished-formula: ${piece} is unfinished.`;
    return refusing(InputError, { advice })`misplaced-sign: ${quote(token)} is out of place in ${piece}.`;
  }
}

/** With a sequence, `G(…)` is one of its terms. */
export const parseItems = (text: string, sequence?: DefinedSequence): Item[] => new Parser(text, sequence).items();

/** The letters in an item, with repeats. */
export function lettersOf({ first, last }: Pick<Item, 'first' | 'last'>): string[] {
  const letters: string[] = [];
  const pending = last ? [last, first] : [first];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === 'letter') letters.push(next.name);
    else if (next.kind === 'operation') pending.push(next.right, next.left);
    else if (next.kind !== 'number') pending.push(next.of);
  }
  return letters;
}

/** The items on one line, as text that `parseItems` reads as the same items. */
export const itemsText = (items: readonly Item[]): string =>
  items.map(({ text }) => text.replace(/\s+/g, ' ')).join(', ');
