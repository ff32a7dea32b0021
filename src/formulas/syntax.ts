import { InputError, LimitError } from '../engine/errors.ts';
import { LIMITS } from '../engine/limits.ts';
import { isKnownUnit, isPrefix, notANumber, unitAmong } from '../input/money/units.ts';
import { type Token, tokenise } from '../input/tokens.ts';
import { isNeverAUnit } from '../input/words.ts';
import { quote } from '../quote.ts';
import { isSequence, type SequenceName } from './sequences.ts';

export type Operator = '+' | '-' | '*' | '/' | '^';

export type Expression =
  | { readonly kind: 'number'; readonly digits: string }
  | { readonly kind: 'n' }
  | { readonly kind: 'negative'; readonly of: Expression }
  | { readonly kind: 'call'; readonly name: SequenceName; readonly of: Expression }
  | { readonly kind: 'operation'; readonly operator: Operator; readonly left: Expression; readonly right: Expression };

/** A number, or a range of numbers, with the unit that was typed beside it. */
export interface Item {
  readonly text: string;
  readonly first: Expression;
  readonly last?: Expression;
  readonly unit?: { readonly name: string; readonly before: boolean };
  /** Whether it ends in a word that could stand by itself, and then a separator or the end. */
  readonly endsInNoun?: boolean;
}

const MOST_WORDS = 3;

/** A recursive-descent parser for a list of items. Formulas add `n`, calls, and products such as `2n`. */
class Parser {
  readonly #text: string;
  readonly #tokens: Token[];
  readonly #formulas: boolean;
  #position = 0;
  #depth = 0;
  #itemStart = 0;

  constructor(text: string, formulas: boolean) {
    this.#text = text;
    this.#tokens = tokenise(text);
    this.#formulas = formulas;
  }

  items(): Item[] {
    const items: Item[] = [];
    for (let token = this.#peek(); token; token = this.#peek()) {
      if (token.kind === 'separator') this.#position++;
      else items.push(this.#item(token));
    }
    return items;
  }

  #item({ start }: Token): Item {
    this.#itemStart = start;
    const prefix = this.#takePrefix();
    const first = this.#sum();
    const last = this.#take('..', '...') ? this.#sum() : undefined;
    const words = this.#takeWords(prefix !== undefined);
    const name = unitAmong(words.map(({ text }) => text));
    const unit = prefix ?? (name === undefined ? undefined : { name, before: false });
    const next = this.#peek();
    const endsInNoun =
      words.length > 0 && (words[0].spaced || !/^[a-z]/i.test(words[0].text)) && (!next || next.kind === 'separator');
    if (prefix && words.length > 0 && !endsInNoun && !isKnownUnit(words[0].text)) throw notANumber(words[0].text);
    if (next && next.kind !== 'separator' && !next.spaced) throw this.#unexpected();
    return { text: this.#text.slice(start, this.#tokens[this.#position - 1].end), first, last, unit, endsInNoun };
  }

  #atPrefix(): boolean {
    const [token, after] = [this.#peek(), this.#peek(1)];
    return (
      !this.#formulas &&
      token !== undefined &&
      token.kind !== 'number' &&
      (after?.kind === 'number' || /^\p{Sc}$/u.test(token.text)) &&
      isPrefix(token.text)
    );
  }

  #takePrefix(): Item['unit'] {
    return this.#atPrefix() ? { name: this.#tokens[this.#position++].text, before: true } : undefined;
  }

  /** A unit, a noun, or both, as in `5 cent stamps`. */
  #takeWords(hasUnit: boolean): Token[] {
    const words: Token[] = [];
    for (let token = this.#peek(); token && !this.#formulas && words.length < MOST_WORDS; token = this.#peek()) {
      if (token.kind === 'word' ? token.text.startsWith('@') : !/^\p{Sc}$/u.test(token.text)) break;
      // In `25¢ $1` the dollar sign belongs to what follows it.
      const after = this.#peek(1);
      if (
        token.spaced &&
        after?.kind === 'number' &&
        (hasUnit || words.length > 0 || !after.spaced) &&
        this.#atPrefix()
      )
        break;
      const isSecondSymbol = token.kind === 'symbol' && (hasUnit || words.length > 0);
      if (isNeverAUnit(token.text) || isSecondSymbol) throw notANumber(token.text);
      words.push(token);
      this.#position++;
    }
    if (words.length > 1 && this.#peek()?.kind === 'number' && !isKnownUnit(words[words.length - 1].text))
      throw notANumber(words[words.length - 1].text);
    return words;
  }

  #sum(): Expression {
    let left = this.#product();
    for (;;) {
      const [sign, after] = [this.#peek(), this.#peek(1)];
      if (sign?.text === '-' && sign.spaced && after && !after.spaced && !this.#formulas && this.#depth === 0) {
        throw new InputError(
          `${quote(`-${after.text}`)} may be a negative number, or a subtraction. Generators are positive; to subtract, write \`10 - 3\`.`,
        );
      }
      const operator = this.#take('+', '-');
      if (!operator) return left;
      left = { kind: 'operation', operator, left, right: this.#product() };
    }
  }

  #product(): Expression {
    let left = this.#signed();
    for (;;) {
      const next = this.#peek();
      const implied = this.#formulas && next && !next.spaced && (next.kind === 'word' || next.text === '(');
      const operator = implied ? '*' : this.#take('*', '/');
      if (!operator) return left;
      left = { kind: 'operation', operator, left, right: this.#signed() };
    }
  }

  #signed(): Expression {
    const sign = this.#take('-', '+');
    if (sign) return this.#nested(() => (sign === '-' ? { kind: 'negative', of: this.#signed() } : this.#signed()));
    const left = this.#atom();
    if (!this.#take('^', '**')) return left;
    return { kind: 'operation', operator: '^', left, right: this.#nested(() => this.#signed()) };
  }

  #atom(): Expression {
    const token = this.#peek();
    const name = token?.text.toLowerCase() ?? '';
    if (token?.kind === 'number') {
      this.#position++;
      return { kind: 'number', digits: name.replaceAll('_', '') };
    }
    if (this.#formulas && (name === 'n' || isSequence(name))) {
      this.#position++;
      return name === 'n' ? { kind: 'n' } : { kind: 'call', name, of: this.#bracketed() };
    }
    return this.#bracketed();
  }

  #bracketed(): Expression {
    if (!this.#take('(')) throw this.#unexpected();
    const inner = this.#nested(() => this.#sum());
    if (!this.#take(')')) throw this.#unexpected();
    return inner;
  }

  #nested(parse: () => Expression): Expression {
    if (++this.#depth > LIMITS.nesting)
      throw new LimitError(`That is nested too deeply: the limit is ${LIMITS.nesting} levels.`);
    const expression = parse();
    this.#depth--;
    return expression;
  }

  #peek(ahead = 0): Token | undefined {
    return this.#tokens[this.#position + ahead];
  }

  #take<Text extends string>(...texts: Text[]): Text | undefined {
    const text = texts.find((candidate) => candidate === this.#peek()?.text);
    if (text) this.#position++;
    return text;
  }

  #unexpected(): InputError {
    const token = this.#peek();
    const example = this.#formulas
      ? 'Write formulas in n, such as `n, 2n+1, fib(n)`.'
      : 'Write numbers, such as `3, 7, 10`.';
    const piece = quote(this.#text.slice(this.#itemStart, token?.end));
    if (token?.text.startsWith('..'))
      return new InputError('Dots stand only between the ends of a range, as in `10..14`.');
    if (token?.text === '\uFFFD') return new InputError('The text is not valid UTF-8. Save it as UTF-8.');
    if (token && '()[]{}<>⟨⟩'.includes(token.text))
      return new InputError(`The bracket in ${piece} is out of place. ${example}`);
    if (!token || token.kind === 'separator') return new InputError(`${piece} is unfinished. ${example}`);
    return new InputError(`${token.kind === 'word' ? quote(token.text) : piece} is not a number. ${example}`);
  }
}

export function parseItems(text: string, { formulas = false }: { formulas?: boolean } = {}): Item[] {
  return new Parser(text, formulas).items();
}

/** The items on one line, as text that `parseItems` reads as the same items. */
export const listText = (items: readonly Item[]): string =>
  items.map(({ text }) => text.replace(/\s+/g, ' ')).join(', ');
